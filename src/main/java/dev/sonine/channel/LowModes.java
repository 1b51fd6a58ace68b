package dev.sonine.channel;

import dev.sonine.channel.sweep.Streaming;
import dev.sonine.dense.Dense;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.flow.Cells;
import dev.sonine.flow.VelocityGrid;
import dev.sonine.system.SpeciesBlock;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;

/**
 * One block's part in the {@link SweepAcceleration}. Its unknowns in a cell are the sizes of some shapes: the cell's
 * own Maxwellian times each Hermite polynomial up to degree 3. Its equations are the moments up to that degree. A
 * molecule adds the density and the two fluxes of each higher layer, which are slow if its rotation is hard to change.
 */
final class LowModes {
    /** The lowest that has a viscosity and a conductivity. */
    private static final int DEGREE = 3;

    final SpeciesBlock block;
    final int count;

    /** By moment: its place in the block. */
    final int[] modes;

    private final Basis basis;

    /** By cell: the coefficients of each shape in turn, for the block's mean density. */
    final double[][] shapes;

    /** By cell: for each moment in turn, the row that gives that of {@code ν E c} from c. */
    final double[][] dampingRows;

    private final Sweep sweep;
    private final double[] modeValues;

    /** By direction, towards the first wall or the second: the like for the flux of the molecules that move so. */
    private final double[][] fluxRows = new double[2][];

    private final double[][] speeds = new double[2][];

    LowModes(ChannelSetup setting, Sweep sweep) {
        this.sweep = sweep;
        block = sweep.block;
        VelocityGrid grid = sweep.grid;
        basis = block.basis();
        modes = IntStream.range(0, block.size())
                .filter(mode -> basis.velocities().degree(inLayer(mode)) <= (basis.layerOf(mode) == 0 ? DEGREE : 1))
                .toArray();
        count = modes.length;
        int ofVelocities = (int)
                Arrays.stream(modes).filter(mode -> mode < basis.layerSize(0)).count();
        modeValues = new double[ofVelocities * grid.size()];
        grid.evaluate(units(ofVelocities, basis.layerSize(0)), modeValues);

        double[] work = new double[modeValues.length];
        double[] normal = grid.velocities(0);
        int plane = grid.size() / normal.length;
        speeds[0] = new double[grid.size()];
        speeds[1] = new double[grid.size()];
        for (int ordinate = 0; ordinate < normal.length; ordinate++) {
            Arrays.fill(
                    speeds[normal[ordinate] > 0 ? 1 : 0], ordinate * plane, (ordinate + 1) * plane, normal[ordinate]);
        }
        Arrays.setAll(fluxRows, direction -> rowsOf(speeds[direction], work));
        dampingRows = new double[setting.mesh.cells()][];
        Arrays.setAll(dampingRows, cell -> rowsOf(sweep.damping[cell], work));

        double[] units = units(count, block.size());
        Dense.scale(setting.amount(block), units);
        Cells cells = Cells.of(block.basis());
        shapes = new double[setting.mesh.cells()][units.length];
        for (int cell = 0; cell < shapes.length; cell++) {
            cells.changeFrames(numbers(setting.localFrame(block, cell)), numbers(block.frame()), units, shapes[cell]);
        }
    }

    /** The place of a mode within its layer. */
    private int inLayer(int mode) {
        return mode - basis.layerStart(basis.layerOf(mode));
    }

    /** A state for each of the first moments, which holds that mode alone. */
    private double[] units(int moments, int size) {
        double[] units = new double[moments * size];
        for (int moment = 0; moment < moments; moment++) {
            units[moment * size + modes[moment]] = 1;
        }
        return units;
    }

    private static double[] numbers(Frame frame) {
        return new double[] {frame.vx(), frame.vy(), frame.vz(), frame.temperature()};
    }

    /** {@code P w E} is symmetric, so its first columns are its first rows. */
    private double[] rowsOf(double[] factor, double[] work) {
        System.arraycopy(modeValues, 0, work, 0, work.length);
        int size = basis.layerSize(0);
        int moments = work.length / factor.length;
        for (int moment = 0; moment < moments; moment++) {
            Dense.multiply(factor, work, moment * factor.length);
        }
        double[] ofVelocities = new double[moments * size];
        sweep.grid.project(work, ofVelocities);
        double[] rows = new double[count * block.size()];
        for (int moment = 0; moment < count; moment++) {
            int layer = basis.layerOf(modes[moment]);
            System.arraycopy(
                    ofVelocities,
                    inLayer(modes[moment]) * size,
                    rows,
                    moment * block.size() + basis.layerStart(layer),
                    basis.layerSize(layer));
        }
        return rows;
    }

    @FunctionalInterface
    private interface Entries {
        double at(int moment, int shape);
    }

    private RealMatrix matrix(Entries entries) {
        double[][] values = new double[count][count];
        for (int moment = 0; moment < count; moment++) {
            for (int shape = 0; shape < count; shape++) {
                values[moment][shape] = entries.at(moment, shape);
            }
        }
        return new Array2DRowRealMatrix(values, false);
    }

    /** The moments of the shapes. */
    RealMatrix moments(int cell) {
        return matrix((moment, shape) -> shapes[cell][shape * block.size() + modes[moment]]);
    }

    /** Their fluxes towards the first wall (0) or the second (1). */
    RealMatrix flux(int cell, int direction) {
        int size = block.size();
        return matrix(
                (moment, shape) -> Dense.dot(fluxRows[direction], moment * size, shapes[cell], shape * size, size));
    }

    /** Their rates of change under an acceleration. */
    RealMatrix force(int cell, double acceleration) {
        return matrix((moment, shape) -> {
            int mode = modes[moment];
            int j = basis.degree(mode, 1);
            int below = mode - inLayer(mode) + basis.indexOf(basis.degree(mode, 0), j - 1, basis.degree(mode, 2));
            return j == 0
                    ? 0
                    : acceleration
                            * Math.sqrt(j / block.frame().temperature())
                            * shapes[cell][shape * block.size() + below];
        });
    }

    /** From the fluxes that arrive at a wall to those that leave it. */
    RealMatrix reflection(int wall) {
        Streaming.Emitter emitter = sweep.walls.get(wall);
        double[] values = emitter.emitted().clone();
        Dense.multiply(speeds[1 - wall], values, 0);
        double[] emitted = new double[basis.layerSize(0)];
        sweep.grid.project(values, emitted);
        double share = emitter.accommodation();
        return matrix((leaving, arriving) -> {
            int mode = modes[leaving];
            double diffuse = emitter.layers()[basis.layerOf(mode)] * emitted[inLayer(mode)] / emitted[0];
            double mirrored = leaving != arriving ? 0 : basis.degree(mode, 0) % 2 == 0 ? 1 : -1;
            return -(1 - share) * mirrored - (arriving == 0 ? share * diffuse : 0);
        });
    }
}
