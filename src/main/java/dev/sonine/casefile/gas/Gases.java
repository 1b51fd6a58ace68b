package dev.sonine.casefile.gas;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.casefile.toml.Sources;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Interaction;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Potential;
import dev.sonine.io.format.Substance;
import dev.sonine.io.format.Substances;
import dev.sonine.problem.Doubts;
import dev.sonine.problem.GasSupply;
import dev.sonine.scattering.PairLaw;
import dev.sonine.scattering.PairLaw.Given;
import dev.sonine.scattering.PairLaw.LennardJones;
import dev.sonine.scattering.PairLaw.Noble;
import dev.sonine.scattering.PairLaw.Spheres;
import dev.sonine.system.Orders;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a case says of its gases and their pairs. Kernels from potentials and cross-sections wait for a range of
 * temperatures.
 */
public final class Gases implements GasSupply {
    private final Section root;
    private final Sources sources;
    private final boolean si;
    private final boolean followsCharge;
    private final Labels labels = new Labels();
    private final List<Species> species = new ArrayList<>();
    private final List<String> unitWarnings = new ArrayList<>();
    private final Set<Integer> backgrounds = new TreeSet<>();
    private final Map<Pair, Inelastic> inelastic = new HashMap<>();
    private final TemperatureRange range = new TemperatureRange();
    private final Mixture.Builder builder;
    private boolean arePowerLaws = true;
    private boolean hasCoulombPairs;
    private @Nullable CoulombLogarithms logarithms;
    private @Nullable List<Integer> present;
    private int internalOrder = Mixture.DEFAULT_INTERNAL_ORDER;

    /** @param followsCharge whether only a charge is solved for, so that the neutral gases are its targets */
    public Gases(Section root, Sources sources, boolean followsCharge) {
        if (root.has("kernel") == root.has("gas")) {
            throw root.has("gas")
                    ? root.error("gas", "and [kernel] exclude each other; keep one")
                    : root.error("kernel", "is missing: a case needs a [kernel] or a [gas]");
        }
        this.root = root;
        this.followsCharge = followsCharge;
        this.sources = sources;
        si = root.has("gas");
        builder = si ? Mixture.si() : Mixture.withoutUnits();
        if (si) {
            // Where Coulomb collisions count, each pair gets its own.
            builder.coulombLogarithm(1);
            readGases();
        } else {
            readKernel(root.table("kernel"));
        }
        addProperties(builder);
    }

    private Mixture.Builder addProperties(Mixture.Builder to) {
        IntStream.range(0, species.size())
                .forEach(a -> to.rotation(
                                labels.all().get(a), species.get(a).internal().rotation())
                        .charge(labels.all().get(a), species.get(a).charge()));
        return to;
    }

    /** Reads {@code internal_order}. With no key, an order that is being tried brings more layers as it rises. */
    public void readInternalOrder(Section basis, OptionalInt triedOrder) {
        if (triedOrder.isPresent() && !basis.has("internal_order")) {
            internalOrder = Orders.internalOrderAt(triedOrder.getAsInt());
        } else if (basis.has("internal_order") || hasMolecules()) {
            internalOrder = basis.integer("internal_order", 1, Mixture.MAX_INTERNAL_ORDER, internalOrder);
        }
    }

    public boolean hasMolecules() {
        return species.stream().anyMatch(gas -> gas.internal().rotation().degrees() > 0);
    }

    @Override
    public Mixture masses() {
        Mixture.Builder masses = si ? Mixture.si() : Mixture.withoutUnits();
        CollisionKernel placeholder = CollisionKernel.maxwell();
        IntStream.range(0, species.size())
                .forEach(a -> masses.add(labels.all().get(a), species.get(a).mass(), placeholder));
        return addProperties(masses).build().withInternalOrder(internalOrder);
    }

    /** The settings of the stored run that the case goes on with, if any. */
    public @Nullable Map<String, String> begun() {
        return sources.begun();
    }

    public boolean hasCoulombPairs() {
        return hasCoulombPairs;
    }

    public void screen(CoulombLogarithms ofStart) {
        logarithms = ofStart;
    }

    /** An absent gas gets no warnings on temperatures. */
    public void keepQuietOnAllBut(List<Integer> thosePresent) {
        present = thosePresent;
    }

