import dev.sonine.Sonine;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.grid.GridOperator;
import dev.sonine.grid.GridSpec;
import dev.sonine.grid.Velocities;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Writes inputs and Java's results for them into the working folder, as raw doubles, for the hosts to match. */
final class Reference {
    private static final int CELLS = 3;
    private static final int ORDER = 6;
    /** All different, so that a host cannot exchange axes unnoticed. */
    private static final int[] SIZES = {18, 16, 15};

    private Reference() {}

    public static void main(String[] args) throws IOException {
        grid("argon", Sonine.of("argon"), 1e22, 300, new int[] {0, 1, 1}, false);
        grid("N2", Sonine.of("N2"), 1e22, 300, new int[] {0, 0, 1}, false);
        grid("power", Sonine.of(Mixture.of(CollisionKernel.powerLaw(0.1, 0.5, 0, 0))), 1, 1, new int[3], true);

        var mixture =
                Sonine.of("He", "Ar").fractions(1, 4).model("vhs").within(1e-3).transport(400);
        write("mixture.transport", mixture.viscosity(), mixture.order());

        var shock = Sonine.of("argon").order(8).shock(1.5, 1e22, 300);
        var middle = shock.at(0);
        write("argon.shock", shock.thickness(), shock.meanFreePath(), shock.errorEstimate());
        write("argon.middle", middle.density(), middle.velocity(), middle.temperature(), middle.heatFlux());
    }

    private static void grid(
            String name, Sonine gas, double density, double temperature, int[] mirrored, boolean nonNegative)
            throws IOException {
        var transport = gas.transport(temperature);
        write(name + ".temperature", temperature);
        write(
                name + ".transport",
                transport.viscosity(),
                transport.bulkViscosity(),
                transport.conductivity(),
                transport.errorEstimate());

        double speed = Math.sqrt(gas.mixture().variance(0, temperature));
        Velocities velocities = velocities(speed, mirrored);
        write(
                name + ".settings",
                SIZES[0],
                SIZES[1],
                SIZES[2],
                mirrored[0],
                mirrored[1],
                mirrored[2],
                ORDER,
                nonNegative ? 1 : 0);
        write(
                name + ".nodes",
                IntStream.range(0, 3)
                        .mapToObj(velocities::nodes)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        write(
                name + ".weights",
                IntStream.range(0, 3)
                        .mapToObj(velocities::weights)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());

        double[] moments = new double[CELLS * 5];
        double[] dt = new double[CELLS];
        for (int cell = 0; cell < CELLS; cell++) {
            moments[5 * cell] = density * (1 + cell);
            moments[5 * cell + 1] = speed * 0.7 * (cell - 1);
            moments[5 * cell + 4] = temperature * (1 + 0.1 * cell);
            dt[cell] = gas.mixture().meanCollisionTime(temperature, density) / (2 + cell);
        }
        write(name + ".given", moments);
        write(name + ".dt", dt);
        GridSpec spec = GridSpec.of(gas.mixture(), velocities, ORDER);
        try (GridOperator operator = GridOperator.of(nonNegative ? spec.nonNegative() : spec)) {
            results(name, operator, moments, dt);
        }
    }

    private static Velocities velocities(double speed, int[] mirrored) {
        double[] lowest = IntStream.of(mirrored)
                .mapToDouble(mirror -> mirror == 1 ? 0 : -7 * speed)
                .toArray();
        Velocities velocities = Velocities.uniform(lowest, new double[] {7.5 * speed, 7 * speed, 6.5 * speed}, SIZES);
        for (int axis = 0; axis < 3; axis++) {
            velocities = mirrored[axis] == 1 ? velocities.mirrored(axis) : velocities;
        }
        return velocities;
    }

    private static void results(String name, GridOperator operator, double[] moments, double[] dt) throws IOException {
        double[] maxwellians = new double[CELLS * operator.size()];
        operator.maxwellian(moments, maxwellians);
        write(name + ".maxwellian", maxwellians);
        double[] f = new double[maxwellians.length];
        Arrays.setAll(f, i -> maxwellians[i] + maxwellians[(i + operator.size()) % f.length]);
        write(name + ".f", f);

        double[] q = new double[f.length];
        double[] nu = new double[f.length];
        operator.collide(f, q, nu);
        write(name + ".q", q);
        write(name + ".nu", nu);
        double[][] steps = {f.clone(), f.clone(), f.clone(), f.clone()};
        operator.advance(dt[0], steps[0]);
        operator.advance(dt, steps[1]);
        operator.implicitStep(dt[0], steps[2]);
        operator.implicitStep(dt, steps[3]);
        write(name + ".advance", steps[0]);
        write(name + ".advance-each", steps[1]);
        write(name + ".implicit", steps[2]);
        write(name + ".implicit-each", steps[3]);

        double[][] summaries = {new double[CELLS * 5], new double[CELLS * 9], new double[CELLS]};
        operator.moments(f, summaries[0]);
        operator.fluxes(f, summaries[1]);
        operator.errorEstimates(f, summaries[2]);
        write(name + ".moments", summaries[0]);
        write(name + ".fluxes", summaries[1]);
        write(name + ".estimates", summaries[2]);
    }

    private static void write(String file, double... values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.nativeOrder());
        bytes.asDoubleBuffer().put(values);
        Files.write(Path.of(file), bytes.array());
    }
}
