package dev.sonine.transform;

import dev.sonine.simd.Matrix;
import dev.sonine.simd.Products;

/**
 * The half turn that swaps the first axis with the third, acting on the real spherical harmonics of one l. Between two
 * swaps a turn about the third axis, which costs next to nothing, becomes one about the first. So any rotation needs no
 * matrix but these, and each lane can have its own. Mirror symmetries cut a matrix into four blocks.
 */
public final class AxisSwap {
    private final int l;

    /** By cosine or sine, and the parity of the output's order. */
    private final Matrix[][] blocks = new Matrix[2][2];

    public AxisSwap(int l) {
        this.l = l;
        // A harmonic is a product of 2l spinors, on each of which the half turn acts as the pair rotation does on (v,
        // w).
        Matrix spinors = PairRotation.block(2 * l);
        for (int sine = 0; sine < 2; sine++) {
            for (int parity = 0; parity < 2; parity++) {
                int out = firstOrder(sine, parity);
                int in = firstInput(sine, parity);
                double scale = sine == 0 ? 2 : -2;
                blocks[sine][parity] = Matrix.of(ordersFrom(out), ordersFrom(in), (row, column) -> {
                    int zeros = (out + row == 0 ? 1 : 0) + (in + column == 0 ? 1 : 0);
                    return scale
                            * Math.sqrt(Math.scalb(1.0, -zeros))
                            * spinors.get(l + out + 2 * row, l + in + 2 * column);
                });
            }
        }
    }

    private static int firstOrder(int sine, int parity) {
        return parity == 1 ? 1 : 2 * sine;
    }

    private int firstInput(int sine, int parity) {
        return firstOrder(sine, (l + sine + parity) % 2);
    }

    private int ordersFrom(int first) {
        return (l - first + 2) / 2;
    }

    /** What the cosine or sine of order {@code in} gives to that of order {@code out}. */
    public double entry(int sine, int out, int in) {
        boolean isZero = (l + sine + out + in) % 2 == 1 || Math.min(out, in) < sine;
        return isZero ? 0 : blocks[sine][out % 2].get((out - sine) / 2, (in - sine) / 2);
    }

    /**
     * Row {@code 2m} of input and output holds the cosine of order m and row {@code 2m + 1} the sine; row 1 is unused.
     */
    public void apply(Products work, int columns, int from, int fromStride, int to, int rowStride, int columnStride) {
        for (int sine = 0; sine < 2; sine++) {
            for (int parity = 0; parity < 2; parity++) {
                Matrix block = blocks[sine][parity];
                int in = from + (2 * firstInput(sine, parity) + sine) * fromStride;
                int out = to + (2 * firstOrder(sine, parity) + sine) * rowStride;
                work.product(block)
                        .size(block.rows(), block.columns(), columns)
                        .from(in, 4 * fromStride)
                        .into(out, 4 * rowStride, columnStride);
            }
        }
    }
}
