package dev.sonine.gas;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.scattering.Codata;
import dev.sonine.scattering.PairLaw;
import dev.sonine.scattering.PairLaw.Given;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One to eight species, and a collision kernel for each pair of them. Immutable.
 *
 * <p>A temperature here is in K, or has no unit and goes with a Boltzmann constant of 1. A {@link Frame} holds
 * {@code kT/m} instead. All species share a frame's velocity and temperature, and that common frame is always given as
 * the frame of the first species.
 */
public final class Mixture implements Serializable {
    /** The most species that a mixture may have. */
    public static final int MAX_SIZE = 8;

    /** The {@link #internalOrder} that a mixture is built with. */
    public static final int DEFAULT_INTERNAL_ORDER = 2;

    /** The highest {@link #internalOrder}. */
    public static final int MAX_INTERNAL_ORDER = 8;

    @Serial
    private static final long serialVersionUID = 1;

    private final boolean si;
    private final String[] labels;
    private final double[] masses;
    private final CollisionKernel[][] kernels;

    private final Rotation[] rotations;
    private final int internalOrder;

    /** Null if all are neutral, as in a stream from before there were charges. */
    private final double @Nullable [] charges;

    Mixture(
            boolean si,
            String[] labels,
            double[] masses,
            CollisionKernel[][] kernels,
            Rotation[] rotations,
            int internalOrder,
            double @Nullable [] charges) {
        this.charges = charges;
        this.rotations = rotations;
        this.internalOrder = internalOrder;
        this.si = si;
        this.labels = labels;
        this.masses = masses;
        this.kernels = kernels;
    }

    /** One gas of unit mass, without units, labelled {@code gas}. */
    public static Mixture of(CollisionKernel kernel) {
        return withoutUnits().add("gas", 1, kernel).build();
    }

    /** Starts a mixture in SI units: kg, m, s and K. */
    public static Builder si() {
        return new Builder(true);
    }

    /** Starts a mixture in which Boltzmann's constant is 1. */
    public static Builder withoutUnits() {
        return new Builder(false);
    }

    /** The number of species. */
    public int size() {
        return labels.length;
    }

    /** The name of a species. */
    public String label(int species) {
        return labels[species];
    }

    /** The species of a label. */
    public int indexOf(String label) {
        return indexOf(Arrays.asList(labels), label);
    }

    static int indexOf(List<String> labels, String label) {
        int index = labels.indexOf(label);
        if (index < 0) {
            throw new IllegalArgumentException(
                    "no gas has the label '" + label + "'; the labels are " + String.join(", ", labels));
        }
        return index;
    }

    /** The mass of one molecule. */
    public double mass(int species) {
        return masses[species];
    }

    /** {@code m_a m_b / (m_a + m_b)}. */
    public double reducedMass(int a, int b) {
        return reduced(masses[a], masses[b]);
    }

    static double reduced(double first, double second) {
        return first == second ? first / 2 : first * second / (first + second);
    }

    /** B for a pair in either order, as a function of their true relative speed. */
    public CollisionKernel kernel(int a, int b) {
        return kernels[Math.max(a, b)][Math.min(a, b)];
    }

    /** The charge of one molecule: in SI units, as a number of elementary charges. */
    public double charge(int species) {
        return charges == null ? 0 : charges[species];
    }

    /** Whether any species is charged. */
    public boolean hasCharges() {
        return charges != null;
    }

    /** The acceleration of a species in a unit electric field. */
    public double chargeOverMass(int species) {
        return charge(species) * (si ? Codata.ELEMENTARY_CHARGE : 1) / masses[species];
    }

    /** How a species rotates, which is {@link Rotation#NONE} for an atom. */
    public Rotation rotation(int species) {
        return rotations[species];
    }

    /** Whether any species rotates. */
    public boolean hasMolecules() {
        return Arrays.stream(rotations).anyMatch(rotation -> rotation.degrees() > 0);
    }

    /** M, the highest layer in which the rotational energy of a molecule is expanded. */
    public int internalOrder() {
        return internalOrder;
    }

