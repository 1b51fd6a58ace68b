package dev.sonine.casefile.gas;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Sources;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Interaction;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Potential;
import dev.sonine.scattering.PairLaw;
import dev.sonine.scattering.PairLaw.Given;
import dev.sonine.scattering.PairLaw.LennardJones;
import dev.sonine.scattering.PairLaw.Noble;
import dev.sonine.scattering.PairLaw.Spheres;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** Finds the law of every pair of a case's species, and hands it to a mixture's builder. */
final class Pairs {
    /** Two species, the earlier one first. */
    private record Pair(int first, int second) {
        static Pair of(int a, int b) {
            return new Pair(Math.min(a, b), Math.max(a, b));
        }
    }

    final Mixture.Builder builder;
    boolean hasCoulombPairs;
    private final Section root;
    private final Sources sources;
    private final Labels labels;
    private final List<Species> species;
    private final boolean si;
    private final Map<Pair, Inelastic> inelastic = new HashMap<>();

    /** The labels and the species need to be complete only at {@link #addAll}. */
    Pairs(Section root, Sources sources, Labels labels, List<Species> species) {
        this.root = root;
        this.sources = sources;
        this.labels = labels;
        this.species = species;
        si = root.has("gas");
        // Where Coulomb collisions count, each pair gets its own logarithm.
        builder = si ? Mixture.si().coulombLogarithm(1) : Mixture.withoutUnits();
    }

    List<Section> tables() {
        return root.has("pair") ? root.tables("pair") : List.of();
    }

    /** A pair with no table and no usual law is left to the builder's rules. */
    void addAll(Function<Section, Species> reader, BiFunction<Species, Species, Optional<PairLaw>> usual) {
        Map<Pair, Section> tables = byPair();
        for (int b = 0; b < species.size(); b++) {
            for (int a = b; a >= 0; a--) {
                Pair pair = new Pair(a, b);
                Species first = species.get(a);
                Species second = species.get(b);
                if (tables.containsKey(pair)) {
                    Species given = reader.apply(tables.get(pair));
                    inelastic.put(pair, given.inelastic());
                    if (a == b) {
                        species.set(a, first.with(given.model(), given.law(), given.inelastic()));
                    }
                    add(pair, given.law());
                } else if (a == b) {
                    inelastic.put(pair, first.inelastic());
                    add(pair, likeLaw(first, labels.all().get(a)));
                } else if (si && first.charge() != 0 && second.charge() != 0) {
                    add(pair, new PairLaw.Coulomb(1));
                } else {
                    usual.apply(first, second).ifPresent(law -> add(pair, law));
                }
            }
        }
    }

    /** The parameters of a charged gas, as SPARTA's files have them, are for its pairs with neutrals. */
    private PairLaw likeLaw(Species gas, String label) {
        if (!si
                || gas.charge() == 0
                || gas.model().equals("none")
                || gas.model().equals("coulomb")) {
            return gas.law();
        }
        sources.note(
                label + " is charged, so its model " + gas.model()
                        + " serves only with neutrals; with charges it has Coulomb collisions, unless a [[pair]] says otherwise");
        return new PairLaw.Coulomb(1);
    }

    /** The builder takes a species together with its own law. */
    private Mixture.Builder add(Pair pair, PairLaw law) {
        String a = labels.all().get(pair.first);
        String b = labels.all().get(pair.second);
        double mass = species.get(pair.first).mass();
        double charge = species.get(pair.first).charge();
        return switch (law) {
            case Spheres(double diameter, double omega, double alpha, double temperature) -> {
                species.stream().map(Species::vssFile).filter(Objects::nonNull).forEach(file -> file.checkUse(omega));
                Gas gas = blaming(() -> new Gas(mass, diameter, omega, alpha, temperature));
                yield a.equals(b) ? builder.add(a, gas) : builder.pair(a, b, gas);
            }
            case LennardJones(double epsilon, double sigma) ->
                add(pair, new Given(Potential.lennardJones(epsilon, sigma)));
            case PairLaw.Coulomb(double scale) -> {
                hasCoulombPairs = true;
                yield (a.equals(b) ? builder.addCharged(a, mass, charge) : builder).coulomb(a, b, scale);
            }
            case Noble(String first, String second) -> {
                if (charge != 0 || species.get(pair.second).charge() != 0) {
                    sources.note(
                            "the built-in potential of " + a + " and " + b
                                    + " is that of neutral atoms, and an ion's is far deeper; give that pair its cross-sections");
                }
                yield add(pair, new Given(Potential.between(first, second)));
            }
            case Given(Interaction given) -> a.equals(b) ? builder.add(a, mass, given) : builder.pair(a, b, given);
            case Given(Object kernel) ->
                a.equals(b)
                        ? builder.add(a, mass, (CollisionKernel) kernel)
                        : builder.pair(a, b, (CollisionKernel) kernel);
        };
    }

    private Map<Pair, Section> byPair() {
        Map<Pair, Section> tables = new HashMap<>();
        for (Section table : tables()) {
            List<String> between = table.texts("between");
            if (between.size() != 2) {
                throw table.error("between", "must list two of the labels, which are " + labels);
            }
            if (tables.put(Pair.of(partner(table, 0), partner(table, 1)), table) != null) {
                throw table.error("between", "gives the pair of " + String.join(" and ", between) + " a second time");
            }
        }
        return tables;
    }

    /** The species that a pair names first, which is its projectile, or second. */
    int partner(Section pair, int place) {
        return labels.indexOf(pair.texts("between").get(place), pair, "between");
    }

    Inelastic inelastic(int a, int b) {
        return inelastic.getOrDefault(Pair.of(a, b), Inelastic.NONE);
    }

    <T> T blaming(Supplier<T> action) {
        return root.blaming(si ? "gas" : "kernel", action);
    }
}
