package dev.sonine.casefile.gas;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Sources;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.io.format.Substance;
import dev.sonine.problem.Doubts;
import dev.sonine.problem.GasSupply;
import dev.sonine.system.Orders;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a case says of its gases and their pairs. Kernels from potentials and cross-sections wait for a range of
 * temperatures.
 */
public final class Gases implements GasSupply {
    private final GasTables tables;
    private final Sources sources;
    private final boolean followsCharge;
    private @Nullable CoulombLogarithms logarithms;
    private @Nullable List<Integer> present;
    private int internalOrder = Mixture.DEFAULT_INTERNAL_ORDER;

    /** @param followsCharge whether only a charge is solved for, so that the neutral gases are its targets */
    public Gases(Section root, Sources sources, boolean followsCharge) {
        this.followsCharge = followsCharge;
        this.sources = sources;
        tables = new GasTables(root, sources, followsCharge);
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
        return tables.species.stream().anyMatch(gas -> gas.internal().rotation().degrees() > 0);
    }

    @Override
    public Mixture masses() {
        Mixture.Builder masses = tables.si ? Mixture.si() : Mixture.withoutUnits();
        CollisionKernel placeholder = CollisionKernel.maxwell();
        IntStream.range(0, tables.species.size())
                .forEach(a -> masses.add(
                        tables.labels.all().get(a), tables.species.get(a).mass(), placeholder));
        return tables.addProperties(masses).build().withInternalOrder(internalOrder);
    }

    /** The settings of the stored run that the case goes on with, if any. */
    public @Nullable Map<String, String> begun() {
        return sources.begun();
    }

    public boolean hasCoulombPairs() {
        return tables.pairs.hasCoulombPairs;
    }

    public void screen(CoulombLogarithms ofStart) {
        logarithms = ofStart;
    }

    /** An absent gas gets no warnings on temperatures. */
    public void keepQuietOnAllBut(List<Integer> thosePresent) {
        present = thosePresent;
    }

    /** What files of particles are checked against, if the case has units. */
    @Nullable
    public Substance molecule(int index) {
        return tables.si ? tables.species.get(index).molecule() : null;
    }

    /** Of two species in either order. */
    public Inelastic inelastic(int a, int b) {
        return tables.pairs.inelastic(a, b);
    }

    public Labels labels() {
        return tables.labels;
    }

    /** What looks like a mistake of units. */
    public List<String> unitWarnings() {
        return tables.unitWarnings;
    }

    /** The species that are held at their start. */
    public Set<Integer> backgrounds() {
        return tables.backgrounds;
    }

    /** The units of one species. */
    public Units units(int index) {
        return new Units(tables.si, tables.species.get(index).mass());
    }

    /** The temperature to use when nothing else gives one. */
    public double referenceTemperature() {
        return tables.range.clamp(tables.species.getFirst().referenceTemperature());
    }

    @Override
    public Mixture over(double lowest, double highest) {
        return over(lowest, highest, logarithms);
    }

    /** The same with other Coulomb logarithms than the start's. */
    public Mixture over(double lowest, double highest, @Nullable CoulombLogarithms screening) {
        tables.range.apply(tables.pairs.builder, lowest, highest, units(0));
        return tables.pairs.blaming(() -> {
            if (screening != null) {
                screening.applyTo(tables.pairs.builder);
            }
            return tables.pairs.builder.build().withInternalOrder(internalOrder);
        });
    }

    @Override
    public double clamp(double temperature) {
        return tables.range.clamp(temperature);
    }

    @Override
    public boolean needsRange() {
        return !tables.arePowerLaws;
    }

    /** Adds the warnings for these temperatures to the case's notes. */
    public void noteWarnings(double lowest, double highest) {
        warnings(lowest, highest).forEach(sources::note);
    }

    @Override
    public List<String> warnings(double lowest, double highest) {
        List<String> warnings = new ArrayList<>(tables.pairs.blaming(() -> tables.pairs.builder.warnings(
                lowest, highest, label -> counts(tables.labels.all().indexOf(label)))));
        for (int a :
                IntStream.range(0, tables.species.size()).filter(this::counts).toArray()) {
            Species gas = tables.species.get(a);
            Doubts.aboutVibration(tables.labels.all().get(a), gas.internal().vibrationOnset(), highest)
                    .ifPresent(warnings::add);
            if (!followsCharge && !tables.backgrounds.contains(a)) {
                gas.aboutViscosity(lowest).ifPresent(warnings::add);
            }
        }
        return warnings;
    }

    /** A swarm needs no density. */
    private boolean counts(int a) {
        return present == null
                || present.contains(a)
                || (followsCharge && tables.species.get(a).charge() != 0);
    }
}