    /** The same gases with another {@link #internalOrder}. Atoms alone stay as they are. */
    public Mixture withInternalOrder(int highestLayer) {
        if (highestLayer < 1 || highestLayer > MAX_INTERNAL_ORDER) {
            throw new IllegalArgumentException(
                    "the internal order must be from 1 to " + MAX_INTERNAL_ORDER + ", not " + highestLayer);
        }
        return hasMolecules() ? new Mixture(si, labels, masses, kernels, rotations, highestLayer, charges) : this;
    }

    /**
     * The basis of a species, with the order and the symmetry of another: a molecule's has {@linkplain Basis#withLayers
     * layers}.
     */
    public Basis basis(int species, Basis like) {
        return like.withLayers(rotations[species].degrees(), internalOrder);
    }

    /**
     * The heat capacity of a mean molecule at constant volume, over Boltzmann's constant. Only the ratios of the
     * amounts count.
     */
    public double heatCapacity(double... amounts) {
        checkCount(amounts.length, "amounts");
        double degrees = IntStream.range(0, size())
                .mapToDouble(a -> amounts[a] * rotations[a].activeDegrees())
                .sum();
        return 1.5 + degrees / (2 * Arrays.stream(amounts).sum());
    }

    /** Whether the units are SI. */
    public boolean isSi() {
        return si;
    }

    /** Boltzmann's constant in the mixture's units. */
    public double boltzmann() {
        return si ? Gas.BOLTZMANN : 1;
    }

    /** A species' {@code kT/m} at a temperature. */
    public double variance(int species, double temperature) {
        return temperature * (boltzmann() / masses[species]);
    }

    /** The inverse of {@link #variance}. */
    public double temperature(int species, double variance) {
        return variance / (boltzmann() / masses[species]);
    }

    /** The frame of a species that has the velocity and the temperature of the first species' frame. */
    public Frame frame(int species, Frame ofFirst) {
        return new Frame(
                ofFirst.vx(), ofFirst.vy(), ofFirst.vz(), ofFirst.temperature() * (masses[0] / masses[species]));
    }

    /**
     * The common frame that suits the start of each species at an order: see {@link Start#commonFrame}. With molecules
     * it is at least as hot as the gas will end, and as their {@link Start#leastFrameTemperature}.
     */
    public Frame commonFrame(int order, List<Start> starts) {
        return CommonFrame.of(this, order, starts);
    }

    /** Expands the start of each species in the common frame that suits them. */
    public List<Distribution> project(Basis basis, List<Start> starts) {
        return project(basis, commonFrame(basis.order(), starts), starts);
    }

    /** Expands them in a common frame of the caller's choice. */
    public List<Distribution> project(Basis basis, Frame ofFirst, List<Start> starts) {
        checkCount(starts.size(), "starts");
        return IntStream.range(0, size())
                .mapToObj(a -> starts.get(a).project(basis(a, basis), frame(a, ofFirst)))
                .toList();
    }

    void checkCount(int count, String things) {
        if (count != size()) {
            throw new IllegalArgumentException(this + " needs " + size() + " " + things + ", not " + count);
        }
    }

    /** In equilibrium, the mean time between the collisions of a molecule that is picked at random. */
    public double meanCollisionTime(double temperature, double... densities) {
        return MixtureMoments.collisionTime(this, variance(0, temperature), densities);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Mixture mixture
                && si == mixture.si
                && Arrays.equals(labels, mixture.labels)
                && Arrays.equals(masses, mixture.masses)
                && Arrays.deepEquals(kernels, mixture.kernels)
                && Arrays.equals(rotations, mixture.rotations)
                && Arrays.equals(charges, mixture.charges)
                && internalOrder == mixture.internalOrder;
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(masses) + Arrays.deepHashCode(kernels);
    }

    @Override
    public String toString() {
        return "Mixture" + Arrays.toString(labels);
    }

    /** A stream from before there were molecules holds atoms. */
    @Serial
    private Object readResolve() {
        return internalOrder > 0
                ? this
                : new Mixture(
                        si,
                        labels,
                        masses,
                        kernels,
                        Collections.nCopies(size(), Rotation.NONE).toArray(Rotation[]::new),
                        DEFAULT_INTERNAL_ORDER,
                        null);
    }

