package dev.sonine.cli;

import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What the commands compute for mixtures. */
class MixtureRunTest extends InFolder {
    private static final String TWO = """
            kernel = {model = "hard-spheres", masses = {Big = 1, b = 0.25}}
            basis.order = 4
            time = {end = 1, output_every = 0.5, estimate_error = false}
            initial = [
                {gas = "Big", type = "maxwellian", density = 0.5, velocity = [1, 0.5, 0], temperature = 1},
                {gas = "b", type = "maxwellian", density = 1, velocity = [-2, 0, 0], temperature = 2}]
            """;

    /** The reference files' first column may be text, which Csv does not read. */
    private static double[] column(String text, int index) {
        return text.lines()
                .filter(line -> !line.startsWith("#"))
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
                .toArray();
    }

    @Test
    void collideGivesTheReferenceRates() throws IOException {
        String reference = Files.readString(Csv.referencePath("collide-mixture-7.csv"));
        write("c.csv", reference);
        Path file = write("case.toml", """
                kernel = {model = "power-law", beta = 0.38, one_plus_cos = 0.4, masses = {A = 1, B = 0.3}}
                basis = {order = 7, temperature = 0.5}
                initial = [{gas = "B", type = "coefficients", file = "c.csv"}, {gas = "A", type = "coefficients", file = "c.csv"}]
                """);
        String out = sonine("collide", file).succeeded().out();
        assertThat(out).startsWith("gas,i,j,k,c,q\nA,0,0,0,").contains("\nB,0,0,7,");
        assertThat(column(out, 5)).containsExactly(column(reference, 6), within(1e-13));
    }

    /** Spheres of diameter d have {@code B = d² g / 4}. The values are a row of transport-hard-sphere-mixture.csv. */
    @Test
    void transportTakesEachPairsOwnKernel() {
        Path file = write("case.toml", """
                kernel = {model = "hard-spheres", scale = 0.25, masses = {A = 4, B = 1}}
                pair = [{between = ["A", "A"], scale = 0.5625}, {between = ["B", "A"], scale = 0.390625}]
                basis.order = 17
                shock = {mach = [2, 3], density = 2, fractions = {B = 0.9, A = 0.1}}
                """);
        Outcome outcome = sonine("transport", file, "--json");
        assertThat(outcome.json("viscosity")).isCloseTo(0.176773409808317, withinPercentage(1e-5));
        assertThat(outcome.json("conductivity")).isCloseTo(0.5537885280315052, withinPercentage(1e-5));
        assertThat(2 * outcome.json("diffusion")).isCloseTo(0.10872731586485167, withinPercentage(1e-5));
        assertThat(outcome.json("thermal_diffusion_factor")).isCloseTo(0.8216702121075837, withinPercentage(1e-5));
        assertThat(sonine("transport", file, "--temperatures", "1,4").csv().last("diffusion"))
                .isCloseTo(0.10872731586485167, withinPercentage(1e-5));
        assertThat(sonine(
                                "transport",
                                file,
                                "--json",
                                "--set=kernel.masses.Cc=1",
                                "--set=shock.fractions.cc=0",
                                "--set=basis.order=4")
                        .succeeded()
                        .out())
                .contains("\"diffusion_matrix\"", "\"A.Cc.diffusion\"");
    }

    @Test
    void oneGasUnderTwoLabelsGivesThePlainColumnsOfOneGas() {
        Path file = write("case.toml", TWO);
        run(file, "kernel.masses.b=1", "basis.temperature=3", "time.step=0.05").succeeded();
        Csv split = moments();
        run(
                        file,
                        "--force",
                        "kernel.masses=",
                        "initial.0.gas=",
                        "initial.1.gas=",
                        "basis.temperature=3",
                        "time.step=0.05")
                .succeeded();
        for (String name :
                List.of("density", "V1", "T", "T11", "P12", "q1", "q2", "m4", "stress12", "heat_flux1", "heat_flux2")) {
            assertThat(split.column(name)).as(name).containsExactly(moments().column(name), within(1e-11));
        }
    }

    /** For Maxwell molecules the relative drift decays at the rate {@code (ρ_1 + ρ_2)/(m_1 + m_2)}. */
    @Test
    void theColumnsOfEachGasFollowTheClosedForm() {
        run(write("case.toml", TWO), "kernel.model=maxwell").succeeded();
        Csv csv = moments();
        assertThat(csv.first("b.T")).isCloseTo(2, within(1e-14));
        assertThat(csv.first("Big.T11")).isCloseTo(1, within(1e-14));
        assertThat(csv.last("Big.V1") - csv.last("b.V1")).isCloseTo(3 * Math.exp(-0.6), within(1e-8));
        assertThat(csv.last("V2")).isCloseTo(1.0 / 3, within(1e-14));
        assertThat(csv.last("T")).isCloseTo((7.5 + 9.25 / 6) / 4.5, within(1e-14));
        assertThat(csv.last("b.density")).isCloseTo(1, within(1e-14));
    }

