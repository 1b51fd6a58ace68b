package dev.sonine.shock;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.Mixture;
import dev.sonine.relaxation.Frames;
import dev.sonine.system.KineticSystem;
import dev.sonine.transport.Transport;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What all orders of one shock share: its units, its frame and its lengths (docs/internals/solvers.md, "Shocks").
 *
 * <pre>
 *   x            upstream mean free paths, 16 μ₁ / (5 ρ √(2π) c), with the first approximation μ₁ of the viscosity
 *   velocity     c = √(kT/m) upstream, for the mean mass m
 *   temperature  the upstream one
 *   a block      the upstream density of its species, so that a trace keeps its digits
 * </pre>
 *
 * <p>A state has a block for each <i>member</i>, a species that is present. The mesh and the first guess are scaled by
 * the width of a weak shock in Navier–Stokes theory, {@code w = 2 ((7μ/3 + μ_bulk)/ρ + Σ x_a x_b (Δm/m)² D_ab) / Δu}.
 */
final class ShockSetup {
    private static final int TRANSPORT_ORDER = 4;

    /** A species below this share of both the molecules and the mass can be wrong without harm to the rest. */
    private static final double TRACE = 1e-2;

    private final boolean ownFrames;
    final ShockSpec spec;
    final Jump jump;
    final int[] members;
    final double speed;
    final double meanFreePath;

    /** The Navier–Stokes estimates of w in {@code tanh(x/w)}, without and with diffusion and the lag of rotation. */
    final double viscousWidth;

    final double width;

    ShockSetup(ShockSpec spec, Frames frames) {
        this.spec = spec;
        Mixture mixture = spec.mixture();
        KineticSystem.requireCollisions(mixture, "a shock");
        double[] fractions =
                spec.fractions().stream().mapToDouble(Double::doubleValue).toArray();
        double[] masses =
                IntStream.range(0, mixture.size()).mapToDouble(mixture::mass).toArray();
        jump = Jump.of(spec.mach(), mixture, fractions);
        members =
                IntStream.range(0, masses.length).filter(a -> fractions[a] > 0).toArray();
        if (frames == Frames.OWN && members.length > 1 && hasMolecules()) {
            throw new IllegalArgumentException(
                    "a shock with molecules that rotate needs the common frame, not own frames");
        }
        ownFrames = frames != Frames.COMMON && !hasMolecules();
        speed = Math.sqrt(mixture.boltzmann() * spec.temperature() / jump.meanMass());
        double massDensity = spec.density() * jump.meanMass();
        Transport ahead = Transport.of(mixture, TRANSPORT_ORDER, spec.temperature(), fractions);
        meanFreePath =
                3.2 * ahead.viscosity() / ahead.viscosityCorrection() / (massDensity * speed * Math.sqrt(2 * Math.PI));

        Transport inside =
                Transport.of(mixture, TRANSPORT_ORDER, spec.temperature() * (1 + jump.heating()) / 2, fractions);
        double compression = jump.inflow() / jump.frameVelocity();
        double viscous = 7.0 / 3 * inside.viscosity() / (massDensity * compression);
        double diffusive = inside.bulkViscosity() / (massDensity * compression);
        for (int a : members) {
            for (int b : members) {
                double contrast = (masses[a] - masses[b]) / jump.meanMass();
                if (contrast > 0) {
                    diffusive += fractions[a]
                            * fractions[b]
                            * contrast
                            * contrast
                            * inside.diffusion(a, b, spec.density() * compression);
                }
            }
        }
        double perDiffusivity = 2 / (jump.slowing() * speed * meanFreePath);
        viscousWidth = perDiffusivity * viscous;
        width = perDiffusivity * (viscous + diffusive);
    }

    double fraction(int member) {
        return spec.fractions().get(members[member]);
    }

    /** Their exchange of energy is stated for frames of one temperature. */
    private boolean hasMolecules() {
        return Arrays.stream(members).anyMatch(a -> spec.mixture().rotation(a).degrees() > 0);
    }

    boolean isTrace(int member) {
        return fraction(member) * Math.max(1, relativeMass(members[member])) < TRACE;
    }

    String label(int member) {
        return spec.mixture().label(members[member]);
    }

    private double relativeMass(int species) {
        return spec.mixture().mass(species) / jump.meanMass();
    }

    /** The members at an order, in frames that serve the whole shock. */
    KineticSystem system(int order) {
        Basis basis = Basis.of(order).with(Symmetry.AXIS);
        return ownFrames && hasHeavyFrame()
                ? KineticSystem.inFrames(spec.mixture(), Arrays.stream(members), basis, this::frame)
                : KineticSystem.inCommonFrame(
                        spec.mixture(),
                        Arrays.stream(members),
                        basis,
                        frame(0, jump.frameVelocity(), jump.commonFrameTemperature()));
    }

    /** Whether some species would take another frame than the common one. */
    private boolean hasHeavyFrame() {
        return Arrays.stream(members)
                .anyMatch(a -> jump.ownFrameTemperature(relativeMass(a)) != jump.commonFrameTemperature());
    }

    /** Whether the common frame is forced on species that other ones would suit. */
    boolean isCramped() {
        return !ownFrames && !hasMolecules() && hasHeavyFrame();
    }

    /** The frame that a species is expanded in. */
    Frame frame(int species) {
        return frame(
                species,
                jump.frameVelocity(),
                ownFrames ? jump.ownFrameTemperature(relativeMass(species)) : jump.commonFrameTemperature());
    }

    /** A species' frame in the mixture's units, from a velocity and a temperature in the solver's. */
    Frame frame(int species, double velocity, double temperature) {
        return new Frame(velocity * speed, 0, 0, spec.mixture().variance(species, temperature * spec.temperature()));
    }

    /**
     * The temperature that a species' rotation has in equilibrium at another. Rotation that is frozen keeps the
     * upstream one.
     */
    double rotationalTemperature(int species, double temperature) {
        return spec.mixture().rotation(species).probability() > 0 ? temperature : 1;
    }

    /** How far a first guess has gone from the upstream state to the downstream one. */
    double blend(double x) {
        return (1 + StrictMath.tanh(x / width)) / 2;
    }

    /** The total density's share of its jump, less a half. */
    double densityOffset(KineticSystem gas, double[] state) {
        return (totalDensity(gas, state) - 1) / (jump.compression() - 1) - 0.5;
    }

    double totalDensity(KineticSystem gas, double[] state) {
        double sum = 0;
        for (int member = 0; member < members.length; member++) {
            sum += fraction(member) * state[gas.blocks().get(member).offset()];
        }
        return sum;
    }
}
