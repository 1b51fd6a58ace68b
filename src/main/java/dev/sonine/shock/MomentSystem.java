package dev.sonine.shock;

import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.algorithm.axial.AxialOperator;
import dev.sonine.dense.Dense;
import dev.sonine.distribution.Frame;
import dev.sonine.polynomial.RotationalModes;
import dev.sonine.polynomial.Wave;
import dev.sonine.system.KineticSystem;
import dev.sonine.system.SpeciesBlock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** The equations {@code A dc/dx = q(c)} of one order, with their end states and the waves that diagonalise A. */
final class MomentSystem {

    /**
     * The waves that run one way.
     *
     * @param amplitudes takes a state to the waves' amplitudes
     * @param flux their part of A
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Family(List<Wave> waves, double[][] amplitudes, double[][] flux) {
        static Family of(List<Wave> waves, int size) {
            double[][] amplitudes = new double[size][waves.size()];

            for (int k = 0; k < waves.size(); k++) {
                Wave wave = waves.get(k);
                for (int i = 0; i < size; i++) {
                    amplitudes[i][k] = wave.shape()[i];
                }
            }
            return new Family(waves, amplitudes, Wave.flux(waves, size));
        }

        int count() {
            return waves.size();
        }

        double[] amplitudesOf(double[] state) {
            return Dense.addProduct(state, amplitudes, new double[count()]);
        }

        /** The part of a state that these waves carry. */
        double[] partOf(double[] state) {
            double[] part = new double[state.length];
            double[] strengths = amplitudesOf(state);
            for (int k = 0; k < strengths.length; k++) {
                Dense.addScaled(strengths[k], waves.get(k).shape(), part);
            }
            return part;
        }
    }

    final ShockSetup setting;
    final KineticSystem gas;
    final AxialBasis basis;
    final AxialOperator operator;
    final int size;
    final double[] upstream;
    final double[] downstream;
    final double[] rise;
    final Family forward;
    final Family backward;

    /** The rates of the two truncated Maxwellians, which vanish only as the order grows. */
    final double[][] endRates;

    MomentSystem(ShockSetup setting, int order, @Nullable ForkJoinPool pool) {
        this.setting = setting;
        basis = new AxialBasis(order);
        gas = setting.system(order);
        size = gas.size();
        ShockSpec spec = setting.spec;
        Jump jump = setting.jump;
        double[] densities = new double[setting.members.length];
        Arrays.setAll(densities, a -> setting.fraction(a) * spec.density() * setting.meanFreePath / setting.speed);
        operator = gas.axialOperator(basis, densities, pool);
        upstream = maxwellians(1, jump.inflow(), 1);
        downstream = maxwellians(jump.compression(), jump.outflow(), jump.heating());
        rise = downstream.clone();
        Dense.addScaled(-1, upstream, rise);
        endRates = operator.rates(new double[][] {upstream, downstream});
        List<Wave> waves = waves();
        forward = Family.of(Wave.running(true, waves), size);
        backward = Family.of(Wave.running(false, waves), size);
    }

    private double[] maxwellians(double density, double velocity, double temperature) {
        double[] state = new double[size];
        for (SpeciesBlock block : gas.blocks()) {
            Frame frame = block.frame();
            Frame end = setting.frame(block.species(), velocity, temperature);
            double drift = (end.vx() - frame.vx()) / Math.sqrt(frame.temperature());
            double rotation =
                    setting.rotationalTemperature(block.species(), temperature) / setting.jump.commonFrameTemperature();
            for (int layer = 0; layer <= block.basis().internalOrder(); layer++) {
                double amount = density * RotationalModes.rescaled(block.basis().rotation(), layer, 0, rotation);
                double[] own = basis.layer(layer).maxwellian(amount, drift, end.temperature() / frame.temperature());
                System.arraycopy(own, 0, state, block.offset() + basis.layerStart(layer), own.length);
            }
        }
        return state;
    }

    /** A acts along the axis alone, so each radial mode of each layer has waves of its own. */
    private List<Wave> waves() {
        List<Wave> waves = new ArrayList<>();
        for (int across = 0; 2 * across <= basis.order(); across++) {
            for (SpeciesBlock block : gas.blocks()) {
                for (int layer = 0;
                        layer <= block.basis().internalOrder() && 2 * (across + layer) <= basis.order();
                        layer++) {
                    addWaves(block, layer, across, waves);
                }
            }
        }
        return waves;
    }

    private void addWaves(SpeciesBlock block, int layer, int across, List<Wave> waves) {
        AxialBasis modes = basis.layer(layer);
        double unit = block.frame().thermalSpeed() / setting.speed;
        for (Wave line : Wave.along(modes.order() - 2 * across + 1, setting.jump.frameVelocity(), unit)) {
            double[] shape = new double[size];
            double[] own = modes.fromCylinder((k, r) -> r == across ? line.shape()[k] : 0);
            System.arraycopy(own, 0, shape, block.offset() + basis.layerStart(layer), own.length);
            waves.add(new Wave(line.speed(), shape));
        }
    }

    /** A sum of the two Maxwellians. */
    double[] blend(double share) {
        double[] state = upstream.clone();
        Dense.addScaled(share, rise, state);
        return state;
    }

    /**
     * Takes the state at x of a solution with no more modes, and fills the modes that it lacks from the two
     * Maxwellians.
     */
    double[] raise(Solution lower, double x) {
        double[] state = lower.at(x);
        double[] raised = blend(setting.densityOffset(lower.gas, state) + 0.5);
        for (int a = 0; a < setting.members.length; a++) {
            SpeciesBlock block = lower.gas.blocks().get(a);
            for (int layer = 0; layer <= block.basis().internalOrder(); layer++) {
                AxialBasis modes = lower.basis.layer(layer);
                int from = block.offset() + lower.basis.layerStart(layer);
                int to = gas.blocks().get(a).offset() + basis.layerStart(layer);
                for (int l = 0; l <= modes.order(); l++) {
                    System.arraycopy(
                            state,
                            from + modes.start(l),
                            raised,
                            to + basis.layer(layer).start(l),
                            modes.count(l));
                }
            }
        }
        return raised;
    }
}
