package dev.sonine.gas;

import dev.sonine.distribution.Frame;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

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

    private static double reduced(double first, double second) {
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

    /** Collects the species, then the pairs that do not follow from them. */
    public static final class Builder {
        private final boolean si;
        private final List<String> labels = new ArrayList<>();
        private final List<Double> masses = new ArrayList<>();
        private final Map<List<Integer>, CollisionKernel> pairs = new HashMap<>();

        private Builder(boolean si) {
            this.si = si;
        }

        /** Adds a species with its own kernel. Two species with one power law also have it as a pair. */
        public Builder add(String label, double mass, CollisionKernel kernel) {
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
            return pair(label, label, kernel);
        }

        /** Sets the kernel of two species that were added. */
        public Builder pair(String first, String second, CollisionKernel kernel) {
            int a = indexOf(labels, first);
            int b = indexOf(labels, second);
            if (pairs.putIfAbsent(List.of(Math.max(a, b), Math.min(a, b)), Objects.requireNonNull(kernel)) != null) {
                throw new IllegalArgumentException("the pair of " + first + " and " + second + " is given twice");
            }
            return this;
        }

        /** Checks that every pair has a kernel. */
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

        private CollisionKernel kernel(int a, int b) {
            String pair = "the pair of " + labels.get(b) + " and " + labels.get(a);
            CollisionKernel kernel = pairs.get(List.of(a, b));
            if (kernel == null && Objects.equals(pairs.get(List.of(a, a)), pairs.get(List.of(b, b)))) {
                kernel = pairs.get(List.of(a, a));
            }
            if (kernel == null) {
                throw new IllegalArgumentException(pair + " has no kernel, and no rule gives it one");
            }
            if (a != b && !kernel.hasOddEigenvalues()) {
                throw new IllegalArgumentException(pair + " cannot collide: " + CollisionKernel.WHY_NO_ODD_L);
            }
            return kernel;
        }
    }
}
