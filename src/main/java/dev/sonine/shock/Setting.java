package dev.sonine.shock;

import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.Mixture;
import dev.sonine.transport.Transport;
import java.util.stream.IntStream;

/**
 * What all orders of one shock share: its units, frame and lengths. The solver measures x in upstream mean free paths
 * and the rest as {@link Jump} does. It holds only the members, the species that are present, and each in units of its
 * own upstream density.
 */
final class Setting {
    private static final int TRANSPORT_ORDER = 4;

    final ShockSpec spec;
    final Jump jump;
    final int[] members;
    final double speed;
    final double meanFreePath;

    /** The Navier–Stokes estimates of w in {@code tanh(x/w)}, without and with diffusion. */
    final double viscousWidth;

    final double width;

    Setting(ShockSpec spec) {
        this.spec = spec;
        Mixture mixture = spec.mixture();
        double[] fractions =
                spec.fractions().stream().mapToDouble(Double::doubleValue).toArray();
        double[] masses =
                IntStream.range(0, mixture.size()).mapToDouble(mixture::mass).toArray();
        jump = Jump.of(spec.mach(), masses, fractions);
        members =
                IntStream.range(0, masses.length).filter(a -> fractions[a] > 0).toArray();
        speed = Math.sqrt(mixture.boltzmann() * spec.temperature() / jump.meanMass());
        double massDensity = spec.density() * jump.meanMass();
        Transport ahead = Transport.of(mixture, TRANSPORT_ORDER, spec.temperature(), fractions);
        meanFreePath =
                3.2 * ahead.viscosity() / ahead.viscosityCorrection() / (massDensity * speed * Math.sqrt(2 * Math.PI));

        Transport inside =
                Transport.of(mixture, TRANSPORT_ORDER, spec.temperature() * (1 + jump.heating()) / 2, fractions);
        double compression = jump.inflow() / jump.frameVelocity();
        double viscous = 7.0 / 3 * inside.viscosity() / (massDensity * compression);
        double diffusive = 0;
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

    /** A member's mass over the mean. */
    double mass(int member) {
        return spec.mixture().mass(members[member]) / jump.meanMass();
    }

    /** The standard deviation of a member's frame. */
    double deviation(int member) {
        return Math.sqrt(jump.frameTemperature() / mass(member));
    }

    /** A species' frame in the mixture's units, from a velocity and a temperature in the solver's. */
    Frame frame(int species, double velocity, double temperature) {
        return new Frame(velocity * speed, 0, 0, spec.mixture().variance(species, temperature * spec.temperature()));
    }

    /** How far a first guess has gone from the upstream state to the downstream one. */
    double blend(double x) {
        return (1 + StrictMath.tanh(x / width)) / 2;
    }

    /** The state of a member in the solver's units, with its heat flux over its own density. */
    FlowState moments(AxialBasis basis, double[] state, int member) {
        int offset = member * basis.size();
        double density = state[offset];
        double mean = basis.cylinder(state, offset, 1, 0) / density;
        double along = 1 + Math.sqrt(2) * basis.cylinder(state, offset, 2, 0) / density - mean * mean;
        double across = 1 - basis.cylinder(state, offset, 0, 1) / density;
        double cube = Math.sqrt(6) * basis.cylinder(state, offset, 3, 0) / density + 3 * mean;
        double mixed = mean - basis.cylinder(state, offset, 1, 1) / density;
        double skew = (cube - 3 * mean * along - mean * mean * mean) / 2 + mixed - mean * across;
        double temperature = jump.frameTemperature();
        return new FlowState(
                density,
                jump.frameVelocity() + deviation(member) * mean,
                temperature * along,
                temperature * across,
                density * temperature * deviation(member) * skew);
    }

    /** The largest difference in any member's density, velocity and temperatures, as a share of its jump. */
    double distance(AxialBasis basis, double[] state, AxialBasis otherBasis, double[] other) {
        double largest = 0;
        for (int member = 0; member < members.length; member++) {
            FlowState one = moments(basis, state, member);
            FlowState two = moments(otherBasis, other, member);
            double temperature = Math.max(
                    Math.abs(one.temperatureAlong() - two.temperatureAlong()),
                    Math.abs(one.temperatureAcross() - two.temperatureAcross()));
            largest = Math.max(largest, temperature / (jump.heating() - 1));
            largest = Math.max(largest, Math.abs(one.density() - two.density()) / (jump.compression() - 1));
            largest = Math.max(largest, Math.abs(one.velocity() - two.velocity()) / jump.slowing());
        }
        return largest;
    }

    /** The total density's share of its jump, less a half. */
    double densityOffset(double[] state) {
        return (totalDensity(state) - 1) / (jump.compression() - 1) - 0.5;
    }

    double totalDensity(double[] state) {
        double sum = 0;
        for (int member = 0; member < members.length; member++) {
            sum += fraction(member) * state[member * state.length / members.length];
        }
        return sum;
    }
}
