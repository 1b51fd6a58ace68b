package dev.sonine.collision;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertStopsAllocating;
import static dev.sonine.Checks.assertWithin;
import static dev.sonine.Checks.largest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.sonine.Draws;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;

/** The laws that a mixture's operator obeys, with mass ratios up to 1,000 and a kernel of its own for each pair. */
class MixtureProperties {
    private static final Frame FRAME = Frame.atRest(0.7);

    private static double[] collide(Mixture mixture, Basis basis, Frame frame, double[] f) {
        try (MixtureOperator operator = MixtureOperator.of(mixture, basis)) {
            double[] q = new double[f.length];
            operator.collide(frame, f, q);
            return q;
        }
    }

    private static double[] part(double[] state, Basis basis, int species) {
        return Arrays.copyOfRange(state, species * basis.size(), (species + 1) * basis.size());
    }

    private static double[] joined(double[]... parts) {
        return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
    }

    @Property(seed = "1", tries = 30)
    void eachMassAndTheTotalMomentumAndEnergyAreConserved(
            @ForAll @IntRange(min = 2, max = 14) int order,
            @ForAll @IntRange(min = 2, max = 4) int species,
            @ForAll Random random) {
        Mixture mixture = Draws.species(random, species);
        Basis basis = Basis.of(order);
        double[] f = Draws.numbers(random, species * basis.size());
        assertConserves(mixture, basis, collide(mixture, basis, FRAME, f));
        assertConserves(mixture, basis, Evaluations.asCell(new MixtureSpec(mixture, basis), FRAME, f));
    }

    private static void assertConserves(Mixture mixture, Basis basis, double[] rates) {
        double[] totals = new double[4];
        double momentumScale = 0;
        for (int a = 0; a < mixture.size(); a++) {
            double[] q = part(rates, basis, a);
            double weight = Math.sqrt(mixture.mass(a));
            assertThat(Math.abs(q[0])).isLessThanOrEqualTo(1e-14 * largest(q));
            for (int axis = 0; axis < 3; axis++) {
                totals[axis] += weight * q[1 + axis];
            }
            totals[3] += (q[4] + q[7] + q[9]) / Math.sqrt(3);
            momentumScale = Math.max(momentumScale, weight * largest(q));
        }
        assertWithin(Arrays.copyOf(totals, 3), new double[3], 1e-14 * momentumScale);
        assertThat(Math.abs(totals[3])).isLessThanOrEqualTo(1e-14 * largest(rates));
    }

    @Property(seed = "2", tries = 12)
    void oneGasUnderTwoLabelsIsOneGas(@ForAll @IntRange(min = 2, max = 14) int order, @ForAll Random random) {
        CollisionKernel kernel = Draws.kernel(random);
        Basis basis = Basis.of(order);
        double[] first = Draws.state(random, basis);
        double[] second = Draws.state(random, basis);
        Mixture twins =
                Mixture.withoutUnits().add("A", 7, kernel).add("B", 7, kernel).build();
        double[] q = collide(twins, basis, FRAME, joined(first, second));
        assertClose(
                MathArrays.ebeAdd(part(q, basis, 0), part(q, basis, 1)),
                collide(Mixture.of(kernel), basis, FRAME, MathArrays.ebeAdd(first, second)),
                1e-12);
    }

    /** From this order on a turned state has another layout, and so the scale for unequal masses another loop. */
    @Example
    void lowModesOfAHighOrderAreThoseOfALowOne() {
        Random random = new Random(3);
        Mixture mixture = Mixture.withoutUnits()
                .add("A", 1, CollisionKernel.hardSpheres())
                .add("B", 3, CollisionKernel.hardSpheres())
                .build();
        Basis low = Basis.of(14);
        Basis high = Basis.of(28);
        double[] first = Draws.state(random, low);
        double[] second = Draws.state(random, low);
        double[] expected = collide(mixture, low, FRAME, joined(first, second));
        double[] q = collide(
                mixture, high, FRAME, joined(Arrays.copyOf(first, high.size()), Arrays.copyOf(second, high.size())));
        for (int a = 0; a < 2; a++) {
            assertClose(Arrays.copyOf(part(q, high, a), low.size()), part(expected, low, a), 1e-12);
        }
    }

    @Property(seed = "3", tries = 12)
    void theOrderOfTheSpeciesDoesNotMatter(@ForAll @IntRange(min = 2, max = 10) int order, @ForAll Random random) {
        Mixture mixture = Draws.species(random, 3);
        Basis basis = Basis.of(order);
        Mixture.Builder reversed = Mixture.withoutUnits();
        for (int a = 2; a >= 0; a--) {
            reversed.add(mixture.label(a), mixture.mass(a), mixture.kernel(a, a));
            for (int b = 2; b > a; b--) {
                reversed.pair(mixture.label(a), mixture.label(b), mixture.kernel(a, b));
            }
        }
        double[] f = Draws.numbers(random, 3 * basis.size());
        double[] q = collide(mixture, basis, FRAME, f);
        double[] other = collide(
                reversed.build(),
                basis,
                mixture.frame(2, FRAME),
                joined(part(f, basis, 2), part(f, basis, 1), part(f, basis, 0)));
        for (int a = 0; a < 3; a++) {
            assertClose(part(other, basis, 2 - a), part(q, basis, a), 1e-12);
        }
    }

