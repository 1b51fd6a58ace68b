package dev.sonine.gas;

import static java.util.Objects.requireNonNull;

import dev.sonine.dense.Require;
import dev.sonine.scattering.Codata;
import dev.sonine.scattering.PairLaw;
import dev.sonine.scattering.PairLaw.Given;
import dev.sonine.scattering.PairLaw.LennardJones;
import dev.sonine.scattering.PairLaw.Noble;
import dev.sonine.scattering.PairLaw.Spheres;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The species and laws that a {@link Mixture.Builder} has collected, and the kernels that follow from them. */
final class PairTable {
    private final boolean si;
    private final List<String> labels = new ArrayList<>();
    private final List<Double> masses = new ArrayList<>();
    private final List<Rotation> rotations = new ArrayList<>();
    private final List<Double> charges = new ArrayList<>();
    private final Map<List<Integer>, PairLaw> laws = new HashMap<>();

    /** An instance remembers its cross-sections, so pairs of one law share it. */
    private final Map<PairLaw, Interaction> interactions = new HashMap<>();

    private double lowest = Double.NaN;
    private double highest = Double.NaN;
    private double logarithm = Double.NaN;
    private final Map<List<Integer>, Double> ownLogarithms = new HashMap<>();

    PairTable(boolean si) {
        this.si = si;
    }

    void requireSi(String label) {
        if (!si) {
            throw new IllegalArgumentException("a Gas is in SI units, but " + label + " is in a mixture without units");
        }
    }

    void serve(double lowest, double highest) {
        this.lowest = lowest;
        this.highest = highest;
    }

    void add(String label, double mass) {
        if (label.isBlank() || labels.contains(label)) {
            throw new IllegalArgumentException("each gas needs a label of its own, but '" + label + "' is "
                    + (label.isBlank() ? "blank" : "repeated"));
        }
        if (labels.size() == Mixture.MAX_SIZE) {
            throw new IllegalArgumentException(
                    "a mixture has at most " + Mixture.MAX_SIZE + " gases, so '" + label + "' is one too many");
        }
        Require.positive("the mass of " + label, mass);
        labels.add(label);
        masses.add(mass);
        rotations.add(Rotation.NONE);
        charges.add(0.0);
    }

    void charge(String label, double charge) {
        if (!Double.isFinite(charge)) {
            throw new IllegalArgumentException("the charge of " + label + " must be finite, not " + charge);
        }
        charges.set(Mixture.indexOf(labels, label), charge + 0.0);
    }

    void screen(double coulombLogarithm) {
        logarithm = checked(coulombLogarithm);
    }

    void screen(String first, String second, double coulombLogarithm) {
        ownLogarithms.put(pairOf(first, second), checked(coulombLogarithm));
    }

    private double checked(double coulombLogarithm) {
        if (!si) {
            throw new IllegalArgumentException("without units, the scale of a pair stands for the Coulomb logarithm");
        }
        Require.positive("the Coulomb logarithm", coulombLogarithm);
        return coulombLogarithm;
    }

    /** The later species first. */
    private List<Integer> pairOf(String first, String second) {
        int a = Mixture.indexOf(labels, first);
        int b = Mixture.indexOf(labels, second);
        return List.of(Math.max(a, b), Math.min(a, b));
    }

    void rotate(String label, Rotation rotation) {
        rotations.set(Mixture.indexOf(labels, label), rotation);
    }

    void set(String first, String second, PairLaw law) {
        if (laws.putIfAbsent(pairOf(first, second), law) != null) {
            throw new IllegalArgumentException("the pair of " + first + " and " + second + " is given twice");
        }
    }

    void set(String first, String second, Interaction interaction) {
        set(first, second, interaction.law);
        interactions.putIfAbsent(interaction.law, interaction);
    }

