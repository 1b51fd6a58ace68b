package dev.sonine.transform;

import dev.sonine.simd.Matrix;

/**
 * The half turn that swaps the first axis with the third, acting on the real spherical harmonics of one l. Between two
 * swaps a turn about the third axis becomes one about the first, which gives a harmonic's Fourier series in the polar
 * angle.
 */
public final class AxisSwap {
    private final int l;

    /** A harmonic is a product of 2l spinors, on each of which the half turn acts as the pair rotation does. */
    private final Matrix spinors;

    public AxisSwap(int l) {
        this.l = l;
        spinors = PairRotation.block(2 * l);
    }

    /** What the cosine or sine of order {@code in} gives to that of order {@code out}. */
    public double entry(int sine, int out, int in) {
        if ((l + sine + out + in) % 2 == 1 || Math.min(out, in) < sine) {
            return 0;
        }
        int zeros = (out == 0 ? 1 : 0) + (in == 0 ? 1 : 0);
        return (sine == 0 ? 2 : -2) * Math.sqrt(Math.scalb(1.0, -zeros)) * spinors.get(l + out, l + in);
    }
}
