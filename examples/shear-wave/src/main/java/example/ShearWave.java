package example;

import dev.sonine.Sonine;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.flow.Cells;
import dev.sonine.flow.Flux;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import java.util.Arrays;
import java.util.Locale;

/**
 * Solves {@code ∂f/∂t + v₁ ∂f/∂x = Q(f)} on a periodic line for the flow {@code V₂ = U sin kx}. At small Knudsen number
 * it decays at the rate {@code viscosity k² / density}, which measures the viscosity.
 */
public final class ShearWave {
    private static final int CELLS = 16;
    private static final double WAVE_NUMBER = 0.05;
    private static final double AMPLITUDE = 0.01;
    private static final CollisionKernel KERNEL = CollisionKernel.hardSpheres();
    private static final Basis BASIS = Basis.of(8);
    private static final Frame FRAME = Frame.atRest(1);
    private static final int SIZE = BASIS.size();

    private final CollisionOperator operator;
    private final double[] frameTemperatures = new double[CELLS];
    private final double[] state = new double[CELLS * SIZE];
    private final double[] stage = new double[state.length];
    private final double[] rate = new double[state.length];
    private final double[] rateSum = new double[state.length];
    private final double[] fluxes = new double[state.length];
    private final double[] moments = new double[CELLS * Cells.MOMENTS];
    private final Cells cells = Cells.of(BASIS);
    private final Flux flux = cells.flux(FRAME, 0);

    private ShearWave(CollisionOperator operator) {
        this.operator = operator;
        Arrays.fill(frameTemperatures, FRAME.temperature());
        for (int cell = 0; cell < CELLS; cell++) {
            double[] velocity = {0, AMPLITUDE * Math.sin(phase(cell)), 0};
            System.arraycopy(
                    Start.maxwellian(1, velocity, 1).project(BASIS, FRAME).coefficients(), 0, state, cell * SIZE, SIZE);
        }
    }

    public static void main(String[] args) {
        try (CollisionOperator operator = CollisionOperator.of(KERNEL, BASIS)) {
            ShearWave wave = new ShearWave(operator);
            // The stress takes a few collision times to build up.
            wave.advance(10);
            double before = wave.amplitude();
            double duration = 100;
            wave.advance(duration);
            double measured = Math.log(before / wave.amplitude()) / (duration * WAVE_NUMBER * WAVE_NUMBER);
            double expected = Sonine.of(Mixture.of(KERNEL))
                    .order(BASIS.order())
                    .transport(FRAME.temperature())
                    .viscosity();
            System.out.printf(
                    Locale.ROOT,
                    "viscosity from the wave %.5f, from Transport %.5f, on %s%n",
                    measured,
                    expected,
                    CollisionOperator.backend());
            if (!(Math.abs(measured / expected - 1) < 0.02)) {
                throw new IllegalStateException("the two viscosities differ by more than 2 %");
            }
        }
    }

    private static double phase(int cell) {
        return 2 * Math.PI * cell / CELLS;
    }

    private double amplitude() {
        cells.moments(FRAME, state, moments);
        double sum = 0;
        for (int cell = 0; cell < CELLS; cell++) {
            sum += moments[cell * Cells.MOMENTS + Cells.VELOCITY + 1] * Math.sin(phase(cell));
        }
        return 2 * sum / CELLS;
    }

    /** Classical Runge–Kutta, with a step that is stable for collisions and for the shortest wave. */
    private void advance(double duration) {
        double fastest = operator.rateBound(FRAME, 1) + flux.largestSpeed() * WAVE_NUMBER * CELLS / 2;
        int steps = (int) Math.ceil(duration * fastest / 2);
        double step = duration / steps;
        double[] reach = {0, step / 2, step / 2, step};
        double[] weight = {step / 6, step / 3, step / 3, step / 6};
        for (int count = 0; count < steps; count++) {
            Arrays.fill(rateSum, 0);
            for (int k = 0; k < 4; k++) {
                for (int i = 0; i < state.length; i++) {
                    stage[i] = state[i] + reach[k] * rate[i];
                }
                computeRate();
                for (int i = 0; i < state.length; i++) {
                    rateSum[i] += weight[k] * rate[i];
                }
            }
            Arrays.setAll(state, i -> state[i] + rateSum[i]);
        }
    }

    /** Collisions in all cells at once, less the Fourier derivative of the flux. */
    private void computeRate() {
        operator.collideCells(frameTemperatures, stage, rate);
        flux.of(Flux.Part.WHOLE, stage, fluxes);
        for (int source = 0; source < CELLS; source++) {
            for (int offset = 1; offset < CELLS; offset++) {
                double derivative = (offset % 2 == 0 ? 0.5 : -0.5) * WAVE_NUMBER / Math.tan(phase(offset) / 2);
                int first = (source + offset) % CELLS * SIZE;
                for (int i = 0; i < SIZE; i++) {
                    rate[first + i] -= derivative * fluxes[source * SIZE + i];
                }
            }
        }
    }
}
