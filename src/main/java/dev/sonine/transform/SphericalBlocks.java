package dev.sonine.transform;

import dev.sonine.polynomial.Factorials;
import dev.sonine.simd.Matrix;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Builds the blocks between the cylinder Hermite and the spherical Laguerre basis. Within one degree an orthogonal
 * polynomial is fixed by its leading term, here {@code (-r²)^n} times a solid harmonic. Expanding that in
 * {@code ρ^(m+2ν) z^k} cancels heavily, so it is done in integers, and every entry is good to a few ulps at any degree.
 */
public final class SphericalBlocks {
    private SphericalBlocks() {}

    /** The lowest l that goes with a degree and an order m. */
    public static int firstL(int degree, int m) {
        return m + (degree - m) % 2;
    }

    /**
     * Blocks by degree and m. Their rows are l and their columns the plane degree s, both rising in steps of two. The
     * cylinder functions have positive leading coefficients.
     */
    public static Matrix[][] build(int maxDegree, int degreeStep, int maxL, int maxOrder) {
        Matrix[][] blocks = new Matrix[maxDegree + 1][];
        for (int degree = 0; degree <= maxDegree; degree += degreeStep) {
            int topL = Math.min(degree, maxL);
            blocks[degree] = new Matrix[Math.min(topL, maxOrder) + 1];
            for (int m = 0; m < blocks[degree].length; m++) {
                blocks[degree][m] = new Matrix((topL - firstL(degree, m) + 2) / 2, (degree - m) / 2 + 1);
            }
        }
        for (int l = 0; l <= Math.min(maxL, maxDegree); l += degreeStep) {
            for (int m = 0; m <= Math.min(l, maxOrder); m++) {
                BigInteger[] leading = solidHarmonic(l, m);
                for (int degree = l; degree <= maxDegree; degree += 2) {
                    fillRow(blocks[degree][m], (l - m) / 2, leading, degree, m);
                    leading = timesMinusRadiusSquared(leading);
                }
            }
        }
        return blocks;
    }

    private static BigInteger[] solidHarmonic(int l, int m) {
        BigInteger[] terms = new BigInteger[(l - m) / 2 + 1];
        terms[0] = Factorials.exact(l)
                .divide(Factorials.exact(m).multiply(Factorials.exact(l - m)))
                .shiftLeft(l - m);
        for (int nu = 1; nu < terms.length; nu++) {
            long k = l - m - 2L * nu;
            terms[nu] = terms[nu - 1]
                    .multiply(BigInteger.valueOf(-(k + 1) * (k + 2)))
                    .divide(BigInteger.valueOf(4L * nu * (nu + m)));
        }
        return terms;
    }

    private static BigInteger[] timesMinusRadiusSquared(BigInteger[] terms) {
        BigInteger[] product = Arrays.copyOf(terms, terms.length + 1);
        product[terms.length] = BigInteger.ZERO;
        for (int nu = terms.length; nu > 0; nu--) {
            product[nu] = product[nu].add(terms[nu - 1]).negate();
        }
        product[0] = terms[0].negate();
        return product;
    }

    private static void fillRow(Matrix block, int row, BigInteger[] leading, int degree, int m) {
        double[] entries = new double[leading.length];
        double largest = 0;
        for (int nu = 0; nu < entries.length; nu++) {
            int k = degree - m - 2 * nu;
            double squaredNorm = Factorials.factorial(nu) * Factorials.factorial(nu + m) * Factorials.factorial(k);
            entries[nu] = leading[nu].doubleValue() * Math.sqrt(Math.scalb(squaredNorm, -k));
            largest = Math.max(largest, Math.abs(entries[nu]));
        }
        double sum = 0;
        for (int nu = 0; nu < entries.length; nu++) {
            entries[nu] = Math.scalb(entries[nu], -Math.getExponent(largest));
            sum += entries[nu] * entries[nu];
        }
        for (int nu = 0; nu < entries.length; nu++) {
            block.set(row, nu, entries[nu] / Math.sqrt(sum));
        }
    }
}
