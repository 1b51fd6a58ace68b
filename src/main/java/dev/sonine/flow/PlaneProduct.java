package dev.sonine.flow;

import dev.sonine.simd.Allocator;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Schedule;
import dev.sonine.simd.Vectors;

/**
 * Multiplies one cell by a matrix along its slowest axis. The lanes run along the planes across that axis, so the
 * values are copied as they lie. Rows and columns are padded to whole tiles, as in {@link AxisProducts}.
 */
final class PlaneProduct {
    private final int plane;
    private final int planesIn;
    private final int planesOut;
    private final int panelWidth;

    /** The vectors of a plane, and one more, so that the planes do not all fall in the same cache sets. */
    private final int pitch;

    private final Schedule panel;
    private final int scratchLength;

    /** @param plane the values in one */
    PlaneProduct(Allocator tiles, Matrix matrix, int plane) {
        this.plane = plane;
        planesIn = matrix.columns();
        planesOut = matrix.rows();
        panelWidth = tiles.panelWidth();
        pitch = Math.ceilDiv(plane, tiles.lanes() * panelWidth) * panelWidth + 1;
        Matrix padded = AxisProducts.padded(matrix, tiles);
        panel = Schedule.record(
                tiles,
                products -> products.product(padded)
                        .size(padded.rows(), planesIn, panelWidth)
                        .from(0, pitch)
                        .into(planesIn * pitch, pitch, 1));
        scratchLength = (planesIn + padded.rows()) * pitch;
    }

    int scratchLength() {
        return scratchLength;
    }

    /** From a cell of one buffer to a cell of another. */
    void apply(double[] in, int inCell, double[] out, int outCell, Vectors scratch) {
        for (int i = 0; i < planesIn; i++) {
            scratch.read(in, ((long) inCell * planesIn + i) * plane, plane, i * pitch);
        }
        for (int column = 0; column < pitch - 1; column += panelWidth) {
            scratch.run(panel, column, column);
        }
        for (int i = 0; i < planesOut; i++) {
            scratch.write((planesIn + i) * pitch, out, ((long) outCell * planesOut + i) * plane, plane);
        }
    }
}
