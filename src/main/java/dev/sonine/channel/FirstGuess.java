package dev.sonine.channel;

import dev.sonine.dense.Dense;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.gas.Mixture;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Navier–Stokes flow with slip and a temperature jump. With Maxwell's values for those it has the right fluxes in
 * the free-molecular limit too, so it shows how fast and how hot the gas will be at any Knudsen number.
 *
 * <p>Lengths are in gaps, and the rest is in the mean density, the walls' mean temperature and {@code √(kT/m)}.
 */
final class FirstGuess {
    private static final int SLICES = 64;
    private static final int ROUNDS = 30;

    /** {@code 15/4} for atoms. */
    private static final double CONDUCTIVITY_OVER_VISCOSITY = 3.75;

    /** What a degree of rotational freedom adds to that, as it diffuses. */
    private static final double CONDUCTIVITY_OF_ROTATION = 0.65;

    private final ChannelSpec spec;
    private final double speed;
    private final double pressureFall;
    private final double[] velocity = new double[SLICES + 1];
    private final double[] temperature = new double[SLICES + 1];
    private double pressure = 1;

    FirstGuess(ChannelSpec spec, ChannelConditions conditions, double knudsen) {
        this.spec = spec;
        pressureFall = -conditions.pressureGradient() * spec.gap() / spec.pressure();
        speed = spec.thermalSpeed() / Math.sqrt(2);
        Arrays.fill(temperature, 1);
        for (int round = 0; round < ROUNDS; round++) {
            improve(knudsen * Math.sqrt(2 * Math.PI) / 3.2);
        }
    }

    /** The ends of the slices crowd towards the walls. */
    private static double place(int point) {
        return (1 - StrictMath.cos(Math.PI * point / SLICES)) / 2;
    }

    private void improve(double viscosity) {
        double[] resistance = new double[SLICES];
        double[] force = new double[SLICES];
        for (int i = 0; i < SLICES; i++) {
            double local = (temperature[i] + temperature[i + 1]) / 2;
            double width = place(i + 1) - place(i);
            resistance[i] = width / (viscosity * viscosityAt(local) / viscosityAt(1));
            force[i] = width * pressure / local * spec.acceleration() * spec.gap() / (speed * speed)
                    + width * pressureFall;
        }
        double[] grip = {grip(spec.first(), temperature[0]), grip(spec.second(), temperature[SLICES])};
        double[] walls = {spec.first().velocity() / speed, spec.second().velocity() / speed};
        double[] stress = diffuse(resistance, force, grip, walls, velocity);

        double[] heating = new double[SLICES];
        Arrays.setAll(heating, i -> (stress[i] + stress[i + 1]) / 2 * (velocity[i] - velocity[i + 1]));
        // Half of the work that is done in slipping stays in the gas.
        heating[0] += stress[0] * (walls[0] - velocity[0]) / 2;
        heating[SLICES - 1] += stress[SLICES] * (velocity[SLICES] - walls[1]) / 2;
        Dense.scale(1 / (CONDUCTIVITY_OVER_VISCOSITY + CONDUCTIVITY_OF_ROTATION * spec.meanRotation()), resistance);
        Dense.scale(2 + spec.meanRotation() / 2, grip);
        double[] heated = new double[SLICES + 1];
        double[] wallTemperatures = {
            spec.first().temperature() / spec.temperature(), spec.second().temperature() / spec.temperature()
        };
        diffuse(resistance, heating, grip, wallTemperatures, heated);
        Arrays.setAll(temperature, i -> Math.sqrt(temperature[i] * heated[i]));
        double volume = 0;
        for (int i = 0; i < SLICES; i++) {
            volume += (place(i + 1) - place(i)) * 2 / (temperature[i] + temperature[i + 1]);
        }
        pressure = 1 / volume;
    }

    /** In any unit. Viscosity feels relative speeds of about {@code √(7kT/μ)}. */
    private double viscosityAt(double local) {
        Mixture mixture = spec.mixture();
        double energy = 7 * mixture.boltzmann() * spec.temperature() * local;
        double rate = 0;
        for (int a = 0; a < mixture.size(); a++) {
            rate -= spec.fractions().get(a)
                    * mixture.kernel(a, a).eigenvalue(2, Math.sqrt(energy / mixture.reducedMass(a, a)));
        }
        return local / rate;
    }

    /** The stress for each unit of slip. */
    private double grip(Wall wall, double local) {
        return 2 * wall.accommodation() / (2 - wall.accommodation()) * pressure / Math.sqrt(2 * Math.PI * local);
    }

    /**
     * Solves for a quantity that flows down its slope, from sources in the slices to the walls, and returns its flux.
     */
    private static double[] diffuse(
            double[] resistance, double[] sources, double[] grip, double[] walls, double[] values) {
        double[] flux = new double[SLICES + 1];
        double total = 0;
        double fall = 0;
        for (int i = 0; i < SLICES; i++) {
            flux[i + 1] = flux[i] + sources[i];
            total += resistance[i];
            fall += resistance[i] * (flux[i] + flux[i + 1]) / 2;
        }
        values[0] = (grip[0] * walls[0] * (1 + grip[1] * total) + grip[1] * (walls[1] + fall) + flux[SLICES])
                / (grip[0] + grip[1] + grip[0] * grip[1] * total);
        double entering = grip[0] * (walls[0] - values[0]);
        Arrays.setAll(flux, i -> flux[i] + entering);
        for (int i = 0; i < SLICES; i++) {
            values[i + 1] = values[i] - resistance[i] * (flux[i] + flux[i + 1]) / 2;
        }
        return flux;
    }

    double hottest() {
        DoubleSummaryStatistics flow = Arrays.stream(velocity).summaryStatistics();
        double ofGas = spec.temperature() * Arrays.stream(temperature).max().orElseThrow();
        double ofWalls = spec.ofWalls(Wall::temperature).getMax();
        return Math.max(
                Math.max(ofGas, ofWalls),
                ChannelSetup.frameForBeams(spec, speed * (flow.getMax() - flow.getMin()) / 2));
    }

    /** The Maxwellian of each species. */
    List<Distribution> at(double x) {
        int i = Math.min(SLICES - 1, (int) (StrictMath.acos(1 - 2 * x / spec.gap()) / Math.PI * SLICES));
        double t = (x / spec.gap() - place(i)) / (place(i + 1) - place(i));
        double local = temperature[i] + t * (temperature[i + 1] - temperature[i]);
        double flow = speed * (velocity[i] + t * (velocity[i + 1] - velocity[i]));
        return IntStream.range(0, spec.mixture().size())
                .mapToObj(a -> {
                    Basis basis = spec.mixture().basis(a, Basis.of(Basis.MIN_ORDER));
                    Frame frame = new Frame(0, flow, 0, spec.mixture().variance(a, local * spec.temperature()));
                    double density = spec.fractions().get(a) * spec.density() * pressure / local;
                    return Distribution.of(basis, frame, new Maxwellian(density, frame).coefficients(basis, frame));
                })
                .toList();
    }
}
