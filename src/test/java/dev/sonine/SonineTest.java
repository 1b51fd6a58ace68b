package dev.sonine;

import static dev.sonine.Population.maxwellian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.collision.MixtureOperator;
import dev.sonine.distribution.Start;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import dev.sonine.grid.GridOperator;
import dev.sonine.grid.GridSpec;
import dev.sonine.grid.Velocities;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What the front door does beyond the command. FrontDoorTest holds the two equal. */
class SonineTest {
    private static final Sonine ARGON = Sonine.of("argon");
    private static final Sonine MAXWELL = Sonine.of(Mixture.of(CollisionKernel.maxwell()));

    private static void refuses(ThrowingCallable call, String... words) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(words);
    }

    private static void asksFor(ThrowingCallable call, String words) {
        assertThatIllegalStateException().isThrownBy(call).withMessageContaining(words);
    }

    /** At unit density the stress of Maxwell molecules decays as exp(-t/2). */
    @Test
    void aGasInLegsFollowsTheExactDecayAndIsReadableOnceClosed() {
        UniformGas gas = MAXWELL.order(6).evolve(List.of(maxwellian(1, new double[] {1.2, 0.9, 0.9})));
        try (gas) {
            assertThat(gas.moments().temperature(0)).isCloseTo(1.2, withinPercentage(1e-10));
            for (double time : new double[] {0.5, 0.5, 0.51, 2}) {
                assertThat(gas.advanceTo(time).moments().temperature(0) - 1)
                        .isCloseTo(0.2 * Math.exp(-time / 2), withinPercentage(1e-4));
            }
            refuses(() -> gas.advanceTo(1), "at least 2");
        }
        assertThat(gas.time()).isEqualTo(2);
        assertThat(gas.moments().temperature()).isCloseTo(1, withinPercentage(1e-10));
        assertThat(gas.warnings()).isEmpty();
        asksFor(() -> gas.advanceTo(3), "closed");
    }

    @Test
    void aLaterTimeThatNeedsAHigherOrderGetsWhatOneCallWouldGive() {
        Sonine spheres = Sonine.of(Mixture.of(CollisionKernel.hardSpheres())).within(5e-3);
        Population[] start = {maxwellian(1, 1), maxwellian(0.1, 6)};
        try (UniformGas legs = spheres.evolve(start);
                UniformGas once = spheres.pool(ForkJoinPool.commonPool()).evolve(start)) {
            int early = legs.advanceTo(1e-3).order();

            assertThat(legs.advanceTo(1).order()).isGreaterThan(early);
            assertThat(legs.errorEstimate()).isLessThanOrEqualTo(5e-3);
            assertThat(legs.species()).isEqualTo(once.advanceTo(1).species());
        }
    }

    @Test
    void aStartHoldsItsTemperatureAsAVariance() {
        Start warm = Start.maxwellian(1e22, new double[3], ARGON.mixture().variance(0, 400));
        try (UniformGas gas = ARGON.order(4).evolve(Population.from(warm), maxwellian(1e22, 300))) {
            assertThat(gas.moments().temperature()).isCloseTo(350, withinPercentage(1e-10));
        }
    }

    @Test
    void theOperatorsHaveTheGasAndTheOrder() {
        Sonine gas = Sonine.of("He", "Ar").model("vhs").order(4);
        Velocities light = Velocities.uniform(-4000, 4000, 12);
        Velocities heavy = Velocities.uniform(-1300, 1300, 12);
        try (GridOperator each = gas.grid(light, heavy);
                GridOperator shared = gas.grid(light);
                MixtureOperator coefficients = gas.operator()) {
            assertThat(each.spec()).isEqualTo(GridSpec.of(gas.mixture(), List.of(light, heavy), 4));
            assertThat(shared.spec().velocities(1)).isEqualTo(light);
            assertThat(coefficients.spec().basis().order()).isEqualTo(4);
            assertThat(coefficients.spec().mixture().kernel(0, 1).isIsotropic()).isTrue();
        }
    }

    /** Xiao et al. (2020) recommend 22.68 µPa s. */
    @Test
    void aPotentialWithAStatedRangeKeepsIt() {
        Sonine potential = ARGON.model("potential");
        Sonine stated = potential.temperatures(250, 350);

        assertThat(stated.transport(300).viscosity()).isCloseTo(22.68e-6, withinPercentage(0.1));
        assertThat(stated.mixture().kernel(0, 0).isPowerLaw()).isFalse();
        refuses(() -> stated.transport(400), "250 K to 350 K");
        asksFor(potential::operator, "temperatures(lowest, highest)");
    }

    @Test
    void itWarnsOfWhatNoEstimateSees() {
        Mixture plasma = Mixture.si()
                .addCharged("e", 9.109e-31, -1)
                .addCharged("p", 1.673e-27, 1)
                .coulombLogarithm(15)
                .build();
        Sonine air = Sonine.of("N2", "Ar").order(8);

        assertThat(Sonine.of(plasma).fractions(1, 1).transport(1e8).warnings())
                .anyMatch(warning -> warning.contains("e moves at 0.22 times the speed of light"));
        assertThat(air.fractions(1, 1).transport(2000).warnings())
                .anyMatch(warning -> warning.contains("vibration of N2"));
        assertThat(air.fractions(0, 1).transport(2000).warnings()).noneMatch(warning -> warning.contains("vibration"));
        try (UniformGas gas = ARGON.order(4).evolve(maxwellian(1.6, 300))) {
            assertThat(gas.warnings()).singleElement().asString().contains("likely in kg/m^3");
        }
    }

    @Test
    void badInputIsRefusedByName() {
        Sonine two = Sonine.of("He", "Ar");

        refuses(() -> Sonine.of("argonne"), "argonne", "xenon", "nitrogen");
        refuses(Sonine::of, "at least one gas");
        refuses(() -> ARGON.model("soft"), "soft", "hard-spheres");
        refuses(() -> Sonine.of("N2").model("potential"), "only noble gases", "N2");
        refuses(() -> ARGON.within(Double.NaN), "tolerance");
        refuses(() -> ARGON.order(65), "65");
        refuses(() -> two.fractions(1), "each of its 2 gases");
        refuses(() -> ARGON.transport(-1), "temperature");
        refuses(() -> ARGON.walls(300, 0), "accommodation");
        refuses(() -> two.drift(300, 1e-19), "one charged gas");
        refuses(ARGON::evolve, "at least one population");
        refuses(() -> two.evolve(maxwellian(1e22, 300)), "names its gas");
        refuses(() -> two.evolve(maxwellian(1e22, 300).of("Xe")), "Xe", "He, Ar");
        refuses(
                () -> two.evolve(
                        maxwellian(1e22, 300).of("He"),
                        maxwellian(1e22, 300).of("He").held()),
                "hold all");
        refuses(() -> ARGON.evolve(maxwellian(1e22, 300).withRotationalTemperature(200)), "is an atom");
        refuses(() -> ARGON.evolve(maxwellian(1e22, 300, 500)), "three");
        refuses(
                () -> ARGON.evolve(Drive.NONE.withField(1, 0, 0), maxwellian(1e22, 300))
                        .advanceTo(1e-7),
                "charge");
        asksFor(() -> two.transport(300), "fractions");
        asksFor(() -> MAXWELL.model("vhs"), "named");
        asksFor(() -> ARGON.within(1e-4).operator(), "order(n)");
    }
}
