package dev.sonine.collision;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.gas.CollisionKernel.UNIT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.Csv;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against rates from an independent implementation, for states with no symmetry. */
@Tag("backend")
class ReferenceTest {
    /** Without this, a silent fallback would have the tagged tests compare plain loops with plain loops. */
    @Test
    void thisJvmRunsTheBackEndItWasStartedFor() {
        assertThat(CollisionOperator.backend()).startsWith(System.getProperty("expected.backend", "vector"));
    }

    @ParameterizedTest
    @CsvSource({
        "maxwell,0,0,0",
        "hard_spheres,1,0,0",
        "vhs,0.38,0,0",
        "soft,-2,0,0",
        "argon,0.38,0.4,0",
        "grazing,0.5,0,-1.25",
        "paper_hard_spheres,1,0,0",
        "paper_argon,0.38,0.4,0"
    })
    void ratesMatch(String column, double beta, double onePlusCos, double oneMinusCos) {
        for (int order : List.of(4, 7, 12)) {
            Csv reference = Csv.read(Csv.referencePath("collide-" + order + ".csv"));
            CollisionMethod method =
                    column.startsWith("paper") ? CollisionMethod.paper(order) : CollisionMethod.exact();
            OperatorSpec spec = new OperatorSpec(
                    CollisionKernel.powerLaw(UNIT, beta, onePlusCos, oneMinusCos), Basis.of(order), method);
            assertClose(Evaluations.collide(spec, reference.column("c")), reference.column(column), 1e-12);
            assertClose(
                    Evaluations.asCell(spec.asMixture(), Evaluations.UNIT, reference.column("c")),
                    reference.column(column),
                    1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource({"hard_spheres,1,0,0", "forward,0.38,0.4,0", "grazing,0.5,0,-1.25"})
    void aMixturesRatesMatch(String column, double beta, double onePlusCos, double oneMinusCos) {
        Csv reference = Csv.read(Csv.referencePath("collide-mixture-7.csv"));
        CollisionKernel kernel = CollisionKernel.powerLaw(UNIT, beta, onePlusCos, oneMinusCos);
        Mixture mixture =
                Mixture.withoutUnits().add("A", 1, kernel).add("B", 0.3, kernel).build();
        try (MixtureOperator operator = MixtureOperator.of(mixture, Basis.of(7))) {
            double[] q = new double[operator.spec().size()];
            operator.collide(Frame.atRest(0.5), reference.column("c"), q);
            assertClose(q, reference.column(column), 1e-12);
            assertClose(
                    Evaluations.asCell(operator.spec(), Evaluations.UNIT, reference.column("c")),
                    reference.column(column),
                    1e-12);
        }
    }
}