    @Test
    void anAbsentGasChangesNothing() {
        Path file = write("case.toml", TWO);
        run(file, "initial.1.density=0", "initial.0.temperature=[2,1,1]", "time.estimate_error=true", "basis.order=8")
                .succeeded();
        Csv with = moments();
        assertThat(with.column("b.density")).containsOnly(0);
        assertThat(with.column("b.T")).containsOnly(0);
        run(write("one.toml", """
                        kernel.model = "hard-spheres"
                        basis.order = 8
                        time = {end = 1, output_every = 0.5}
                        initial = {type = "maxwellian", density = 0.5, velocity = [1, 0.5, 0], temperature = [2, 1, 1]}
                        """), "--force").succeeded();
        for (String name : List.of("T11", "m4", "entropy", "error_estimate")) {
            assertThat(with.column(name)).as(name).containsExactly(moments().column(name), within(1e-8));
        }
    }

    @Test
    void aRunResumesBitForBitButNotWithItsGasesSwapped() throws IOException {
        Path file = write("case.toml", TWO.replace("order = 4", "order = 8").replace("false", "true"));
        run(file).succeeded();
        String unbroken = Files.readString(out().resolve("moments.csv"));
        run(file, "--force", "time.end=0.5").succeeded();
        run(file, "--resume", "kernel.masses={b=0.25,Big=1}").refused("different case", "kernel.labels");
        run(file, "--resume").succeeded();
        assertThat(out().resolve("moments.csv")).hasContent(unbroken);
        assertThat(moments().last("error_estimate"))
                .isPositive()
                .isEqualTo(
                        Math.max(moments().last("Big.error_estimate"), moments().last("b.error_estimate")));
    }

    @Test
    void exportsStartAnotherRunAndGoWithTheirs() throws IOException {
        Path file = write("case.toml", TWO);
        run(
                        file,
                        "basis={order=4,temperature=2,velocity=[0,0,0]}",
                        "output={export=['npy','vti'],grid_points=41,grid_extent=8}")
                .succeeded();
        Csv first = moments();
        Path next = write("next.toml", TWO.replaceFirst("(?s)initial = .*", """
                initial = [
                    {gas = "Big", type = "coefficients", file = "out/final-coefficients.csv", temperature = 2},
                    {gas = "b", type = "grid", file = "out/snapshots/f_000002_gas-b.npy", lower = -%1$s, upper = %1$s}]
                """.formatted(8 * Math.sqrt(8))));
        sonine(runArguments(next, folder.resolve("next"), "time.end=0")).succeeded();
        Csv second = Csv.read(folder.resolve("next/moments.csv"));
        for (String name : List.of("Big.V1", "Big.T11", "b.density", "b.V1", "b.T11")) {
            assertThat(second.first(name)).as(name).isCloseTo(first.last(name), within(1e-8));
        }
        assertThat(out().resolve("f_gas-Big.pvd")).content().contains("snapshots/f_000002_gas-Big.vti");
        run(file, "--force").succeeded();
        assertThat(out().resolve("f_gas-Big.pvd")).doesNotExist();
        assertThat(out().resolve("snapshots")).isEmptyDirectory();
    }

    @Test
    void convergeComparesEachGas() {
        Csv csv = sonine("converge", write("case.toml", TWO), "--orders=2,4,8").csv();
        assertThat(csv.column("unknowns")).containsExactly(20, 70, 330);
        double[] changes = csv.column("temperature_change");
        assertThat(changes[1]).isPositive().isLessThan(changes[0]);
        assertThat(csv.last("b.final_T")).isGreaterThan(csv.last("Big.final_T"));
    }

    @Test
    void oneDumpStartsTwoGases() {
        String rows = List.of("300 0 0", "-300 0 0", "0 300 0", "0 -300 0", "0 0 300", "0 0 -300").stream()
                .map(v -> "1 " + v + "\n2 " + v.replace("300", "900") + "\n")
                .collect(Collectors.joining());
        write(
                "two.dump",
                "ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n12\nITEM: BOX BOUNDS pp pp pp\n0 1\n0 1\n0 1\n"
                        + "ITEM: ATOMS type vx vy vz\n" + rows);
        run(write("case.toml", """
                gas = [{name = "Ar"}, {name = "He"}]
                basis.order = 2
                time = {end = 0, estimate_error = false}
                initial = [
                    {gas = "He", type = "particles", file = "two.dump", species = 2, density = 1e21},
                    {gas = "Ar", type = "particles", file = "two.dump", species = 1, density = 3e21}]
                """)).succeeded();
        assertThat(moments().first("Ar.T")).isCloseTo(66.3e-27 * 3e4 / 1.380649e-23, within(1e-9));
        assertThat(moments().first("He.T")).isCloseTo(6.65e-27 * 27e4 / 1.380649e-23, within(1e-9));
    }
}
