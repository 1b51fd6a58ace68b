package dev.sonine.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.distribution.Frame;
import org.junit.jupiter.api.Test;

class MixtureTest {
    private static final CollisionKernel SPHERES = CollisionKernel.hardSpheres();

    @Test
    void allSpeciesShareTheFramesTemperature() {
        Mixture mixture = Mixture.withoutUnits()
                .add("A", 2, SPHERES)
                .add("B", 0.5, SPHERES)
                .build();
        assertThat(mixture.frame(1, new Frame(1, 2, 3, 5))).isEqualTo(new Frame(1, 2, 3, 20));
        assertThat(mixture.variance(0, 10)).isEqualTo(5);
        assertThat(mixture.temperature(1, 20)).isEqualTo(10);
        assertThat(mixture.kernel(0, 1)).isSameAs(SPHERES);
    }

    /** Bird's collision frequency of an unlike pair: {@code 2 √π d² n (T/T_ref)^(1-ω) √(2 k T_ref/μ)}. */
    @Test
    void softSpheresTakeTheMeans() {
        Mixture mixture = Mixture.si()
                .add("He", Gas.named("He"))
                .add("Ar", Gas.named("Ar"))
                .build();
        double reducedMass = 6.65e-27 * 66.3e-27 / 72.95e-27;
        double frequency = 2
                * Math.sqrt(Math.PI)
                * 3.205e-10
                * 3.205e-10
                * Math.pow(900 / 273.15, 1 - 0.735)
                * Math.sqrt(2 * Gas.BOLTZMANN * 273.15 / reducedMass);
        CollisionKernel pair = mixture.kernel(1, 0);
        assertThat(1 / pair.meanCollisionTime(1, Gas.BOLTZMANN * 900 / reducedMass / 2))
                .isCloseTo(frequency, withinPercentage(1e-10));
        assertThat(pair.angularEigenvalue(1) / pair.angularEigenvalue(2))
                .isCloseTo(3.33 / (3 * 1.33), withinPercentage(1e-10));
        assertThat(mixture.kernel(1, 1)).isEqualTo(Gas.named("Ar").kernel());
    }

    @Test
    void lennardJonesTakesLorentzAndBerthelotsMeans() {
        Mixture mixture = Mixture.withoutUnits()
                .temperatures(3, 3)
                .add("A", 1, Potential.lennardJones(1, 1))
                .add("B", 3, Potential.lennardJones(4, 2))
                .build();
        // In units of the pair's own epsilon = 2, sigma = 1.5 and reduced mass 3/4, it is A's kernel.
        double speedUnit = Math.sqrt(2 / 1.5);
        assertThat(mixture.kernel(0, 1).eigenvalue(1, 3 * speedUnit))
                .isCloseTo(2.25 * speedUnit * mixture.kernel(0, 0).eigenvalue(1, 3), withinPercentage(1e-3));
    }

    @Test
    void mistakesAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mixture.withoutUnits().add("A", 1, SPHERES).add("A", 1, SPHERES))
                .withMessageContaining("'A' is repeated");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mixture.withoutUnits().add("A", 1, SPHERES).pair("A", "C", SPHERES))
                .withMessageContaining("'C'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mixture.si()
                        .add("He", Gas.named("He"))
                        .add("Ar", 6.6e-26, Potential.named("Ar"))
                        .temperatures(300, 300)
                        .build())
                .withMessageContaining("the pair of He and Ar has no kernel");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Mixture.si().add("Ar", 6.6e-26, Potential.named("Ar")).build())
                .withMessageContaining("range of temperatures");
    }
}
