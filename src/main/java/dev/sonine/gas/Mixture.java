package dev.sonine.gas;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.gas.PairLaw.Ready;
import dev.sonine.gas.PairLaw.Scattering;
import dev.sonine.gas.PairLaw.Spheres;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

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

    @Serial
    private static final long serialVersionUID = 1;

    private final boolean si;
    private final String[] labels;
    private final double[] masses;
    private final CollisionKernel[][] kernels;

    private Mixture(boolean si, String[] labels, double[] masses, CollisionKernel[][] kernels) {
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

    private static int indexOf(List<String> labels, String label) {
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

    /** The common frame that suits the start of each species at an order: see {@link Start#commonFrame}. */
    public Frame commonFrame(int order, List<Start> starts) {
        return Start.commonFrame(order, starts, masses);
    }

    /** Expands the start of each species in the common frame that suits them. */
    public List<Distribution> project(Basis basis, List<Start> starts) {
        return project(basis, commonFrame(basis.order(), starts), starts);
    }

    /** Expands them in a common frame of the caller's choice. */
    public List<Distribution> project(Basis basis, Frame ofFirst, List<Start> starts) {
        checkCount(starts.size(), "starts");
        return IntStream.range(0, size())
                .mapToObj(a -> starts.get(a).project(basis, frame(a, ofFirst)))
                .toList();
    }

    void checkCount(int count, String things) {
        if (count != size()) {
            throw new IllegalArgumentException(this + " needs " + size() + " " + things + ", not " + count);
        }
    }

    /** In equilibrium, the mean time between the collisions of a molecule that is picked at random. */
    public double meanCollisionTime(double temperature, double... densities) {
        return collisionTimeAt(variance(0, temperature), densities);
    }

    double collisionTimeAt(double varianceOfFirst, double[] densities) {
        checkCount(densities.length, "densities");
        double total = Arrays.stream(densities).sum();
        if (Arrays.stream(densities).anyMatch(density -> density < 0)) {
            throw new IllegalArgumentException("no density may be negative, unlike " + Arrays.toString(densities));
        }
        // Rates are in units of the first species' own, so that one gas has its kernel's time to the last bit.
        double unit = kernel(0, 0).meanCollisionTime(total, varianceOfFirst);
        double rate = 0;
        for (int a = 0; a < size(); a++) {
            for (int b = 0; b < size(); b++) {
                double variance = varianceOfFirst * (masses[0] / (2 * reducedMass(a, b)));
                double share = densities[a] / total * (densities[b] / total);
                rate += share * unit / kernel(a, b).meanCollisionTime(total, variance);
            }
        }
        return unit / rate;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Mixture mixture
                && si == mixture.si
                && Arrays.equals(labels, mixture.labels)
                && Arrays.equals(masses, mixture.masses)
                && Arrays.deepEquals(kernels, mixture.kernels);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(masses) + Arrays.deepHashCode(kernels);
    }

    @Override
    public String toString() {
        return "Mixture" + Arrays.toString(labels);
    }

    /**
     * Collects the species, then the pairs that should not follow a rule. Two {@link Gas}es follow
     * {@link Gas#pairedWith}, two noble gases' potentials have their built-in pair, and two Lennard-Jones potentials
     * take Lorentz and Berthelot's means. Two species with the same power law or the same {@link Interaction} also have
     * it as a pair.
     */
    public static final class Builder {
        private final boolean si;
        private final List<String> labels = new ArrayList<>();
        private final List<Double> masses = new ArrayList<>();
        private final Map<List<Integer>, PairLaw> laws = new HashMap<>();
        private double lowest = Double.NaN;
        private double highest = Double.NaN;

        private Builder(boolean si) {
            this.si = si;
        }

        /** Adds a species of variable soft spheres, in SI units. */
        public Builder add(String label, Gas gas) {
            requireSi(label);
            return species(label, gas.mass()).pair(label, label, gas);
        }

        /** Adds a species with its own kernel. */
        public Builder add(String label, double mass, CollisionKernel kernel) {
            return species(label, mass).pair(label, label, kernel);
        }

        /** Adds a species with its own potential or cross-sections, which need {@link #temperatures}. */
        public Builder add(String label, double mass, Interaction interaction) {
            return species(label, mass).pair(label, label, interaction);
        }

        /** Sets the parameters of two species that were added. The mass of {@code gas} is not used. */
        public Builder pair(String first, String second, Gas gas) {
            requireSi(first);
            return set(first, second, new Spheres(gas));
        }

        /** Sets the kernel of two species that were added. */
        public Builder pair(String first, String second, CollisionKernel kernel) {
            return set(first, second, new Ready(Objects.requireNonNull(kernel)));
        }

        /** Sets the potential or the cross-sections of two species that were added. */
        public Builder pair(String first, String second, Interaction interaction) {
            return set(first, second, new Scattering(Objects.requireNonNull(interaction)));
        }

        /** Sets the range of temperatures that the kernels from potentials and cross-sections serve. */
        public Builder temperatures(double lowest, double highest) {
            this.lowest = lowest;
            this.highest = highest;
            return this;
        }

        private void requireSi(String label) {
            if (!si) {
                throw new IllegalArgumentException(
                        "a Gas is in SI units, but " + label + " is in a mixture without units");
            }
        }

        private Builder species(String label, double mass) {
            if (label.isBlank() || labels.contains(label)) {
                throw new IllegalArgumentException("each gas needs a label of its own, but '" + label + "' is "
                        + (label.isBlank() ? "blank" : "repeated"));
            }
            if (labels.size() == MAX_SIZE) {
                throw new IllegalArgumentException(
                        "a mixture has at most " + MAX_SIZE + " gases, so '" + label + "' is one too many");
            }
            Gas.checkPositive("the mass of " + label, mass);
            labels.add(label);
            masses.add(mass);
            return this;
        }

        private Builder set(String first, String second, PairLaw law) {
            int a = indexOf(labels, first);
            int b = indexOf(labels, second);
            if (laws.putIfAbsent(List.of(Math.max(a, b), Math.min(a, b)), law) != null) {
                throw new IllegalArgumentException("the pair of " + first + " and " + second + " is given twice");
            }
            return this;
        }

        /** Builds the kernel of every pair. The builder can be used again, say for other temperatures. */
        public Mixture build() {
            if (labels.isEmpty()) {
                throw new IllegalArgumentException("a mixture needs at least one gas");
            }
            CollisionKernel[][] kernels = new CollisionKernel[labels.size()][];
            for (int a = 0; a < kernels.length; a++) {
                kernels[a] = new CollisionKernel[a + 1];
                for (int b = 0; b <= a; b++) {
                    kernels[a][b] = kernel(a, b);
                }
            }
            return new Mixture(
                    si,
                    labels.toArray(String[]::new),
                    masses.stream().mapToDouble(Double::doubleValue).toArray(),
                    kernels);
        }

        /** The {@link Interaction#warnings} of every pair for a range of temperatures. There are none without units. */
        public List<String> warnings(double lowest, double highest) {
            List<String> warnings = new ArrayList<>();
            for (int a = 0; si && a < labels.size(); a++) {
                for (int b = 0; b <= a; b++) {
                    if (law(a, b) instanceof Scattering(Interaction interaction)) {
                        for (String warning :
                                interaction.warnings(reduced(masses.get(a), masses.get(b)), lowest, highest)) {
                            warnings.add(nameOf(a, b) + ": " + warning);
                        }
                    }
                }
            }
            return warnings;
        }

        private String nameOf(int a, int b) {
            return a == b ? labels.get(a) : "the pair of " + labels.get(b) + " and " + labels.get(a);
        }

        private CollisionKernel kernel(int a, int b) {
            double mass = reduced(masses.get(a), masses.get(b));
            CollisionKernel kernel = switch (law(a, b)) {
                case Ready(CollisionKernel ready) -> ready;
                case Spheres(Gas gas) ->
                    new Gas(2 * mass, gas.diameter(), gas.omega(), gas.alpha(), gas.referenceTemperature()).kernel();
                case Scattering _
                when Double.isNaN(lowest) ->
                    throw new IllegalArgumentException(nameOf(a, b) + " needs a range of temperatures");
                case Scattering(Interaction interaction) -> {
                    try {
                        yield interaction.kernel(mass, lowest, highest, si);
                    } catch (IllegalArgumentException e) {
                        throw labels.size() == 1
                                ? e
                                : new IllegalArgumentException(nameOf(a, b) + ": " + e.getMessage(), e);
                    }
                }
            };
            if (a != b && !kernel.hasOddEigenvalues()) {
                throw new IllegalArgumentException(nameOf(a, b) + " cannot collide: " + CollisionKernel.WHY_NO_ODD_L);
            }
            return kernel;
        }

        private PairLaw law(int a, int b) {
            return Optional.ofNullable(laws.get(List.of(a, b)))
                    .or(() -> PairLaw.byRule(law(a, a), law(b, b), masses.get(a).equals(masses.get(b))))
                    .orElseThrow(() -> new IllegalArgumentException(
                            nameOf(a, b) + " has no kernel, and no rule gives it one; give that pair its own"));
        }
    }
}