    private void readGases() {
        List<Section> tables = root.isList("gas") ? root.tables("gas") : List.of(root.table("gas"));
        if (tables.isEmpty()) {
            throw root.error("gas", "is an empty list");
        }
        for (Section table : tables) {
            Species gas = GasReader.read(
                    allowing(table, "label", GasReader.KEYS, LawReader.KEYS),
                    sources,
                    unitWarnings::add,
                    molecule -> roleOf(molecule, table));
            String name = gas.name();
            if (table.has("label") || (name == null && tables.size() > 1)) {
                labels.add(table.text("label"), table, "label");
            } else {
                labels.add(name == null ? "gas" : name, table, "name");
            }
            if (table.has("background") && table.flag("background")) {
                backgrounds.add(species.size());
            }
            species.add(finish(table, gas));
        }
        addAll(
                (table, _) -> LawReader.readPair(
                        allowing(table, "between", LawReader.KEYS, List.of()),
                        species.get(partner(table, 0)),
                        species.get(partner(table, 1)),
                        sources,
                        unitWarnings::add),
                pair -> LawReader.usual(species.get(pair.first), species.get(pair.second)));
    }

    private GasReader.Role roleOf(Substance gas, Section table) {
        boolean hasTable = (root.has("pair") ? root.tables("pair") : List.<Section>of())
                .stream()
                        .filter(pair ->
                                pair.has("model") && !LawReader.allowsRotation(pair.choice("model", LawReader.MODELS)))
                        .flatMap(pair -> pair.texts("between").stream())
                        .anyMatch(label -> label.strip().equalsIgnoreCase(gas.label())
                                || Substances.areSynonyms(label, gas.label()));
        if (followsCharge || (hasTable && table.has("background") && table.flag("background"))) {
            return GasReader.Role.TARGET;
        }
        return hasTable ? GasReader.Role.CANNOT_ROTATE : GasReader.Role.MAY_ROTATE;
    }

    private void readKernel(Section table) {
        Species kernel = KernelReader.read(
                allowing(
                        table,
                        "masses",
                        KernelReader.KEYS,
                        List.of("background", "charges", "rotation", "rotational_probability")),
                sources);
        if (table.has("masses")) {
            Section masses = table.table("masses");
            for (String label : masses.spellings()) {
                String key = label.toLowerCase(Locale.ROOT);
                labels.add(label, masses, key);
                species.add(new Species(
                        new Substance(label, masses.number(key, Range.from(1e-30, 1e30))),
                        kernel.model(),
                        kernel.law()));
            }
            if (species.isEmpty()) {
                throw table.error("masses", "is empty; write it as in masses = { A = 1, B = 0.3 }");
            }
            // Their order and spelling are part of what a checkpoint belongs to.
            table.note("labels", labels.all());
        } else {
            labels.add("gas", table, "model");
            species.add(kernel);
        }
        if (table.has("background")) {
            table.texts("background").forEach(label -> backgrounds.add(labels.indexOf(label, table, "background")));
        }
        List<RotationReader.Internal> rotations = RotationReader.ofKernel(table, labels);
        double[] charges = ChargeReader.ofKernel(table, labels, kernel.law() instanceof PairLaw.Coulomb);
        IntStream.range(0, species.size())
                .forEach(a ->
                        species.set(a, species.get(a).with(rotations.get(a)).withCharge(charges[a])));
        finish(table, kernel);
        addAll(
                (pair, _) -> {
                    if (!pair.has("model")) {
                        pair.inherit(table, KernelReader.KEYS);
                    }
                    return KernelReader.read(allowing(pair, "between", KernelReader.KEYS, List.of()), sources);
                },
                _ -> Optional.of(kernel.law()));
    }

    private static Section allowing(Section table, String key, List<String> first, List<String> second) {
        return table.allowing(Stream.of(first, second, TemperatureRange.KEYS, List.of(key))
                .flatMap(List::stream)
                .toArray(String[]::new));
    }

    private Species finish(Section table, Species read) {
        if (!(read.law() instanceof Spheres
                || read.law() instanceof PairLaw.Coulomb
                || read.law() instanceof Given(CollisionKernel _))) {
            arePowerLaws = false;
            range.narrow(table);
        }
        table.refuseUnread("the model " + read.model());
        return read;
    }

    /** Two species, the earlier one first. */
    private record Pair(int first, int second) {}