    /**
     * Collects the species, then the pairs that should not follow a rule. Two {@link Gas}es follow
     * {@link Gas#pairedWith}, two noble gases' potentials have their built-in pair, and two Lennard-Jones potentials
     * take Lorentz and Berthelot's means. Two species with the same power law or the same {@link Interaction} also have
     * it as a pair.
     */
    public static final class Builder {
        private final PairTable table;

        private Builder(boolean si) {
            table = new PairTable(si);
        }

        /** Adds a species of variable soft spheres, in SI units. */
        public Builder add(String label, Gas gas) {
            table.requireSi(label);
            table.add(label, gas.mass());
            return pair(label, label, gas);
        }

        /** Adds a species of variable soft spheres that rotate, in SI units. */
        public Builder add(String label, Molecule molecule) {
            return add(label, molecule.gas()).rotation(label, molecule.rotation());
        }

        /** Lets a species that was added rotate. All its pairs must be power laws with a finite total cross-section. */
        public Builder rotation(String label, Rotation rotation) {
            table.rotate(label, Objects.requireNonNull(rotation));
            return this;
        }

        /**
         * Adds a species that has Coulomb collisions with itself and with all others that are added so. Each of its
         * pairs with a neutral species must be given.
         */
        public Builder addCharged(String label, double mass, double charge) {
            table.add(label, mass);
            return charge(label, charge);
        }

        /** Lets a species that was added feel an electric field, and leaves its collisions as they are. */
        public Builder charge(String label, double charge) {
            table.charge(label, charge);
            return this;
        }

        /**
         * Gives two charged species Coulomb collisions, at a multiple of their true rate. Without units the strength is
         * {@code scale (q_a q_b/μ)²}.
         */
        public Builder coulomb(String first, String second, double scale) {
            table.set(first, second, new PairLaw.Coulomb(scale));
            return this;
        }

        /** Sets ln Λ, which Coulomb collisions need in SI units. */
        public Builder coulombLogarithm(double logarithm) {
            table.screen(logarithm);
            return this;
        }

        /** Sets ln Λ for two species that were added, in place of the common one. */
        public Builder coulombLogarithm(String first, String second, double logarithm) {
            table.screen(first, second, logarithm);
            return this;
        }

        /** Adds a species with its own kernel. */
        public Builder add(String label, double mass, CollisionKernel kernel) {
            table.add(label, mass);
            return pair(label, label, kernel);
        }

        /** Adds a species with its own potential or cross-sections, which need {@link #temperatures}. */
        public Builder add(String label, double mass, Interaction interaction) {
            table.add(label, mass);
            return pair(label, label, interaction);
        }

        /** Sets the parameters of two species that were added. The mass of {@code gas} is not used. */
        public Builder pair(String first, String second, Gas gas) {
            table.requireSi(first);
            table.set(first, second, gas.law());
            return this;
        }

        /** Sets the kernel of two species that were added. */
        public Builder pair(String first, String second, CollisionKernel kernel) {
            table.set(first, second, new Given(Objects.requireNonNull(kernel)));
            return this;
        }

        /** Sets the potential or the cross-sections of two species that were added. */
        public Builder pair(String first, String second, Interaction interaction) {
            table.set(first, second, interaction);
            return this;
        }

        /** Sets the range of temperatures that the kernels from potentials and cross-sections serve. */
        public Builder temperatures(double lowest, double highest) {
            table.serve(lowest, highest);
            return this;
        }

        /** Builds the kernel of every pair. The builder can be used again, say for other temperatures. */
        public Mixture build() {
            return table.build();
        }

        /** The {@link Interaction#warnings} of every pair for a range of temperatures. There are none without units. */
        public List<String> warnings(double lowest, double highest) {
            return warnings(lowest, highest, _ -> true);
        }

        /** The same for the pairs of those species that are present, by their labels. */
        public List<String> warnings(double lowest, double highest, Predicate<String> isPresent) {
            return table.warnings(lowest, highest, isPresent);
        }
    }
}
