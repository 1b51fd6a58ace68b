package dev.sonine.shock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.distribution.Moments;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Potential;
import dev.sonine.io.text.Resources;
import dev.sonine.relaxation.Frames;
import dev.sonine.transport.Transport;
import dev.sonine.verify.Verification;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("deprecation") // Released calls must keep working.
class ShockTest {
    private static final Mixture SPHERES = Mixture.of(CollisionKernel.hardSpheres());
    private static final Mixture HELIUM_ARGON = Mixture.si()
            .add("helium", Gas.named("helium"))
            .add("argon", Gas.named("argon"))
            .build();
    private static final Shock MACH_3 = Shock.solve(ShockSpec.of(SPHERES, 3, 1, 1));
    private static final Shock MIXED =
            Shock.solve(ShockSpec.of(HELIUM_ARGON, 2, 1e22, 300, 0.4, 0.6).withOrder(9));

    @Test
    void hardSpheresMatchAnIndependentSolution() {
        List<String> rows = Resources.text(Verification.class, "shock-hard-spheres-3.csv")
                .lines()
                .skip(2)
                .toList();
        assertThat(rows).hasSize(33);
        for (String line : rows) {
            double[] row = Arrays.stream(line.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            FlowState gas = MACH_3.at(row[0]);
            double[] ours = {
                row[0],
                (gas.density() - 1) / 2,
                (gas.temperatureAlong() - 1) * 3 / 8,
                (gas.temperatureAcross() - 1) * 3 / 8
            };
            assertThat(ours).containsExactly(row, within(Math.min(5e-4, MACH_3.errorEstimate())));
        }
        assertThat(MACH_3.errorEstimate()).isLessThan(5e-4);
        assertThat(MACH_3.warnings()).isEmpty();
        assertThat(MACH_3.meanFreePath()).isCloseTo(Math.sqrt(0.5), within(1e-12));
    }

    @Test
    void theTemperatureAlongTheFlowHasItsExactPeak() {
        assertThat(MACH_3.peak(FlowState::temperatureAlong).value()).isCloseTo(48.0 * 48 / 540, within(1e-3));
    }

    @Test
    void theTableRisesThroughTheHalfWayDensityFromOneEndStateToTheOther() {
        double[] x = MIXED.positions();
        assertThat(x).hasSizeGreaterThan(400).isSorted().doesNotHaveDuplicates().contains(0.0);
        assertThat(MIXED.at(0).density()).isCloseTo(1e22 * (1 + 16.0 / 7) / 2, withinPercentage(1e-9));
        assertThat(MIXED.at(x[0]).temperature()).isCloseTo(300, within(0.01));
        assertThat(MIXED.at(Double.POSITIVE_INFINITY).temperature()).isCloseTo(300 * 133.0 / 64, within(0.01));
    }

    @Test
    void theFluxesAreConstant() {
        for (Shock shock : List.of(MACH_3, MIXED)) {
            double[] ahead = fluxes(shock, shock.positions()[0]);
            for (double x : shock.positions()) {
                double[] here = fluxes(shock, x);
                Arrays.setAll(here, i -> here[i] / ahead[i]);
                assertThat(here).containsExactly(new double[] {1, 1, 1}, within(1e-6));
            }
        }
    }

    private static double[] fluxes(Shock shock, double x) {
        Mixture mixture = shock.spec().mixture();
        double mass = 0;
        for (int a = 0; a < mixture.size(); a++) {
            mass += mixture.mass(a) * shock.at(x, a).density();
        }
        FlowState gas = shock.at(x);
        double u = gas.velocity();
        double nk = gas.density() * mixture.boltzmann();
        double enthalpy = nk * (1.5 * gas.temperature() + gas.temperatureAlong());
        return new double[] {
            mass * u, mass * u * u + nk * gas.temperatureAlong(), u * (mass * u * u / 2 + enthalpy) + gas.heatFlux()
        };
    }

    @Test
    void aDistributionHasTheMomentsOfTheProfile() {
        double x = -MIXED.meanFreePath();
        for (int a = 0; a < 2; a++) {
            Moments moments = MIXED.distribution(x, a).moments();
            FlowState state = MIXED.at(x, a);
            double[] ratios = {
                moments.density() / state.density(),
                moments.velocity(0) / state.velocity(),
                HELIUM_ARGON.temperature(a, moments.temperature(0)) / state.temperatureAlong(),
                HELIUM_ARGON.temperature(a, moments.temperature(2)) / state.temperatureAcross(),
                HELIUM_ARGON.mass(a) * moments.heatFlux(0) / state.heatFlux()
            };
            assertThat(ratios).containsExactly(new double[] {1, 1, 1, 1, 1}, within(1e-9));
        }
        assertThat(MACH_3.distribution(-40, 0).valueAt(Math.sqrt(15), 0, 0))
                .isCloseTo(Math.pow(2 * Math.PI, -1.5), withinPercentage(1e-3));
    }

    /** Taylor's profile is Navier–Stokes' to first order in the strength, and so the distance falls in proportion. */
    @Test
    void aWeakShockTendsToTheNavierStokesProfile() {
        double weakest = distanceFromTaylor(1.05);
        assertThat(weakest).isLessThan(5e-3).isLessThan(0.6 * distanceFromTaylor(1.1));
    }

    private static double distanceFromTaylor(double mach) {
        Shock shock = Shock.solve(ShockSpec.of(SPHERES, mach, 1, 1).withOrder(8));
        FlowState ahead = shock.upstream();
        FlowState behind = shock.downstream();
        Transport transport = Transport.of(CollisionKernel.hardSpheres(), 8, (1 + behind.temperature()) / 2);
        double diffusivity =
                (4 * transport.viscosity() / 3 + 4 * transport.conductivity() / 15) * 2 / (1 + behind.density());
        double width = 1.5 * diffusivity / (ahead.velocity() - behind.velocity());
        assertThat(shock.inverseThickness()).isCloseTo(shock.meanFreePath() / (2 * width), withinPercentage(1));
        return Arrays.stream(shock.positions())
                .map(x -> (shock.at(x).density() - 1) / (behind.density() - 1) - (1 + Math.tanh(x / width)) / 2)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    @Test
    void anAbsentSpeciesChangesNothing() {
        Mixture argon = Mixture.si().add("argon", Gas.named("argon")).build();
        Shock alone = Shock.solve(ShockSpec.of(argon, 2, 1e22, 300).withOrder(8));
        Shock mixed = Shock.solve(ShockSpec.of(HELIUM_ARGON, 2, 1e22, 300, 0, 1).withOrder(8));
        assertThat(mixed.at(1e-4, 1).temperature()).isCloseTo(alone.at(1e-4).temperature(), within(1e-6));
        assertThat(mixed.at(1e-4, 0).density()).isZero();
        assertThat(mixed.distribution(0, 0).coefficients()).containsOnly(0.0);
    }

    @Test
    void aPotentialNeedsOnlyTheStatedTemperatures() {
        ShockSpec.TemperatureRange range = ShockSpec.temperatureRange(2, 2, new double[] {1}, new double[] {1});
        Mixture gas = Mixture.of(Potential.lennardJones(1, 1).kernelWithoutUnits(range.lowest(), range.highest()));
        Shock shock = Shock.solve(ShockSpec.of(gas, 2, 1, 2).withOrder(8));
        assertThat(shock.peak(FlowState::temperatureAlong).value()).isCloseTo(2 * 23.0 * 23 / 240, within(1e-3));
        assertThatIllegalArgumentException().isThrownBy(() -> Shock.solve(ShockSpec.of(gas, 5, 1, 2)));
    }

    @Test
    void aToleranceChoosesTheLowestOrderThatMeetsIt() {
        ShockSpec spec = ShockSpec.of(SPHERES, 1.5, 1, 1);
        Shock found = Shock.solve(spec, ShockMethod.fixed().within(2e-4), _ -> {});
        assertThat(Shock.solve(spec.withOrder(found.order() - 4)).errorEstimate())
                .isGreaterThan(2e-4);
        assertThat(found.errorEstimate()).isLessThanOrEqualTo(2e-4);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ShockMethod.fixed().within(0))
                .withMessageContaining("tolerance");
    }

    @Test
    void anEstimateAboveTheBarIsAWarning() {
        Shock coarse = Shock.solve(ShockSpec.of(SPHERES, 2, 1, 1).withOrder(8));
        assertThat(coarse.errorEstimate()).isGreaterThan(1e-3);
        assertThat(coarse.errorEstimate(0)).isBetween(1e-3, coarse.errorEstimate());
        assertThat(coarse.warnings()).singleElement().asString().contains("the error estimate is", "raise the order");
    }

    /** 0.5 % of argon in helium is 4.8 % of the mass. */
    @ParameterizedTest
    @CsvSource({"0.005, 1, false", "0.0005, 1, true", "0.995, 0, true", "0.98, 0, false"})
    void aTraceIsRareByBothNumberAndMass(double argon, int member, boolean isTrace) {
        ShockSpec spec = ShockSpec.of(HELIUM_ARGON, 2, 1e22, 300, 1 - argon, argon);
        assertThat(new ShockSetup(spec, Frames.COMMON).isTrace(member)).isEqualTo(isTrace);
    }

    @Test
    void threadsChangeNoBit() {
        List<ShockProgress> steps = new ArrayList<>();
        try (ForkJoinPool pool = new ForkJoinPool(3)) {
            Shock shared = Shock.solve(MIXED.spec(), pool, steps::add);
            assertThat(shared.distribution(1e-4, 1)).isEqualTo(MIXED.distribution(1e-4, 1));
        }
        assertThat(steps.getLast().order()).isEqualTo(9);
        assertThat(steps.getLast().residual()).isEqualTo(MIXED.residual()).isLessThan(1e-8);
    }

    @Test
    void noConvergenceSaysWhatToChange() {
        assertThatThrownBy(() ->
                        Shock.solve(ShockSpec.of(SPHERES, 10, 1, 1).withOrder(8).withMaxSteps(1)))
                .isInstanceOf(ShockException.class)
                .hasMessageContainingAll("did not converge", "raise the order");
    }

    @Test
    void aProfileThatCannotBeRightIsRefused() {
        Mixture lopsided = Mixture.withoutUnits()
                .add("light", 1, CollisionKernel.hardSpheres())
                .add("heavy", 33, CollisionKernel.hardSpheres())
                .build();
        assertThatThrownBy(() ->
                        Shock.solve(ShockSpec.of(lopsided, 10, 1, 1, 0.99, 0.01).withOrder(8)))
                .isInstanceOf(ShockException.class)
                .hasMessageContainingAll("not resolved", "heavy gas");
    }

    @Test
    void anOrderThatCannotFitIsRefusedBeforeAnyStep() {
        Mixture.Builder builder = Mixture.withoutUnits();
        double[] fractions = new double[Mixture.MAX_SIZE];
        for (int a = 0; a < fractions.length; a++) {
            builder.add("gas" + a, 1 + a, CollisionKernel.hardSpheres());
            fractions[a] = 1;
        }
        ShockSpec spec = ShockSpec.of(builder.build(), 3, 1, 1, fractions).withOrder(64);
        List<ShockProgress> steps = new ArrayList<>();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Shock.solve(spec, steps::add))
                .withMessageContainingAll("MB", "lower the order");
        assertThat(steps).isEmpty();
    }

