package dev.sonine.cli;

import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Csv;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Potentials and cross-sections through the command. */
class RealGasTest extends InFolder {
    private static final String ARGON = "examples/argon-potential.toml";
    private static final double KELVIN_IN_EV = 8.617333262e-5;
    private static final double MASS = 6.6e-26;

    /** The first Chapman–Enskog viscosity at 300 K for a cross-section {@code π d² Ω}, which is what order 3 gives. */
    private static double firstViscosity(double crossSection) {
        return 5.0 / 16 * Math.sqrt(Math.PI * MASS * 1.380649e-23 * 300) / crossSection;
    }

    /** For ε = 100 K and σ = 3.4 Å, with Kim and Monroe's Ω(2,2) at T* = 3. */
    private static final double LENNARD_JONES = firstViscosity(Math.PI * 3.4e-10 * 3.4e-10 * 1.03883);

    private static double kelvinAt(double angstrom) {
        return 400 * (Math.pow(3.4 / angstrom, 12) - Math.pow(3.4 / angstrom, 6));
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String potential(String header, double length, double energy) {
        return header + "\n" + lines(200, i -> (2.2 + 0.05 * i) * length + "," + kelvinAt(2.2 + 0.05 * i) * energy);
    }

    private static String lammps(String keyword, double energy) {
        return "\n" + keyword + "\nN 200 RSQ 2.2 12\n\n"
                + lines(200, i -> {
                    double r = Math.sqrt(4.84 + (144 - 4.84) * i / 199);
                    return (i + 1) + " " + (float) r + " " + kelvinAt(r) * energy + " 0";
                });
    }

    private Outcome transport(String keys, String data) {
        write("data.txt", data);
        return sonine(
                "transport",
                write(
                        "case.toml",
                        "[basis]\norder=3\n[gas]\nreference_temperature=300\nmass=" + MASS + "\n"
                                + keys.replace(';', '\n')),
                "--json");
    }

    private Outcome fromPotential(String keys, String data) {
        return transport("model='potential';file='data.txt';" + keys, data);
    }

    private Outcome fromCrossSections(String data) {
        return transport("model='cross-sections';file='data.txt'", data);
    }

    @Test
    void lennardJonesWithAndWithoutUnits() {
        assertThat(transport("model='lennard-jones';epsilon=100;sigma=3.4e-10", "")
                        .json("viscosity"))
                .isCloseTo(LENNARD_JONES, withinPercentage(0.01));
        Object reduced = write("reduced.toml", "[kernel]\nmodel='lennard-jones'\n[basis]\norder=3");
        assertThat(sonine("transport", reduced, "--temperatures", "3").csv().first("viscosity"))
                .isCloseTo(5.0 / 16 * Math.sqrt(3 / Math.PI) / 1.03883, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "r (Å),V(r) [meV]|1|8.617333262e-2|",
                "R_nm,U/K|0.1|1|",
                "distance,energy|1e-10|1.98720426e-3|length_unit=\"m\";energy_unit=\"kcal/mol\""
            })
    void aTableTakesItsUnitsFromItsHeaderOrFromKeys(String header, double length, double energy, String keys) {
        Outcome outcome = fromPotential(keys == null ? "" : keys, potential(header, length, energy));
        assertThat(outcome.json("viscosity")).isCloseTo(LENNARD_JONES, withinPercentage(0.01));
        assertThat(outcome.err().lines()).allMatch(line -> line.contains("the error estimate is"));
    }

    @Test
    void aLammpsTableHasSectionsAndUnits() {
        String file =
                "# DATE: 2020-01-01 UNITS: metal\n" + lammps("DEEP", 2 * KELVIN_IN_EV) + lammps("LJ", KELVIN_IN_EV);
        assertThat(fromPotential("keyword='LJ'", file).json("viscosity"))
                .isCloseTo(LENNARD_JONES, withinPercentage(0.01));
        fromPotential("", file).refused("DEEP, LJ", "keyword");
        fromPotential("keyword='LJ';units='real'", file).refused("metal", "contradicts");
        fromPotential("keyword='LJ';energy_unit='K'", file).refused("metal, which contradicts energy_unit");
        fromPotential("keyword='LJ';energy_unit='eV'", file).succeeded();
        fromPotential("", lammps("LJ", 1)).refused("does not say which units");
        fromPotential("keyword='LJ'", file.substring(0, file.length() - 500)).refused("cut short");
    }

    @Test
    void badPotentialsAreRefusedByTheirCause() {
        String good = potential("r (angstrom),V (K)", 1, 1);
        fromPotential("", potential("r,V", 1, 1)).refused("no unit", "length_unit");
        fromPotential("", potential("r (nm),V (K)", 1, 1)).refused("unit of length makes no sense");
        fromPotential("", potential("r (A),V (J)", 1, 1)).refused("unit of energy makes no sense");
        fromPotential("", potential("r (A),V (K)", 1, KELVIN_IN_EV)).refused("unit of energy makes no sense");
        fromPotential("", potential("r (A),V (m)", 1, 1)).refused("needs a unit such as");
        fromPotential("", potential("r (A),V (K)", 1, -1)).refused("no repulsive core");
        fromPotential("energy_unit='eV'", good).refused("contradicts energy_unit");
        fromPotential("", good + "5,-30\n").refused("data.txt:202", "unsorted");
        fromPotential("", good + "15,nan\n").refused("data.txt:202", "finite");
        fromPotential("", "r (A),V (K)\n" + lines(9, i -> (2.5 + i) + "," + kelvinAt(2.5 + i)))
                .refused("too coarse");
        fromPotential("omega=0.7", good).refused("gas.omega does not apply");
        transport("model='lennard-jones';epsilon=1.65e-21;sigma=3.4e-10", "").refused("gas.epsilon", "in K");
        transport("model='lennard-jones';epsilon=120;sigma=3.4", "").refused("gas.sigma seems to be in angstrom");
    }

    @Test
    void crossSectionsAreIsotropicOrDifferential() {
        Outcome total = fromCrossSections("E (eV),cross section (1e-20 m^2)\n0,40\n10,40\n");
        assertThat(total.json("viscosity")).isCloseTo(firstViscosity(40e-20), withinPercentage(1e-8));
        assertThat(total.err().lines()).allMatch(line -> line.contains("the error estimate is"));
        // 1 + cos θ changes diffusion by 3/2 and leaves the viscosity.
        Outcome forward = fromCrossSections("energy (K),theta (deg),sigma (Å²/sr)\n"
                + lines(
                        360,
                        i -> (i < 180 ? "500," : "1e5,") + (i % 180 + 0.5) + ","
                                + 10 / Math.PI * (1 + Math.cos(Math.toRadians(i % 180 + 0.5)))));
        assertThat(forward.json("viscosity")).isCloseTo(firstViscosity(40e-20), withinPercentage(1e-4));
        assertThat(forward.json("self_diffusion")).isCloseTo(1.5 * total.json("self_diffusion"), withinPercentage(3));
        assertThat(forward.err()).contains("8.8 %", "below 500.0 K", "constant");
        fromCrossSections("E (eV),sigma (m2)\n0,40\n10,40\n").refused("cross-section makes no sense");
        fromCrossSections("E (J),sigma (A2)\n1,40\n10,40\n").refused("unit of energy makes no sense", "to 7.24e23 K");
        fromCrossSections("E (eV),theta (rad),sigma (A2)\n1,0,1\n1,180,1\n2,0,1\n2,180,1\n")
                .refused("past 180 degrees");
        fromCrossSections("E (eV),sigma (A2)\n1,40\n10,40\n5,40\n").refused("unsorted");
        fromCrossSections("E (eV),sigma (A2/sr)\n1,40\n10,40\n").refused("column theta");
        fromCrossSections("E (eV),theta,sigma (A2)\n1,40,1\n1,90,1\n2,40,1\n2,90,1\n")
                .refused("within 20 degrees");
    }

    @Test
    void aSweepPrintsRowsAndTheBestSpheres() {
        Outcome sweep = sonine("transport", ARGON, "--set=basis.order=16", "--temperatures=100..1000", "--points=3");
        Csv rows = sweep.csv();
        assertThat(rows.column("temperature")).containsExactly(100, 316.22776601684, 1000);
        assertThat(rows.last("viscosity")).isCloseTo(5.54443654e-5, withinPercentage(5e-3));
        assertThat(sweep.err()).contains("The best VHS", "The best VSS", "largest errors");

        // Through three points the best line misses each by the same share, and is parallel to the chord.
        Outcome fit = sonine("transport", ARGON, "--set=basis.order=16", "--temperatures=100,298.15,1000", "--json");
        double omega = Math.log10(5.54443654e-5 / 8.12613730e-6);
        double bulge = 2.25505861e-5 / (8.12613730e-6 * Math.pow(2.9815, omega));
        assertThat(fit.json("omega")).isCloseTo(omega, withinPercentage(1e-3));
        assertThat(fit.json("viscosity_error")).isCloseTo((bulge - 1) / (bulge + 1), withinPercentage(1e-2));
        Stream.of("0", "300..100", "1e999", "a", "100,")
                .forEach(list ->
                        sonine("transport", ARGON, "--temperatures", list).refused("--temperatures"));
    }

    @Test
    void aRunOfAPotentialRelaxesItsStressAtTheViscousRate() {
        // At order 3 the stress has no higher mode to feed, so a weak one decays at p/μ.
        Object file = write(
                "case.toml",
                "[gas]\nmodel='lennard-jones'\nepsilon=100\nsigma=3.4e-10\nmass=" + MASS
                        + "\n[basis]\norder=3\ntemperature=300\n[[initial]]\ntype='maxwellian'\ndensity=1e22\ntemperature=[302,299,299]\n[time]\nend=5e-7");
        run(file).succeeded();
        assertThat(moments().last("T11") - 300)
                .isCloseTo(2 * Math.exp(-5e-7 * 1e22 * 1.380649e-23 * 300 / LENNARD_JONES), withinPercentage(0.1));
    }

    @Test
    void limitsAreNamed() {
        sonine("collide", ARGON, "--set=method.name=paper").refused("method.name", "only power laws");
        sonine("collide", ARGON, "--set=gas.max_temperature=500")
                .refused("gas.max_temperature is 500 K, but the case needs 700");
        sonine("collide", ARGON, "--set=gas.min_temperature=800")
                .refused("gas.min_temperature is 800 K, but the case needs");
        sonine("transport", "examples/argon-beams.toml", "--set=gas.max_temperature=500")
                .refused("does not apply");
        assertThat(sonine("transport", ARGON, "--set=gas.name=He", "--temperatures=100")
                        .succeeded()
                        .err())
                .contains("quantum");
    }

    @Test
    void aDiameterInTheWrongUnitIsNamedFirst() {
        String argon = "examples/argon-beams.toml";
        assertThat(run(argon, "gas.diameter=4.11e-4")
                        .refused("mean collision times")
                        .err())
                .startsWith("error: gas.diameter seems to have a wrong unit");
        assertThat(sonine("transport", argon, "--set=gas.diameter=4.11e-8")
                        .succeeded()
                        .err())
                .startsWith("warning: gas.diameter seems to be in cm")
                .contains("so write 4.11e-10");
        assertThat(sonine("transport", argon, "--set=gas.mass=39.948").err())
                .contains("gas.mass seems to be in", "so write 6.6335");
    }

    /** b = 3 is Maxwell molecules at the rate 12π, whose viscosity is twice the pressure over that rate. */
    @Test
    void anAngularTableIsScaledAndNeedNotReachItsEnds() {
        write("b.csv", "cos,b\n-0.95,1.5\n0.9999,1.5\n");
        Outcome outcome =
                sonine("transport", write("case.toml", "[kernel]\nmodel='table'\nfile='b.csv'\nscale=2"), "--json");
        assertThat(outcome.json("viscosity")).isCloseTo(1 / (6 * Math.PI), withinPercentage(1e-10));
        assertThat(outcome.err()).contains("to 162 degrees");
    }
}
