package dev.sonine.transform;

import dev.sonine.polynomial.Factorials;
import dev.sonine.simd.Matrix;
import java.math.BigInteger;

/**
 * The change from two velocities {@code (v, w)} to {@code x = (v + w)/√2} and {@code y = (v - w)/√2} along one axis:
 * {@code h_i(v) h_(n-i)(w) = Σ_a block(n)[a][i] h_a(x) h_(n-a)(y)}. Each block is orthogonal.
 */
public final class PairRotation {
    private PairRotation() {}

    public static Matrix block(int n) {
        Matrix block = new Matrix(n + 1, n + 1);
        for (int i = 0; 2 * i <= n; i++) {
            // The coefficients of y^b in (1 + y)^i (1 - y)^(n-i) cancel heavily, so they are formed in integers.
            BigInteger previous = BigInteger.ZERO;
            BigInteger current = BigInteger.ONE;
            for (int b = 0; b <= n; b++) {
                double scale = Math.scalb(Factorials.binomial(n, i) / Factorials.binomial(n, b), -n);
                double entry = current.doubleValue() * Math.sqrt(scale);
                block.set(n - b, i, entry);
                block.set(n - b, n - i, b % 2 == 0 ? entry : -entry);
                BigInteger next = current.multiply(BigInteger.valueOf(2L * i - n))
                        .subtract(previous.multiply(BigInteger.valueOf(n - b + 1L)))
                        .divide(BigInteger.valueOf(b + 1L));
                previous = current;
                current = next;
            }
        }
        return block;
    }

    /** The weight of {@code h_a(x) h_b(y)} in {@code h_(a+b)(v) h_0(w)}: all that a test function of v alone needs. */
    public static double testWeight(int a, int b) {
        return Math.sqrt(Math.scalb(Factorials.binomial(a + b, a), -(a + b)));
    }
}
