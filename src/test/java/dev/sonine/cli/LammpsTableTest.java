package dev.sonine.cli;

import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.gas.Potential;
import dev.sonine.io.format.Substance;
import dev.sonine.io.scattering.LammpsTable;
import dev.sonine.io.scattering.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Pair tables as LAMMPS reads them. The potential is compared with its formula, in K and Å. */
class LammpsTableTest extends InFolder {
    private static final double KELVIN_IN_EV = 8.617333262e-5;
    private static final DoubleUnaryOperator ARGON = LammpsTableTest::lennardJones;
    private static final DoubleUnaryOperator FORCE = forceOf(ARGON);

    private final List<String> notes = new ArrayList<>();

    private static double lennardJones(double r) {
        return 4 * 119.8 * (Math.pow(3.405 / r, 12) - Math.pow(3.405 / r, 6));
    }

    private static DoubleUnaryOperator forceOf(DoubleUnaryOperator energy) {
        return r -> (energy.applyAsDouble(r - 1e-6) - energy.applyAsDouble(r + 1e-6)) / 2e-6;
    }

    /** 200 rows, with r to three decimals and a fifth column. */
    private static String section(double from, double to, DoubleUnaryOperator energy, DoubleUnaryOperator force) {
        return IntStream.range(0, 200)
                .mapToObj(i -> {
                    double r = i == 199 ? to : from + (to - from) * i / 199;
                    return String.format(
                            Locale.ROOT,
                            "%d %.3f %.9g %.9g 0%n",
                            i + 1,
                            r,
                            KELVIN_IN_EV * energy.applyAsDouble(r),
                            KELVIN_IN_EV * force.applyAsDouble(r));
                })
                .collect(Collectors.joining(
                        "", "# UNITS: metal\nAR\nR " + from + " " + to + " FPRIME 0 0 N 200\n\n", ""));
    }

    private void assertPotential(String text, DoubleUnaryOperator expected, String... warning) {
        notes.clear();
        Substance argon = new Substance("argon", 6.63e-26);
        Potential potential =
                LammpsTable.read(new Request(write("table", text), argon, argon, Map.of(), notes::add), "AR", null);
        for (double r : new double[] {2.8, 3.2, 3.8, 4.6}) {
            assertThat(potential.energy(r * 1e-10)).isCloseTo(expected.applyAsDouble(r), withinPercentage(0.05));
        }
        assertThat(notes).hasSameSizeAs(warning).allMatch(note -> note.contains(warning[0]));
    }

    @Test
    void onlyTheFirstSectionWithTheKeywordIsRead() {
        String good = section(0.1, 12, ARGON, FORCE);
        assertPotential("OTHER\nN 2 BITMAP 1 2\n\n1 2 nan 0\n2 1 0 0\n\n" + good, ARGON);
        assertPotential(good + section(2, 12, r -> 1, r -> 0), ARGON, "the first section counts");
        assertPotential(good + "201 13 0 0\n", ARGON, "more rows than its N");
        assertPotential(good.replace("200 12.000", "200 15.000"), ARGON, "theirs is used");
    }

    @Test
    void theForcesDecide() {
        assertPotential(section(2, 12, r -> ARGON.applyAsDouble(r) / 4, FORCE), ARGON, "the forces are used");
        assertPotential(section(2, 12, r -> ARGON.applyAsDouble(r) * 1.05, FORCE), ARGON, "the forces are used");
        assertPotential(section(2, 12, r -> ARGON.applyAsDouble(r) + 50, FORCE), ARGON, "it is shifted");
        assertPotential(section(2, 12, ARGON, r -> -FORCE.applyAsDouble(r)), ARGON, "the energies are used");
        assertPotential(section(2, 12, ARGON, r -> 0), ARGON, "the energies are used");
    }

    @Test
    void aCutOffHasNoStep() {
        double cut = 1.5 * 3.405;
        DoubleUnaryOperator shifted = r -> ARGON.applyAsDouble(r) - ARGON.applyAsDouble(cut);
        assertPotential(section(2, cut, ARGON, FORCE), shifted, "with no shift");
        assertPotential(
                section(2, cut, r -> r < cut ? ARGON.applyAsDouble(r) : 0, r -> r < cut ? FORCE.applyAsDouble(r) : 0),
                shifted,
                "with no shift");
        assertPotential(section(2, cut, shifted, FORCE), shifted);
        assertPotential(
                section(2, 8, r -> r < cut ? shifted.applyAsDouble(r) : 0, r -> r < cut ? FORCE.applyAsDouble(r) : 0),
                shifted);
    }

    /** A soft Buckingham form. Cold collisions cannot tell it from one with a true core. */
    @Test
    @Tag("slow")
    void aCoreThatTurnsOverIsAWall() {
        DoubleUnaryOperator form = r -> 144 * (Math.exp(11 * (1 - r / 3.8)) - 11.0 / 6 * Math.pow(3.8 / r, 6));
        Object file = write("case.toml", "[gas]\nname='Ar'\nmodel='potential'\nfile='table'\n[basis]\norder=3");
        write("table", section(2.2, 12, form, forceOf(form)));
        double outside = sonine("transport", file, "--temperatures=60").csv().first("viscosity");
        write("table", section(0.5, 12, form, forceOf(form)));
        Outcome cold = sonine("transport", file, "--temperatures=60");
        assertThat(cold.csv().first("viscosity")).isCloseTo(outside, withinPercentage(0.01));
        assertThat(cold.err()).doesNotContain("wall");
        assertThat(sonine("transport", file, "--temperatures=6000").succeeded().err())
                .contains("turns over, and its core is taken as a hard wall");
    }
}
