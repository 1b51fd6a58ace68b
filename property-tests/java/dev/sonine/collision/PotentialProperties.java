package dev.sonine.collision;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertStopsAllocating;
import static dev.sonine.Checks.dot;
import static dev.sonine.Checks.largest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.CrossSections;
import dev.sonine.gas.Interaction;
import dev.sonine.gas.Potential;
import dev.sonine.model.InnerBlocks;
import dev.sonine.simd.Matrix;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** The operator on kernels that are no power law. */
class PotentialProperties {
    private static final Potential LENNARD_JONES = Potential.lennardJones(1, 1);

    /** A step, a narrow resonance and a fall. */
    private static final CrossSections JAGGED = CrossSections.isotropic(
            new double[] {0.1, 1, 1.01, 3, 3.001, 3.002, 40, 40.1, 100},
            new double[] {1, 1, 3, 3, 300, 3, 3, 0.3, 0.3});

    private static Interaction interaction(boolean potential) {
        return potential ? LENNARD_JONES : JAGGED;
    }

    private static double[] entries(Matrix[] blocks) {
        return Arrays.stream(blocks)
                .flatMapToDouble(block -> IntStream.range(0, block.rows() * block.columns())
                        .mapToDouble(i -> block.get(i % block.rows(), i / block.rows())))
                .toArray();
    }

    @Property(tries = 12)
    void collisionsConserveAndTheLinearisedOperatorDamps(
            @ForAll boolean potential,
            @ForAll @IntRange(min = 2, max = 9) int order,
            @ForAll @DoubleRange(min = 0.3, max = 30) double temperature,
            @ForAll long seed) {
        Basis basis = Basis.of(order);
        Random random = new Random(seed);
        double[] f = random.doubles(basis.size(), -1, 1).toArray();
        double[] g = random.doubles(basis.size(), -1, 1).toArray();
        double[] q = new double[f.length];
        try (CollisionOperator operator =
                CollisionOperator.of(interaction(potential).kernelWithoutUnits(0.3, 30), basis)) {
            Frame frame = Frame.atRest(temperature);
            operator.collide(frame, f, q);
            double energy = q[basis.indexOf(2, 0, 0)] + q[basis.indexOf(0, 2, 0)] + q[basis.indexOf(0, 0, 2)];
            double[] invariants = {
                q[0], q[basis.indexOf(1, 0, 0)], q[basis.indexOf(0, 1, 0)], q[basis.indexOf(0, 0, 1)], energy
            };
            assertThat(largest(invariants)).isLessThan(1e-13 * largest(q));
            operator.linearized(frame, f, q);
            double mixed = dot(g, q);
            double scale = -dot(f, q);
            assertThat(scale).isPositive();
            operator.linearized(frame, g, q);
            assertThat(dot(f, q)).isCloseTo(mixed, within(1e-12 * scale));
        }
    }

    /** The table over a range and the plain sum at one temperature share no nodes. */
    @Property(tries = 10)
    void theTableOverARangeIsThePlainIntegral(
            @ForAll boolean potential,
            @ForAll @IntRange(min = 2, max = 32) int order,
            @ForAll @DoubleRange(min = 0.3, max = 3) double temperature) {
        InnerBlocks table = new InnerBlocks(interaction(potential).kernelWithoutUnits(0.3, 3), order, true);
        Matrix[] blocks = table.fill(2 * temperature, InnerBlocks.zeros(order));
        CollisionKernel narrow = interaction(potential).kernelWithoutUnits(temperature, temperature);
        assertClose(entries(blocks), entries(InnerBlocks.at(narrow, order, true, 2 * temperature)), 1e-9);
    }

    @Example
    void cellsOfAConstantCrossSectionAreHardSpheres() {
        Basis basis = Basis.of(7);
        CollisionKernel table = CrossSections.isotropic(new double[] {1, 2}, new double[] {1, 1})
                .kernelWithoutUnits(0.5, 40);
        double[] temperatures = {0.5, 3, 40};
        double[] f = new Random(1).doubles(3L * basis.size(), -1, 1).toArray();
        double[] q = new double[f.length];
        double[] expected = new double[f.length];
        try (CollisionOperator operator = CollisionOperator.of(table, basis);
                CollisionOperator spheres = CollisionOperator.of(CollisionKernel.hardSpheres(), basis)) {
            spheres.collideCells(temperatures, f, expected);
            assertStopsAllocating(() -> operator.collideCells(temperatures, f, q));
            assertClose(q, expected, 1e-10);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> operator.collideCells(new double[] {1, 41, 1}, f, q))
                    .withMessageContaining("the temperature 41 is outside the range from 0.5 to 40");
        }
    }
}