    /** Gives the builder the species and their pairs. A pair with no table and no usual law is left to its rules. */
    private void addAll(BiFunction<Section, Pair, Species> reader, Function<Pair, Optional<PairLaw>> usual) {
        Map<Pair, Section> tables = pairTables();
        for (int b = 0; b < species.size(); b++) {
            for (int a = b; a >= 0; a--) {
                Pair pair = new Pair(a, b);
                Section table = tables.get(pair);
                Optional<Species> given = Optional.ofNullable(table).map(own -> finish(own, reader.apply(own, pair)));
                inelastic.put(
                        pair,
                        given.map(Species::inelastic)
                                .orElse(a == b ? species.get(a).inelastic() : Inelastic.NONE));
                if (a == b) {
                    Species gas = species.get(b);
                    species.set(
                            b,
                            given.map(own -> gas.with(own.model(), own.law(), own.inelastic()))
                                    .orElse(gas));
                    add(
                            pair,
                            given.isEmpty()
                                    ? likeLaw(gas, labels.all().get(b))
                                    : species.get(b).law());
                } else {
                    boolean charged =
                            si && species.get(a).charge() != 0 && species.get(b).charge() != 0;
                    given.map(Species::law)
                            .or(() -> charged ? Optional.of(new PairLaw.Coulomb(1)) : usual.apply(pair))
                            .ifPresent(law -> add(pair, law));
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
                yield (a.equals(b)
                                ? builder.addCharged(
                                        a, mass, species.get(pair.first).charge())
                                : builder)
                        .coulomb(a, b, scale);
            }
            case Noble(String first, String second) -> {
                if (species.get(pair.first).charge() != 0
                        || species.get(pair.second).charge() != 0) {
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

    private Map<Pair, Section> pairTables() {
        Map<Pair, Section> tables = new HashMap<>();
        for (Section table : root.has("pair") ? root.tables("pair") : List.<Section>of()) {
            List<String> between = table.texts("between");
            if (between.size() != 2) {
                throw table.error("between", "must list two of the labels, which are " + labels);
            }
            int a = partner(table, 0);
            int b = partner(table, 1);
            if (tables.put(new Pair(Math.min(a, b), Math.max(a, b)), table) != null) {
                throw table.error("between", "gives the pair of " + String.join(" and ", between) + " a second time");
            }
        }
        return tables;
    }

    /** The species that a pair names first, which is its projectile, or second. */
    private int partner(Section pair, int place) {
        return labels.indexOf(pair.texts("between").get(place), pair, "between");
    }

    /** What files of particles are checked against, if the case has units. */
    @Nullable
    public Substance molecule(int index) {
        return si ? species.get(index).molecule() : null;
    }

    /** Of two species in either order. */
    public Inelastic inelastic(int a, int b) {
        return inelastic.getOrDefault(new Pair(Math.min(a, b), Math.max(a, b)), Inelastic.NONE);
    }

    public Labels labels() {
        return labels;
    }

    /** What looks like a mistake of units. */
    public List<String> unitWarnings() {
        return unitWarnings;
    }

    /** The species that are held at their start. */
    public Set<Integer> backgrounds() {
        return backgrounds;
    }

    /** The units of one species. */
    public Units units(int index) {
        return new Units(si, species.get(index).mass());
    }

    /** The temperature to use when nothing else gives one. */
    public double referenceTemperature() {
        return range.clamp(species.getFirst().referenceTemperature());
    }

    @Override
    public Mixture over(double lowest, double highest) {
        return over(lowest, highest, logarithms);
    }

    /** The same with other Coulomb logarithms than the start's. */
    public Mixture over(double lowest, double highest, @Nullable CoulombLogarithms screening) {
        range.apply(builder, lowest, highest, units(0));
        return blaming(() -> {
            if (screening != null) {
                screening.applyTo(builder);
            }
            return builder.build().withInternalOrder(internalOrder);
        });
    }

    @Override
    public double clamp(double temperature) {
        return range.clamp(temperature);
    }

    @Override
    public boolean needsRange() {
        return !arePowerLaws;
    }

    /** Adds the warnings for these temperatures to the case's notes. */
    public void noteWarnings(double lowest, double highest) {
        warnings(lowest, highest).forEach(sources::note);
    }

    @Override
    public List<String> warnings(double lowest, double highest) {
        List<String> warnings = new ArrayList<>(blaming(() ->
                builder.warnings(lowest, highest, label -> counts(labels.all().indexOf(label)))));
        for (int a : IntStream.range(0, species.size()).filter(this::counts).toArray()) {
            Species gas = species.get(a);
            Doubts.aboutVibration(labels.all().get(a), gas.internal().vibrationOnset(), highest)
                    .ifPresent(warnings::add);
            if (!followsCharge && !backgrounds.contains(a)) {
                gas.aboutViscosity(lowest).ifPresent(warnings::add);
            }
        }
        return warnings;
    }

    /** A swarm needs no density. */
    private boolean counts(int a) {
        return present == null
                || present.contains(a)
                || (followsCharge && species.get(a).charge() != 0);
    }

    private <T> T blaming(Supplier<T> action) {
        return root.blaming(si ? "gas" : "kernel", action);
    }
}
