package dev.sonine.relaxation;

import static dev.sonine.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.Checks;
import dev.sonine.Draws;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Start;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.system.KineticSystem;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.util.MathArrays;

/** A start's symmetry is found in any direction, and changes no result. */
class SymmetryProperties {
    private static final Basis BASIS = Basis.of(6);

    private static double[] unit(Random random) {
        double[] vector = random.doubles(3, -1, 1).toArray();
        return MathArrays.scale(1 / MathArrays.safeNorm(vector), vector);
    }

    /** Three Maxwellians, whose velocities differ within a space of so many dimensions. */
    private static Start start(Random random, double mass, double[] origin, List<double[]> span) {
        Start sum = Start.empty();
        for (int part = 0; part < 3; part++) {
            double[] velocity = origin;
            for (double[] direction : span) {
                velocity = MathArrays.ebeAdd(
                        velocity, MathArrays.scale(random.nextDouble(-0.7, 0.7) / Math.sqrt(mass), direction));
            }
            sum = sum.plus(Start.maxwellian(random.nextDouble(0.2, 1), velocity, random.nextDouble(0.8, 1.2) / mass));
        }
        return sum;
    }

    @Property(seed = "5", tries = 3)
    void theShortPathEqualsTheGeneralOne(@ForAll Random random) {
        List<Symmetry> byDimensions = List.of(Symmetry.SPHERE, Symmetry.AXIS, Symmetry.MIRROR, Symmetry.NONE);
        for (int dimensions = 0; dimensions <= 3; dimensions++) {
            Mixture gas = Draws.species(random, random.nextInt(1, 3));
            double[] origin = MathArrays.scale(0.03, unit(random));
            List<double[]> span =
                    Stream.generate(() -> unit(random)).limit(dimensions).toList();
            List<Start> starts = IntStream.range(0, gas.size())
                    .mapToObj(a -> start(random, gas.mass(a), origin, span))
                    .toList();
            EvolutionBuilder builder = Evolution.of(gas).frames(random.nextBoolean() ? Frames.OWN : Frames.COMMON);
            double end;
            try (Evolution adaptive = builder.start(BASIS, starts)) {
                IntStream.range(0, 2).forEach(_ -> adaptive.stepTowards(1e9));
                end = adaptive.time();
            }
            builder.stepping(new Stepping.Fixed(end / 6));
            try (Evolution fast = builder.start(BASIS, starts);
                    Evolution general = builder.symmetry(false).start(BASIS, starts)) {
                assertThat(fast.symmetry()).isEqualTo(byDimensions.get(dimensions));
                assertThat(general.symmetry()).isEqualTo(Symmetry.NONE);
                if (dimensions == 1) {
                    assertThat(Math.abs(Checks.dot(fast.symmetryDirection(), span.getFirst())))
                            .isCloseTo(1, within(1e-14));
                }
                assertClose(
                        KineticSystem.join(fast.advanceTo(end).species()),
                        KineticSystem.join(general.advanceTo(end).species()),
                        1e-12);
            }
        }
    }

    @Property(seed = "6", tries = 4)
    void aStartThatMissesByMoreThanRoundOffTakesTheGeneralPath(@ForAll Random random) {
        Distribution f = start(random, 1, new double[3], List.of(unit(random))).project(BASIS);
        double[] disturbed = MathArrays.ebeAdd(f.coefficients(), MathArrays.scale(1e-13, Draws.state(random, BASIS)));
        EvolutionBuilder builder = Evolution.of(Mixture.of(CollisionKernel.hardSpheres()));
        try (Evolution exact = builder.start(0, List.of(f));
                Evolution off = builder.start(0, List.of(Distribution.of(BASIS, f.frame(), disturbed)))) {
            assertThat(exact.symmetry()).isEqualTo(Symmetry.AXIS);
            assertThat(off.symmetry()).isEqualTo(Symmetry.NONE);
        }
    }

    /** Over a span in which accuracy limits the steps, and the stability of the modes that are left out does not. */
    @Property(seed = "7", tries = 3)
    void adaptiveStepsAreThoseOfTheGeneralPath(@ForAll Random random) {
        List<double[]> span =
                Stream.generate(() -> unit(random)).limit(random.nextInt(1, 3)).toList();
        List<Start> start = List.of(start(random, 1, new double[3], span));
        EvolutionBuilder builder = Evolution.of(Mixture.of(CollisionKernel.hardSpheres()));
        try (Evolution fast = builder.start(BASIS, start);
                Evolution general = builder.symmetry(false).start(BASIS, start)) {
            assertClose(
                    KineticSystem.join(fast.advanceTo(0.5).species()),
                    KineticSystem.join(general.advanceTo(0.5).species()),
                    1e-14);
            assertThat(fast.evaluations()).isEqualTo(general.evaluations());
        }
    }
}
