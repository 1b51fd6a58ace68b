package dev.sonine.polynomial;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * An eigenvalue and its unit eigenvector of the product with the velocity, cut to a basis. An upwind scheme parts these
 * by the sign of their speed.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Wave(double speed, double[] shape) {
    /**
     * The waves of {@code v = drift + unit ξ} on the first Hermite polynomials of ξ. That product is the Jacobi matrix
     * of the Gauss–Hermite rule of their number, so the speeds are its nodes.
     */
    public static List<Wave> along(int polynomials, double drift, double unit) {
        GaussRule rule = OrthonormalFamily.hermite().gaussRule(polynomials);
        return IntStream.range(0, polynomials)
                .mapToObj(node -> new Wave(
                        drift + unit * rule.node(node),
                        MathArrays.scale(
                                Math.sqrt(rule.weight(node)),
                                OrthonormalFamily.hermite().values(polynomials - 1, rule.node(node)))))
                .toList();
    }

    /** Those that run forward, or the others. */
    public static List<Wave> running(boolean forward, List<Wave> waves) {
        return waves.stream().filter(wave -> (wave.speed >= 0) == forward).toList();
    }

    /** The part of the product that some waves carry, as a symmetric matrix of a size. */
    public static double[][] flux(List<Wave> waves, int size) {
        double[][] flux = new double[size][size];
        for (Wave wave : waves) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; wave.shape[i] != 0 && j < size; j++) {
                    flux[i][j] += wave.speed * wave.shape[i] * wave.shape[j];
                }
            }
        }
        return flux;
    }
}
