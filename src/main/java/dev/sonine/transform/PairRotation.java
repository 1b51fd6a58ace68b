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

    /**
     * The blocks of every degree for {@code x = v cos φ + w sin φ} and {@code y = v sin φ - w cos φ}. Each follows from
     * the last by raising v and w in the right proportion, which keeps errors from growing, as raising one alone would
     * not.
     */
    public static Matrix[] blocks(int maxDegree, double cosine, double sine) {
        Matrix[] blocks = new Matrix[maxDegree + 1];
        for (int n = 0; n <= maxDegree; n++) {
            blocks[n] = n == 0 || cosine == sine ? block(n) : raised(blocks[n - 1], cosine, sine);
        }
        return blocks;
    }

    private static Matrix raised(Matrix last, double cosine, double sine) {
        int n = last.rows();
        Matrix.Entries old = (a, i) -> a < 0 || i < 0 || a == n || i == n ? 0 : last.get(a, i);
        return Matrix.of(n + 1, n + 1, (a, i) -> {
            double byV = cosine * Math.sqrt(a) * old.at(a - 1, i - 1) + sine * Math.sqrt(n - a) * old.at(a, i - 1);
            double byW = sine * Math.sqrt(a) * old.at(a - 1, i) - cosine * Math.sqrt(n - a) * old.at(a, i);
            return (Math.sqrt(i) * byV + Math.sqrt(n - i) * byW) / n;
        });
    }

    /** The weight of {@code h_a(x) h_b(y)} in {@code h_(a+b)(v) h_0(w)}: all that a test function of v alone needs. */
    public static double testWeight(int a, int b) {
        return Math.sqrt(Math.scalb(Factorials.binomial(a + b, a), -(a + b)));
    }
}
