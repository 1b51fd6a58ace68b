package dev.sonine.report;

import dev.sonine.dense.Norms;

/**
 * f on a square grid, with the second velocity fastest, in 16 bits a value: {@code f = peak s |s|}, where s is the
 * level over 32767. The square keeps the tails fine enough for a logarithmic map.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Plane(double peak, short[] levels) {
    public static final int SIDE = 49;

    public Plane {
        if (levels.length != SIDE * SIDE) {
            throw new IllegalArgumentException("a plane of " + levels.length + " values");
        }
    }

    static Plane of(double[] values) {
        double peak = Math.max(Double.MIN_NORMAL, Norms.largest(values));
        short[] levels = new short[values.length];
        for (int i = 0; i < values.length; i++) {
            double root = Math.copySign(Math.sqrt(Math.abs(values[i]) / peak), values[i]);
            levels[i] = (short) Math.round(Short.MAX_VALUE * root);
        }
        return new Plane(peak, levels);
    }
}
