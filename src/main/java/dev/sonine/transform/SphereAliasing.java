package dev.sonine.transform;

import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.polynomial.SphericalFunctions;
import dev.sonine.simd.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a {@link SphereGrid#isOneDegreeShort() grid that is one degree short} gets wrong: only the integrals of three
 * harmonics that all have the highest l. Those are sparse, so adding their errors costs far less than the extra ring
 * and the extra nodes on every ring.
 */
public final class SphereAliasing {
    private record Term(int first, int second, int result, double error) {}

    /** The harmonics of one l on a grid, by node and then m or μ. */
    private record Quadrature(GaussRule latitudes, Matrix polar, Matrix azimuthal) {
        static Quadrature of(int l, int latitudes, int quadrantNodes) {
            GaussRule rule = OrthonormalFamily.legendre().gaussRule(latitudes);
            Matrix polar = Matrix.of(latitudes, l + 1, (node, m) -> SphericalFunctions.polar(m, l, rule.node(node))[l]);
            int nodes = 4 * quadrantNodes;
            return new Quadrature(
                    rule,
                    polar,
                    Matrix.of(nodes, 2 * l + 1, (node, mu) -> SphericalFunctions.azimuthal(mu, 2 * node + 1, nodes)));
        }

        double integral(int a, int b, int c) {
            double overLatitudes = 0;
            for (int i = 0; i < polar.rows(); i++) {
                overLatitudes += latitudes.weight(i)
                        * polar.get(i, SphericalFunctions.order(a))
                        * polar.get(i, SphericalFunctions.order(b))
                        * polar.get(i, SphericalFunctions.order(c));
            }
            double overRing = 0;
            for (int node = 0; node < azimuthal.rows(); node++) {
                overRing += azimuthal.get(node, a) * azimuthal.get(node, b) * azimuthal.get(node, c);
            }
            return overLatitudes * overRing * 2 * Math.PI / azimuthal.rows();
        }
    }

    private final Term[] terms;

    public SphereAliasing(SphereGrid grid) {
        int l = grid.maxL;
        Quadrature coarse = Quadrature.of(l, grid.latitudes, grid.quadrantNodes());
        Quadrature exact = Quadrature.of(l, grid.latitudes + 1, grid.quadrantNodes() + 1);
        List<Term> found = new ArrayList<>();
        for (int a = 0; a <= 2 * l; a++) {
            for (int b = 0; b <= a; b++) {
                for (int c : partners(a, b, l)) {
                    found.add(
                            new Term(a, b, c, (a == b ? 1 : 2) * (exact.integral(a, b, c) - coarse.integral(a, b, c))));
                }
            }
        }
        terms = found.toArray(Term[]::new);
    }

    /** The modes in the product of two: at the sum and the difference of their orders, and at the sum's alias. */
    private static int[] partners(int a, int b, int l) {
        int sum = SphericalFunctions.order(a) + SphericalFunctions.order(b);
        boolean sine = isSine(a) != isSine(b);
        return IntStream.of(sum, SphericalFunctions.order(a) - SphericalFunctions.order(b), 3 * l - sum)
                .filter(m -> m <= l && (m > 0 || !sine))
                .map(m -> m == 0 || sine ? 2 * m : 2 * m - 1)
                .distinct()
                .toArray();
    }

    private static boolean isSine(int mu) {
        return mu > 0 && mu % 2 == 0;
    }

    /** For a function with these harmonics of the highest l, writes what the grid misses of its square's. */
    public void missingOfSquare(double[] harmonics, double[] missing) {
        Arrays.fill(missing, 0);
        for (Term term : terms) {
            missing[term.result] += term.error * harmonics[term.first] * harmonics[term.second];
        }
    }
}