    /** The Maxwellians are not the frame's, so every mode takes part, and only the truncation is left. */
    @Property(seed = "4", tries = 8)
    void commonMaxwelliansAreStationary(@ForAll Random random) {
        Mixture mixture = Draws.species(random, 2);
        Basis basis = Basis.of(16);
        double slowest = Math.min(FRAME.temperature(), mixture.frame(1, FRAME).temperature());
        double[] drift = random.doubles(3, -0.1 * Math.sqrt(slowest), 0.1 * Math.sqrt(slowest))
                .toArray();
        double[] densities = random.doubles(2, 0.1, 1).toArray();
        try (MixtureOperator operator = MixtureOperator.of(mixture, basis)) {
            List<Distribution> gas = IntStream.range(0, 2)
                    .mapToObj(a -> Start.maxwellian(
                                    densities[a],
                                    drift,
                                    0.97 * mixture.frame(a, FRAME).temperature())
                            .project(basis, mixture.frame(a, FRAME)))
                    .toList();
            for (Distribution rates : operator.collide(gas)) {
                assertThat(largest(rates.coefficients())).isLessThan(1e-12 * operator.rateBound(FRAME, densities));
            }
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> operator.collide(
                            List.of(gas.getFirst(), gas.getLast().in(basis, Frame.atRest(1e-9)))))
                    .withMessageContaining("gas1 is in");
        }
    }

    @Property(seed = "5", tries = 10)
    void theLinearisedOperatorIsSymmetricAndNonPositive(
            @ForAll @IntRange(min = 2, max = 5) int order, @ForAll Random random) {
        Basis basis = Basis.of(order);
        double[] densities = random.doubles(2, 0.01, 1).toArray();
        int size = 2 * basis.size();
        try (MixtureOperator operator = MixtureOperator.of(Draws.species(random, 2), basis)) {
            RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
            double bound = operator.rateBound(FRAME, densities);
            for (int column = 0; column < size; column++) {
                double[] h = new double[size];
                double[] q = new double[size];
                h[column] = Math.sqrt(densities[column / basis.size()]);
                operator.linearized(FRAME, densities, h, q);
                for (int row = 0; row < size; row++) {
                    matrix.setEntry(row, column, q[row] / Math.sqrt(densities[row / basis.size()]) / bound);
                }
            }
            assertThat(matrix.subtract(matrix.transpose()).getNorm1()).isLessThan(1e-12 * matrix.getNorm1());
            // The shift keeps the zeros from stalling the eigenvalue iteration.
            RealMatrix shifted = matrix.add(matrix.transpose())
                    .scalarMultiply(0.5)
                    .add(MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(2));
            double[] eigenvalues = Arrays.stream(new EigenDecompositionSymmetric(shifted).getEigenvalues())
                    .map(value -> 2 - value)
                    .sorted()
                    .toArray();
            assertWithin(Arrays.copyOf(eigenvalues, 6), new double[6], 1e-13);
            assertThat(eigenvalues[6]).isGreaterThan(1e-11);
            assertThat(eigenvalues[size - 1]).isLessThanOrEqualTo(1);
        }
    }

    @Property(seed = "6", tries = 10)
    void batchesThreadsAndTheBilinearFormAgreeWithQ(
            @ForAll @IntRange(min = 2, max = 14) int order, @ForAll Random random) {
        MixtureSpec spec = new MixtureSpec(Draws.species(random, 2), Basis.of(order));
        int size = spec.size();
        double[] temperatures = random.doubles(3, 0.1, 10).toArray();
        double[] f = Draws.numbers(random, size);
        double[] g = Draws.numbers(random, size);
        double[] sum = MathArrays.ebeAdd(f, g);
        try (ForkJoinPool pool = new ForkJoinPool(3);
                MixtureOperator operator = MixtureOperator.of(spec, pool)) {
            double[] q = new double[size];
            operator.collide(Frame.atRest(temperatures[1]), g, q);
            assertThat(q).isEqualTo(collide(spec.mixture(), spec.basis(), Frame.atRest(temperatures[1]), g));
            double[] batch = new double[3 * size];
            operator.collideCells(temperatures, joined(f, g, sum), batch);
            assertClose(Arrays.copyOfRange(batch, size, 2 * size), q, 1e-13);

            Arrays.fill(temperatures, FRAME.temperature());
            operator.collideCells(temperatures, joined(f, g, sum), batch);
            operator.collide(FRAME, f, g, q);
            assertClose(
                    q,
                    IntStream.range(0, size)
                            .mapToDouble(i -> (batch[2 * size + i] - batch[i] - batch[size + i]) / 2)
                            .toArray(),
                    1e-12);
        }
    }

    @Example
    void aWarmOperatorAllocatesNothing() {
        Random random = new Random(1);
        try (MixtureOperator operator = MixtureOperator.of(Draws.species(random, 2), Basis.of(6))) {
            double[] f = Draws.numbers(random, operator.spec().size());
            double[] q = new double[f.length];
            double[] temperatures = {2};
            double[] densities = {1, 2};
            assertStopsAllocating(() -> {
                operator.collide(FRAME, f, q);
                operator.linearized(FRAME, densities, f, q);
                operator.collideCells(temperatures, f, q);
            });
        }
    }
}
