package dev.sonine.cli;

import static dev.sonine.cli.DriftSweepTest.CASES;
import static dev.sonine.cli.DriftSweepTest.transport;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each piece of advice that {@code transport} gives is followed. */
class TransportAdviceTest extends InFolder {
    private static String advisedOrder(Outcome outcome) {
        Matcher order =
                Pattern.compile("raise the order to (\\d+) \\(basis.order").matcher(outcome.err());
        assertThat(order.find()).as(outcome.err()).isTrue();
        return "basis.order=" + order.group(1);
    }

    @Test
    void theOrderThatIsNamedEndsTheWarning() {
        transport(BEAMS, "basis.order=2").refused("basis.order must be at least 3");
        String order = advisedOrder(transport(BEAMS, "basis.order=3"));
        assertThat(transport(BEAMS, order).succeeded().err()).isEmpty();
    }

    @Test
    void aToleranceMustGoWithIt() {
        String[] loose = {"basis={order='auto', tolerance=0.1}", "kernel.masses={light=1, heavy=1e4}"};
        Outcome chosen = transport("examples/heavy-beam.toml", loose);
        assertThat(chosen.err()).contains("without basis.tolerance");
        assertThat(transport("examples/heavy-beam.toml", loose[1], advisedOrder(chosen))
                        .succeeded()
                        .err())
                .isEmpty();
    }

    @Test
    @Tag("slow")
    void electronsAmongMoleculesNeedTheOrderAndNoLayers() {
        String file = CASES + "ionised-nitrogen.toml";
        Outcome first = transport(file, "--json");
        assertThat(first.err()).doesNotContain("internal");
        Outcome second = transport(file, "--json", advisedOrder(first));
        assertThat(second.json("error_estimate")).isLessThan(first.json("error_estimate") / 2);
        assertThat(advisedOrder(second)).isEqualTo("basis.order=64");
    }

    @Test
    @Tag("slow")
    void layersAreAdvisedWhereTheyCount() {
        String file = "examples/heavy-beam.toml";
        String[] few = {
            "--json",
            "kernel.rotation={light=2}",
            "kernel.rotational_probability={light=1}",
            "initial.1.density=1",
            "basis.order=32",
            "basis.internal_order=1"
        };
        Outcome first = transport(file, few);
        assertThat(first.err()).contains("raise the internal order (basis.internal_order)");
        few[5] = "basis.internal_order=3";
        Outcome second = transport(file, few);
        assertThat(second.err()).doesNotContain("internal");
        assertThat(second.json("error_estimate")).isLessThan(0.7 * first.json("error_estimate"));
    }

    @Test
    @Tag("slow")
    void wallsTakeOneAccommodationAndAHigherOrder() {
        String file = "examples/couette-argon.toml";
        String unlike = "wall.0.accommodation=0.5";
        transport(file, "--walls", unlike).refused("choose one with --accommodation");
        assertThat(transport(file, "--walls", unlike, "--accommodation=1", "basis.order=8")
                        .succeeded()
                        .err())
                .contains("for slip and jump", "raise basis.order");
        assertThat(transport(file, "--walls", "basis.order=24").succeeded().err())
                .doesNotContain("warning");
    }

    @Test
    void aMoleculeIsABackgroundIfItsRotationIsAtItsTemperature() {
        String[] held = {"basis.order=4", "gas.0.background=true", "initial.0.temperature=400"};
        transport("examples/air.toml", held).refused("one Maxwellian", "N2");
        held[2] = "initial.0.temperature=300";
        assertThat(transport("examples/air.toml", held).succeeded().out())
                .containsPattern("temperature +(300|299.9999)");
    }

    @Test
    void unlikeBackgroundsHaveNoCoefficientsButMayMoveTogether() {
        String file = CASES + "two-backgrounds.toml";
        transport(file).refused("backgrounds that are one Maxwellian", "'sonine run'");
        assertThat(transport(
                                file,
                                "--json",
                                "initial.2.velocity=[500, 0, 0]",
                                "initial.0.temperature=9000",
                                "initial.0.density=1e21")
                        .json("temperature"))
                .isBetween(299.9999, 300.0001);
    }
}