    Mixture build() {
        if (labels.isEmpty()) {
            throw new IllegalArgumentException("a mixture needs at least one gas");
        }
        CollisionKernel[][] kernels = new CollisionKernel[labels.size()][];
        for (int a = 0; a < kernels.length; a++) {
            kernels[a] = new CollisionKernel[a + 1];
            for (int b = 0; b <= a; b++) {
                kernels[a][b] = kernel(a, b);
                checkRotation(a, b, kernels[a][b]);
            }
        }
        return new Mixture(
                si,
                labels.toArray(String[]::new),
                masses.stream().mapToDouble(Double::doubleValue).toArray(),
                kernels,
                rotations.toArray(Rotation[]::new),
                Mixture.DEFAULT_INTERNAL_ORDER,
                charges.stream().allMatch(charge -> charge == 0)
                        ? null
                        : charges.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /**
     * The model shares energy in every so many collisions, so they must be countable; and it draws the shares for a
     * power of the speed.
     */
    private void checkRotation(int a, int b, CollisionKernel kernel) {
        int molecule = rotations.get(a).degrees() > 0 ? a : b;
        if (rotations.get(molecule).degrees() > 0
                && !(kernel.isPowerLaw() && Double.isFinite(kernel.angularIntegral()) && kernel.hasOddEigenvalues())) {
            throw new IllegalArgumentException("the rotation of " + labels.get(molecule)
                    + " needs a total cross-section that is finite and a power of the speed, as with VSS, VHS and hard spheres; but the kernel of "
                    + nameOf(a, b) + " has none");
        }
    }

    List<String> warnings(double lowest, double highest, Predicate<String> isPresent) {
        List<String> warnings = new ArrayList<>();
        for (int a = 0; si && a < labels.size(); a++) {
            for (int b = 0; b <= a; b++) {
                Interaction interaction = interaction(law(a, b));
                if (interaction != null && isPresent.test(labels.get(a)) && isPresent.test(labels.get(b))) {
                    for (String warning :
                            interaction.warnings(Mixture.reduced(masses.get(a), masses.get(b)), lowest, highest)) {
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
        double mass = Mixture.reduced(masses.get(a), masses.get(b));
        CollisionKernel kernel = switch (law(a, b)) {
            case Given(CollisionKernel ready) -> ready;
            case PairLaw.Coulomb(double scale) -> coulomb(a, b, scale, mass);
            case Spheres(double d, double omega, double alpha, double t) ->
                new Gas(2 * mass, d, omega, alpha, t).kernel();
            case PairLaw _
            when Double.isNaN(lowest) ->
                throw new IllegalArgumentException(nameOf(a, b) + " needs a range of temperatures");
            case PairLaw law -> {
                try {
                    yield requireNonNull(interaction(law)).kernel(mass, lowest, highest, si);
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

    private CollisionKernel coulomb(int a, int b, double scale, double reducedMass) {
        double coupling = charges.get(a) * charges.get(b) * (si ? Codata.COULOMB : 1) / reducedMass;
        if (coupling == 0) {
            throw new IllegalArgumentException(nameOf(a, b) + " cannot have Coulomb collisions, since "
                    + labels.get(charges.get(a) == 0 ? a : b) + " has no charge; give that pair a model of its own");
        }
        double own = ownLogarithms.getOrDefault(List.of(a, b), logarithm);
        if (si && Double.isNaN(own)) {
            throw new IllegalArgumentException(nameOf(a, b) + " needs a Coulomb logarithm");
        }
        return CollisionKernel.coulomb(scale * (si ? 4 * Math.PI * own : 1) * coupling * coupling);
    }

    private @Nullable Interaction interaction(PairLaw law) {
        return interactions.computeIfAbsent(law, _ -> switch (law) {
            case LennardJones(double epsilon, double sigma) -> Potential.lennardJones(epsilon, sigma);
            case Noble(String first, String second) -> Potential.between(first, second);
            default -> null;
        });
    }

    /**
     * A finished kernel that is no power law holds for one reduced mass only. Only charges come with no law of their
     * own.
     */
    private PairLaw law(int a, int b) {
        return Optional.ofNullable(laws.get(List.of(a, b)))
                .or(() -> a == b
                        ? Optional.of(new PairLaw.Coulomb(1))
                        : law(a, a)
                                .pairedWith(law(b, b))
                                .filter(law -> !(law instanceof Given(CollisionKernel kernel))
                                        || kernel.isPowerLaw()
                                        || masses.get(a).equals(masses.get(b))))
                .orElseThrow(() -> new IllegalArgumentException(
                        nameOf(a, b) + " has no kernel, and no rule gives it one; give that pair its own"));
    }
}
