package dev.sonine.run.transport;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.gas.CoulombLogarithms;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.Json;
import dev.sonine.run.LeftOut;
import dev.sonine.run.Losses;
import dev.sonine.system.KineticSystem;
import dev.sonine.transport.Transport;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A case's gas at one temperature, with its coefficients under the keys of docs/problems/transport.md. */
final class TransportPoint {
    private static final int SLOWEST_MODES = 5;

    /** With no start, a gas's rates are given at one standard atmosphere. */
    private static final double STANDARD_PRESSURE = 101_325;

    final Transport transport;
    final Map<String, Object> figures = Json.object();

    final Mixture gas;
    final double[] densities;
    final LeftOut leftOut;
    private final double density;

    TransportPoint(
            Case run, Mixture gas, double temperature, double[] densities, Optional<CoulombLogarithms> logarithms) {
        KineticSystem.requireCollisions(gas, "transport");
        this.gas = gas;
        this.densities = densities;
        density = Arrays.stream(densities).sum();
        leftOut = Losses.atEquilibrium(run.gases(), gas, densities, temperature);
        try {
            transport = run.goal().transport(gas, temperature, densities);
            addFigures(logarithms);
        } catch (IllegalArgumentException e) {
            throw run.refusal(String.valueOf(e.getMessage()));
        }
    }

    double errorEstimate() {
        return transport.errorEstimate() + leftOut.share();
    }

    /** The temperature that a case stands for. */
    static double temperatureOf(Case run) {
        if (run.initial() != null) {
            return DriftRun.restingTemperature(run, run.start().present(), false);
        }
        return run.steady() != null ? run.steady().temperature() : run.gases().referenceTemperature();
    }

    static double[] densities(Case run, double temperature) {
        if (run.initial() != null) {
            return run.startMoments().densities();
        }
        if (run.steady() != null) {
            return run.steady().densities();
        }
        double[] densities = new double[run.mixture().size()];
        double total = run.units().isSi() ? STANDARD_PRESSURE / (Gas.BOLTZMANN * temperature) : 1;
        Arrays.fill(densities, total / densities.length);
        return densities;
    }

    private void addFigures(Optional<CoulombLogarithms> logarithms) {
        add("temperature", transport.temperature());
        add("density", density);
        add("viscosity", transport.viscosity());
        add("conductivity", transport.conductivity());
        if (gas.hasCharges()) {
            add("electrical_conductivity", transport.electricalConductivity());
        }
        logarithms.ifPresent(own -> add("coulomb_logarithm", own.leading()));
        add("prandtl", transport.prandtl());
        if (gas.hasMolecules()) {
            add("bulk_viscosity", transport.bulkViscosity());
            add("rotational_conductivity", transport.rotationalConductivity());
            add("gamma", transport.gamma());
        }
        add("viscosity_correction", transport.viscosityCorrection());
        add("conductivity_correction", transport.conductivityCorrection());
        add("mean_collision_time", gas.meanCollisionTime(transport.temperature(), densities));
        if (gas.size() == 2) {
            add("diffusion", transport.diffusion(0, 1, density));
            add("thermal_diffusion_factor", transport.thermalDiffusionFactor());
        }
        for (int a = 0; a < gas.size(); a++) {
            addSpecies(a);
        }
        figures.put("error_estimate", errorEstimate());
    }

    private void addSpecies(int a) {
        String prefix = gas.size() == 1 ? "" : gas.label(a) + ".";
        if (gas.size() > 1) {
            add(prefix + "fraction", densities[a] / density);
            add(prefix + "thermal_diffusion_ratio", transport.thermalDiffusionRatio(a));
        }
        if (gas.kernel(a, a).hasOddEigenvalues()) {
            add(prefix + "self_diffusion", transport.selfDiffusion(a, density));
        }
        for (int b = a + 1; b < gas.size() && gas.size() > 2; b++) {
            add(prefix + gas.label(b) + ".diffusion", transport.diffusion(a, b, density));
        }
    }

    private void add(String key, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(
                    key + " overflows at the temperature " + transport.temperature() + "; rescale the case");
        }
        if (figures.put(key, value) != null) {
            throw new IllegalArgumentException(
                    "two coefficients would share the key " + key + "; give the gases labels without dots");
        }
    }

    /** Maxwell and Stefan's equations have no term on the diagonal, so it holds zeros. */
    List<double[]> diffusionMatrix() {
        return IntStream.range(0, gas.size())
                .mapToObj(a -> IntStream.range(0, gas.size())
                        .mapToDouble(b -> a == b ? 0 : transport.diffusion(a, b, density))
                        .toArray())
                .toList();
    }

    List<Transport.Mode> slowestModes() {
        return transport.modes(density).stream().limit(SLOWEST_MODES).toList();
    }
}
