package dev.sonine.relaxation;

import static dev.sonine.Checks.assertStopsAllocating;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.collision.CollisionOperator;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation") // Released calls must keep working.
class MixtureRelaxationTest {
    private static final Basis BASIS = Basis.of(4);

    private final Mixture mixture = Mixture.withoutUnits()
            .add("heavy", 4, CollisionKernel.maxwell())
            .add("light", 1, CollisionKernel.maxwell())
            .build();
    private final Start heavy = Start.maxwellian(1, new double[3], 0.25);
    private final List<Distribution> start =
            mixture.project(BASIS, List.of(heavy, Start.maxwellian(2, new double[] {1.5, 0, 0}, 3)));

    @AutoClose
    private final MixtureOperator operator = MixtureOperator.of(mixture, BASIS);

    /** V is 3/6, and 3nT is 3 × 7 and the drifts' 4 × 0.25 + 2 × 1. */
    @Test
    void allSpeciesEndAtTheVelocityAndTemperatureThatConservationGives() {
        assertThat(start.getFirst().frame().vx()).isCloseTo(0.5, within(1e-15));
        MixtureRelaxation relaxation = MixtureRelaxation.of(operator, start).advanceTo(60);
        assertThat(relaxation.moments().temperature()).isCloseTo(8.0 / 3, within(1e-13));
        for (int a = 0; a < 2; a++) {
            Distribution f = relaxation.species().get(a);
            assertThat(f.moments().velocity(0)).isCloseTo(0.5, within(1e-8));
            assertThat(mixture.temperature(a, f.moments().temperature())).isCloseTo(8.0 / 3, within(1e-8));
        }
    }

    /** Among Maxwell molecules at rest, a trace's drift decays at the rate {@code n m_bulk / (m + m_bulk)}. */
    @Test
    void aTraceIsSteppedToTheToleranceToo() {
        List<Distribution> trace =
                mixture.project(BASIS, List.of(heavy, Start.maxwellian(1e-15, new double[] {1, 0, 0}, 1)));
        Distribution light =
                MixtureRelaxation.of(operator, trace).advanceTo(4).species().get(1);
        assertThat(light.moments().velocity(0)).isCloseTo(Math.exp(-0.8 * 4), within(1e-9));
    }

    @Test
    void aStepAllocatesNothing() {
        for (Stepping stepping : List.of(new Stepping.Fixed(0.01), Stepping.adaptive())) {
            MixtureRelaxation relaxation = MixtureRelaxation.of(operator, start, stepping);
            assertStopsAllocating(() -> relaxation.advanceTo(relaxation.time() + 0.01));
        }
    }

    @Test
    void aSnapshotFromAnyStepGoesOnWithTheSameBits() {
        List<Distribution> unbroken =
                MixtureRelaxation.of(operator, start).advanceTo(1).species();
        MixtureRelaxation.of(operator, start)
                .advanceTo(
                        1,
                        part -> assertThat(MixtureRelaxation.resume(operator, part.snapshot(), Stepping.adaptive())
                                        .advanceTo(1)
                                        .species())
                                .isEqualTo(unbroken));
    }

    @Test
    void speciesThatRelaxedApartForgetTheirOwnMaxwellians() {
        try (CollisionOperator alone = CollisionOperator.of(CollisionKernel.maxwell(), BASIS)) {
            List<Distribution> apart =
                    start.stream().map(f -> Relaxation.of(alone, f).state()).toList();
            assertThat(MixtureRelaxation.of(operator, apart).advanceTo(1).species())
                    .isEqualTo(
                            MixtureRelaxation.of(operator, start).advanceTo(1).species());
        }
    }

    @Test
    void aSpeciesOutsideTheCommonFrameIsRefusedByName() {
        List<Distribution> wrong = List.of(start.getFirst(), heavy.project(BASIS, Frame.atRest(1)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MixtureRelaxation.of(operator, wrong))
                .withMessageContainingAll("light", "common frame");
    }
}
