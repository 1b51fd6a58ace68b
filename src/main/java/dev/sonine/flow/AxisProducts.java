package dev.sonine.flow;

import dev.sonine.simd.Allocator;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Schedule;
import dev.sonine.simd.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * Multiplies three-dimensional arrays by a matrix along one axis after another, with an array in each lane.
 *
 * <p>A product sums over the slowest axis and writes it as the fastest, so the next axis comes to the front with no
 * transposition: {@code [p][q][r] → [q][r][p'] → [r][p'][q'] → [p'][q'][r']}. Rows and columns are padded to whole
 * tiles, so that the JIT has only one kernel to compile.
 */
final class AxisProducts {
    /** The entries of a cell in a caller's buffer, within an array of three lengths. */
    interface Shape {
        int length(int axis);

        int size();

        int index(int entry, int axis);
    }

    /** One product, as a panel of its columns. Many short calls get their kernel compiled sooner than one long one. */
    private record Stage(Schedule panel, int rows, int columns) {}

    private final int lanes;
    private final int panelWidth;
    private final List<Stage> stages = new ArrayList<>();
    private final int inputLength;
    private final int scratchLength;

    /** By entry: its place in the scratch. */
    private final int[] inputs;

    private final int[] outputs;

    private final boolean hasGaps;

    /** {@code order} lists all three axes, and the factors act on as many of them as there are, in turn. */
    AxisProducts(Allocator tiles, Shape from, Shape to, int[] order, List<Matrix> factors) {
        lanes = tiles.lanes();
        panelWidth = tiles.panelWidth();
        int[] pitch = {from.length(0), from.length(1), from.length(2)};
        inputLength = pitch[0] * pitch[1] * pitch[2];
        inputs = places(from, order, 0, pitch, 0);
        hasGaps = inputs.length < inputLength;
        int half = halfOfScratch(tiles, pitch, order, factors);
        scratchLength = 2 * half;
        for (int turn = 0; turn < factors.size(); turn++) {
            Matrix matrix = factors.get(turn);
            Matrix padded = padded(matrix, tiles);
            int rows = padded.rows();
            int middle = order[(turn + 1) % 3];
            int fastest = pitch[order[(turn + 2) % 3]];
            int stride = pitch[middle] * fastest;
            int source = turn % 2 * half;
            Schedule panel = Schedule.record(
                    tiles,
                    products -> products.product(padded)
                            .size(rows, matrix.columns(), panelWidth)
                            .from(source, stride)
                            .into(half - source, 1, rows));
            stages.add(new Stage(panel, rows, stride));
            pitch[order[turn]] = rows;
        }
        outputs = places(to, order, factors.size(), pitch, factors.size() % 2 * half);
    }

    /** Room for the input and for any stage's result, with the padded columns beyond its end. */
    private static int halfOfScratch(Allocator tiles, int[] lengths, int[] order, List<Matrix> factors) {
        int[] pitch = lengths.clone();
        int largest = pitch[0] * pitch[1] * pitch[2] + tiles.panelWidth();
        for (int turn = 0; turn < factors.size(); turn++) {
            int rows = roundUp(factors.get(turn).rows(), tiles.panelHeight());
            pitch[order[turn]] = rows;
            largest = Math.max(largest, pitch[0] * pitch[1] * pitch[2] + rows * tiles.panelWidth());
        }
        return largest;
    }

    /** With rows of zeros up to a whole tile. */
    static Matrix padded(Matrix matrix, Allocator tiles) {
        int rows = roundUp(matrix.rows(), tiles.panelHeight());
        return Matrix.of(rows, matrix.columns(), (i, k) -> i < matrix.rows() ? matrix.get(i, k) : 0);
    }

    private static int roundUp(int length, int piece) {
        return Math.ceilDiv(length, piece) * piece;
    }

    private static int[] places(Shape shape, int[] order, int turns, int[] pitch, int start) {
        int slowest = order[turns % 3];
        int middle = order[(turns + 1) % 3];
        int fastest = order[(turns + 2) % 3];
        int[] places = new int[shape.size()];
        for (int entry = 0; entry < places.length; entry++) {
            int row = shape.index(entry, slowest) * pitch[middle] + shape.index(entry, middle);
            places[entry] = start + row * pitch[fastest] + shape.index(entry, fastest);
        }
        return places;
    }

    int scratchLength() {
        return scratchLength;
    }

    /** Takes at most as many cells as there are lanes, from a first one in each buffer. */
    void apply(double[] in, int inCell, double[] out, int outCell, int count, Vectors scratch) {
        if (hasGaps) {
            scratch.clear(0, inputLength);
        }
        for (int entry = 0; entry < inputs.length; entry++) {
            load(in, inCell * inputs.length + entry, count, scratch, inputs[entry]);
        }
        for (int turn = 0; turn < stages.size(); turn++) {
            Stage stage = stages.get(turn);
            for (int column = 0; column < stage.columns; column += panelWidth) {
                scratch.run(stage.panel, column, column * stage.rows);
            }
        }
        for (int entry = 0; entry < outputs.length; entry++) {
            store(scratch, outputs[entry], out, outCell * outputs.length + entry, count);
        }
    }

    private void load(double[] in, int from, int count, Vectors scratch, int to) {
        for (int lane = 0; lane < lanes; lane++) {
            scratch.set(to, lane, lane < count ? in[from + lane * inputs.length] : 0);
        }
    }

    private void store(Vectors scratch, int from, double[] out, int to, int count) {
        for (int lane = 0; lane < count; lane++) {
            out[to + lane * outputs.length] = scratch.get(from, lane);
        }
    }
}
