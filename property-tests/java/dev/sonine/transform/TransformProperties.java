package dev.sonine.transform;

import static dev.sonine.Checks.assertWithin;
import static dev.sonine.Checks.dot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.Draws;
import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.polynomial.SphericalFunctions;
import dev.sonine.simd.Backend;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Vectors;
import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class TransformProperties {
    private static final OrthonormalFamily HERMITE = OrthonormalFamily.hermite();

    private static Vectors allocate(int size) {
        return Backend.active().allocator(Arena.ofAuto()).allocate(size);
    }

    private static double[] read(Vectors work, int[] positions) {
        return Arrays.stream(positions).mapToDouble(at -> work.get(at, 0)).toArray();
    }

    private static void assertOrthogonal(Matrix block) {
        Matrix gram = Matrix.of(
                block.rows(),
                block.rows(),
                (a, b) -> IntStream.range(0, block.columns())
                        .mapToDouble(k -> block.get(a, k) * block.get(b, k))
                        .sum());
        for (int row = 0; row < block.rows(); row++) {
            double[] unit = new double[block.rows()];
            unit[row] = 1;
            int which = row;
            assertWithin(
                    IntStream.range(0, unit.length)
                            .mapToDouble(k -> gram.get(which, k))
                            .toArray(),
                    unit,
                    4e-15);
        }
    }

    @Property(seed = "1", tries = 15)
    void pairRotationIsOrthogonalAndChangesVariables(@ForAll @IntRange(max = 128) int n, @ForAll Random random) {
        Matrix block = PairRotation.block(n);
        assertOrthogonal(block);
        double v = random.nextDouble(-1, 1);
        double w = random.nextDouble(-1, 1);
        int i = random.nextInt(n + 1);
        double[] mean = HERMITE.values(n, (v + w) / Math.sqrt(2));
        double[] relative = HERMITE.values(n, (v - w) / Math.sqrt(2));
        assertThat(IntStream.rangeClosed(0, n)
                        .mapToDouble(a -> block.get(a, i) * mean[a] * relative[n - a])
                        .sum())
                .isCloseTo(HERMITE.values(n, v)[i] * HERMITE.values(n, w)[n - i], within(1e-14));
    }

    @Example
    void sphericalBlocksAreOrthogonalAtTheHighestDegree() {
        Arrays.stream(SphericalBlocks.build(128, 2, 128, 128)[128]).forEach(TransformProperties::assertOrthogonal);
    }

    /** It keeps the norm, keeps the function, and its transpose undoes it. */
    @Property(seed = "2", tries = 12)
    void sphericalTransformIsAnOrthogonalChangeOfBasis(@ForAll @IntRange(max = 64) int degree, @ForAll Random random) {
        Regions regions = new Regions();
        HermiteLayout hermite = new HermiteLayout(regions.reserve((degree + 1) * (degree + 1)), degree + 1, 1, 0, 1);
        CylinderShell shell =
                new CylinderShell(regions.reserve(CylinderShell.size(degree, degree, 1)), degree, degree, 1);
        SphericalLayout spherical = SphericalLayout.reserve(regions, degree, 1, degree, 1);
        Vectors work = allocate(regions.size());
        int[] modes = IntStream.range(0, (degree + 1) * (degree + 1))
                .filter(at -> at / (degree + 1) + at % (degree + 1) <= degree)
                .toArray();
        double[] c = Draws.numbers(random, modes.length);
        IntStream.range(0, modes.length).forEach(i -> work.broadcast(modes[i], c[i]));
        SphericalTransform transform = new SphericalTransform(degree, 1, degree);

        transform.toSpherical(work, degree, hermite, shell, spherical);

        double radius = 1.3;
        double cosine = random.nextDouble(-1, 1);
        double across = radius * Math.sqrt(1 - cosine * cosine);
        double[] x = HERMITE.values(degree, across * Math.cos(Math.PI * 5 / 7));
        double[] y = HERMITE.values(degree, across * Math.sin(Math.PI * 5 / 7));
        double[] z = HERMITE.values(degree, radius * cosine);
        double value = 0;
        double norm = 0;
        for (int l = degree % 2; l <= degree; l += 2) {
            int n = (degree - l) / 2;
            for (int mu = 0; mu <= 2 * l; mu++) {
                double coefficient = work.get(spherical.position(degree, l) + mu, 0);
                norm += coefficient * coefficient;
                value += coefficient
                        * SphericalFunctions.radial(l, n + 1, radius * radius)[n]
                        * SphericalFunctions.polar(SphericalFunctions.order(mu), l, cosine)[l]
                        * SphericalFunctions.azimuthal(mu, 5, 7);
            }
        }
        double[] products = Arrays.stream(modes)
                .mapToDouble(at ->
                        x[at / (degree + 1)] * y[at % (degree + 1)] * z[degree - at / (degree + 1) - at % (degree + 1)])
                .toArray();
        assertThat(value).isCloseTo(dot(c, products), within(1e-13));
        assertThat(norm / dot(c, c)).isCloseTo(1, within(1e-14));
        work.clear(0, (degree + 1) * (degree + 1));
        transform.toHermite(work, degree, spherical, shell, hermite);
        assertWithin(read(work, modes), c, 1e-14);
    }

    @Property(seed = "3", tries = 25)
    void transposedShiftIsAdjointToShiftThenNodalToHermite(
            @ForAll @IntRange(min = 2, max = 64) int order,
            @ForAll @IntRange(min = 1, max = 9) int meanNodes,
            @ForAll Random random) {
        GaussRule mean = HERMITE.gaussRule(meanNodes);
        GaussRule pair = HERMITE.gaussRule(order + 1 + random.nextInt(3));
        int nodes = pair.size();
        int node = random.nextInt(meanNodes);
        double[] c = Draws.numbers(random, order + 1);
        Vectors work = allocate(400);
        IntStream.rangeClosed(0, order).forEach(i -> work.broadcast(i, c[i]));

        new Shift(order, mean, pair).byParity(node, work, 0, 1, 100);
        work.accumulate(work, 100 + nodes, 100, nodes);
        IntStream.range(0, (nodes + 1) / 2).forEach(y -> work.butterfly(100 + y, 99 + nodes - y, 1));
        NodalToHermite projection = new NodalToHermite(pair, order, order);
        projection.project(work, 0, order, 1, 100, 1, 300, 2, 1);
        projection.project(work, 1, order, 1, 99 + nodes, -1, 301, 2, 1);

        TransposedShift transposed = new TransposedShift(order, mean);
        double[] expected = IntStream.rangeClosed(0, order)
                .mapToDouble(b -> IntStream.rangeClosed(0, order)
                                .mapToDouble(gamma -> c[gamma] * transposed.entry(node, gamma, b))
                                .sum()
                        / mean.weight(node))
                .toArray();
        assertWithin(
                read(work, IntStream.rangeClosed(300, 300 + order).toArray()),
                expected,
                1e-13 / Math.sqrt(mean.weight(node)));
    }

    @Property(seed = "4", tries = 25)
    void radialProductEqualsItsIntegral(
            @ForAll @DoubleRange(min = -2.9, max = 6) double beta,
            @ForAll @IntRange(max = 20) int l,
            @ForAll @IntRange(max = 16) int p,
            @ForAll @IntRange(max = 32) int n) {
        GaussRule rule = OrthonormalFamily.laguerre(l + 0.5 + beta / 2).gaussRule(26);
        OrthonormalFamily laguerre = OrthonormalFamily.laguerre(l + 0.5);
        double integral = IntStream.range(0, rule.size())
                .mapToDouble(
                        i -> rule.weight(i) * laguerre.values(p, rule.node(i))[p] * laguerre.values(n, rule.node(i))[n])
                .sum();
        Matrix matrix = RadialProduct.matrix(beta, l, 33, 33);
        assertThat(matrix.get(p, n))
                .isCloseTo(
                        Math.pow(2, beta / 2) * integral,
                        within(1e-12 * Math.sqrt(matrix.get(p, p) * matrix.get(n, n))));
    }
}