    @Test
    void badInputIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ShockSpec.of(SPHERES, 1, 1, 1))
                .withMessageContaining("Mach");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ShockSpec.of(SPHERES, 2, Double.NaN, 1))
                .withMessageContaining("density");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ShockSpec.of(HELIUM_ARGON, 2, 1, 1))
                .withMessageContaining("mole fraction");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ShockSpec.of(SPHERES, 2, 1, 1).withOrder(7))
                .withMessageContaining("order");
    }

    /** The order below is solved on its own here, and compared through the public profile. */
    @ParameterizedTest
    @CsvSource({"3.5, 1", "4.2, 2"})
    void theEstimateIsTheChangeFromFourOrdersBelowAndTwiceThatInAStrongShock(double mach, int factor) {
        ShockSpec spec = ShockSpec.of(Mixture.of(CollisionKernel.hardSpheres()), mach, 1, 1);
        Shock lower = Shock.solve(spec.withOrder(10));
        Shock shock = Shock.solve(spec.withOrder(14));
        double change = 0;
        for (ToDoubleFunction<FlowState> quantity : List.<ToDoubleFunction<FlowState>>of(
                FlowState::density, FlowState::velocity, FlowState::temperatureAlong, FlowState::temperatureAcross)) {
            double jump = quantity.applyAsDouble(shock.downstream()) - quantity.applyAsDouble(shock.upstream());
            for (double x : shock.positions()) {
                change = Math.max(
                        change,
                        Math.abs((quantity.applyAsDouble(shock.at(x)) - quantity.applyAsDouble(lower.at(x))) / jump));
            }
        }
        assertThat(shock.errorEstimate() / change).isBetween(0.95 * factor, 1.1 * factor);
    }
}
