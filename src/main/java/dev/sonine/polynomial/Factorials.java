package dev.sonine.polynomial;

import java.math.BigInteger;

/** Factorials and their relatives, formed in integers and rounded once. */
public final class Factorials {
    /** 170! is the last that a double holds. */
    private static final int COUNT = 171;

    private static final BigInteger[] EXACT = new BigInteger[COUNT];
    private static final double[] ROUNDED = new double[COUNT];
    private static final double[] HALF_INTEGER_GAMMA = new double[COUNT];

    static {
        BigInteger oddProduct = BigInteger.ONE;
        for (int n = 0; n < COUNT; n++) {
            EXACT[n] = n == 0 ? BigInteger.ONE : EXACT[n - 1].multiply(BigInteger.valueOf(n));
            ROUNDED[n] = EXACT[n].doubleValue();
            int excess = Math.max(0, oddProduct.bitLength() - 1000);
            HALF_INTEGER_GAMMA[n] =
                    Math.scalb(oddProduct.shiftRight(excess).doubleValue(), excess - n) * Math.sqrt(Math.PI);
            oddProduct = oddProduct.multiply(BigInteger.valueOf(2L * n + 1));
        }
    }

    private Factorials() {}

    public static BigInteger exact(int n) {
        return EXACT[n];
    }

    public static double factorial(int n) {
        return ROUNDED[n];
    }

    /** {@code Γ(n + 1/2)}. */
    public static double gammaHalf(int n) {
        return HALF_INTEGER_GAMMA[n];
    }

    public static double binomial(int n, int k) {
        return ROUNDED[n] / (ROUNDED[k] * ROUNDED[n - k]);
    }

    /** {@code x (x + 1) … (x + n - 1)}. */
    public static double rising(double x, int n) {
        double product = 1;
        for (int i = 0; i < n; i++) {
            product *= x + i;
        }
        return product;
    }
}
