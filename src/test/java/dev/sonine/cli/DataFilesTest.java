package dev.sonine.cli;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.Bytes;
import dev.sonine.Csv;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts from files, as people save them. */
class DataFilesTest extends InFolder {
    private static final String CLEAN = "vx,vy,vz,weight\n1.5,-2,0.25,1\n-1000,3,0.5,2\n";
    private static final String SNAPSHOT =
            "ITEM: TIMESTEP\n%d\nITEM: NUMBER OF ATOMS\n2\nITEM: ATOMS id type vz vy vx\n1 1 0.25 -2 %s\n2 %d 0.5 3 -1000\n";

    private Path caseWith(String type, String keys) {
        return write(
                "case.toml",
                "[kernel]\nmodel='maxwell'\n[basis]\norder=4\n[time]\nend=0\n[[initial]]\nfile='data'\ntype='" + type
                        + "'\n" + keys);
    }

    private Outcome collide(String type, String data, String keys) {
        write("data", data);
        return sonine("collide", caseWith(type, keys));
    }

    private String clean() {
        return collide("particles", CLEAN, "").succeeded().out();
    }

    @Test
    void weightedParticlesKeepMassMomentumAndEnergy() {
        write("data", CLEAN);
        run(caseWith("particles", "")).succeeded();
        assertThat(moments().first("density")).isCloseTo(3, within(1e-14));
        assertThat(moments().first("V1")).isCloseTo(-1998.5 / 3, within(1e-12));
        assertThat(moments().first("P11")).isCloseTo(2_000_002.25, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vx;vy;vz;weight\r\n1,5;-2;0,25;1\r\n-1000;3;0,5;2\r\n",
                "VX\tVy\tvZ\tWeight\r1.5\t-2\t0.25\t1\r-1000\t3\t0.5\t2",
                "  w   vz  vy  vx\n 1  .25 -2. +1.5\n\n 2 5.0D-01 3 -1.0D+03\n",
                "Run 7: vx vy vz of argon\n\n,,,,\nid,v_x (m/s),\"vy\",vz,weight,\n\"a, b\",\"1.5\",-2,0.25,1,\n,,,,\nc,-0.1+004,3,0.5,2,\n",
                "vx vy vz weight\n# vz vy vx weight\n1.5 -2 0.25 1\n-1000 3 0.5 2\n",
                "# RECORD 1\n# vx vy vz weight\n1.5 -2 0.25 1\n# half way\n-1e3 3 0.5 2\n",
                "sep=;\nvx;vy;vz;weight\n1.5;−2;0.25;1\n-1000;3;0.5;2\n"
            })
    void everySpellingOfATableGivesTheCleanResult(String data) {
        String expected = clean();
        assertThat(collide("particles", data, "").succeeded().out()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void everyEncodingGivesTheCleanResult(Charset charset) throws IOException {
        String expected = clean();
        Path file = folder.resolve("case.toml");
        String text = Files.readString(file).replace("\n", "\r\n");
        for (String mark : List.of("", "\ufeff")) {
            Files.writeString(folder.resolve("data"), mark + CLEAN, charset);
            Files.writeString(file, mark + text, charset);
            assertThat(sonine("collide", file).succeeded().out()).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            particles | vx,vy,vz~1,5,2,3                  | 2 | decimal commas need semicolons
            particles | vx,vy,vz,id~1,2,3                 | 2 | has 3 cells, but the header has 4
            particles | vx;vy;vz~1,5;2;3~1.234;0;0        | 3 | another decimal mark
            particles | vx,vy,vz~"1,234",2,3~0,0,1        | 2 | could be a decimal mark or a thousands separator
            particles | vx,vy,vz~1,NaN,3                  | 2 | vy must be a finite number
            particles | vx,vy,vz~1,2,3~#DIV/0!,2,3        | 3 | not '#DIV/0!'
            particles | vx,vy,vz~1,,3                     | 2 | vy is empty
            particles | vx,vy,vz,weight~1,2,3,-1          | 2 | weight must not be negative
            particles | vx,vy,vz,vx~1,2,3,4               | 1 | two columns are named vx
            particles | title~vx,vy~1,2                   | 2 | found no vz
            particles | vx,vy,vz                          | 1 | no rows
            grid      | vx[u],vy[u],vz[u],f~0,0,0,1~0,0,1,1~0,1,0,1~0,1,1,1~1,0,0,1~1,0,1,1~1,1,0,1~1,1,1,1 | 1 | 'u' is not known
            grid      | vx,vy,vz,f~0,0,0,1~1,1,1,1        | 3 | without the point (0, 0, 1)
            grid      | vx,vy,vz,f~0,0,0,1~1,1,1,1~0,0,0,1 | 4 | listed twice
            coefficients | i,j,k,c~0,0,0,1~5,0,0,0.1      | 3 | outside the basis
            coefficients | i,j,k,c~0,0.5,0,1              | 2 | j must be a whole number
            """, quoteCharacter = '`')
    void anUnclearFileIsRefusedAtItsLine(String type, String data, int line, String message) {
        collide(type, data.replace('~', '\n'), type.equals("coefficients") ? "temperature=1" : "")
                .refused("data:" + line + ": ", message);
    }

    @Test
    void noRowIsLostBelowALongRunOfComments() {
        String expected = clean();
        assertThat(collide("particles", CLEAN.replace("weight\n", "weight\n" + "# note\n".repeat(999)), "")
                        .succeeded()
                        .out())
                .isEqualTo(expected);
    }

    @Test
    void aHeaderPastTheLimitNamesTheLimit() {
        collide("particles", "title\n".repeat(999) + CLEAN, "").succeeded();
        collide("particles", "title\n".repeat(1000) + CLEAN, "").refused("in the first 1000 lines");
    }

    @Test
    void aColumnThatMayBeMeantAsWeightsGetsAWarning() {
        assertThat(collide("particles", CLEAN.replace("weight", "wieght"), "")
                        .succeeded()
                        .err())
                .contains("no column named weight", "'wieght'");
    }

    @Test
    void aDumpGivesOneSnapshotOfOneSpecies() {
        String expected = collide("particles", "vx,vy,vz\n1.5,-2,0.25\n-1000,3,0.5\n", "")
                .succeeded()
                .out();
        String first = String.format(SNAPSHOT, 0, "1.5", 1);
        String other = String.format(SNAPSHOT, 100, "700", 1);
        assertThat(collide("particles", first + other, "timestep=0").succeeded().out())
                .isEqualTo(expected);
        Outcome last = collide("particles", other + first, "").succeeded();
        assertThat(last.out()).isEqualTo(expected);
        assertThat(last.err()).contains("has 2 snapshots; using the last");
        collide("particles", String.format(SNAPSHOT, 0, "1.5", 2), "").refused("types '1', '2'", "species");
        assertThat(collide("particles", first.replace("\n2\n", "\n3\n") + "3 2 9 9 9\n", "species=1")
                        .succeeded()
                        .out())
                .isEqualTo(expected);
        collide("particles", first.replace("\n2\n", "\n3\n"), "").refused("has 2 particles, but its header says 3");
    }

    @Test
    void aHotMinorityOfParticlesGetsAHotFrame() {
        Random random = new Random(1);
        write(
                "data",
                IntStream.range(0, 20_000)
                        .mapToObj(i -> {
                            double spread = i % 10 == 0 ? Math.sqrt(10) : 1;
                            return spread * random.nextGaussian() + "," + spread * random.nextGaussian() + ","
                                    + spread * random.nextGaussian();
                        })
                        .collect(Collectors.joining("\n", "vx,vy,vz\n", "")));
        run(caseWith("particles", ""), "basis.order=16", "time.end=10").succeeded();
        assertThat(moments().last("m4") / Math.pow(moments().last("T"), 2)).isCloseTo(15, within(1.5));
    }

    @Test
    void aGridKeepsItsSums() {
        write(
                "data",
                IntStream.range(0, 12)
                        .mapToObj(i -> List.of(1.0, 0.5, 0.0).get(i / 4) + "," + i / 2 % 2 + "," + i % 2 * 4 + "," + i)
                        .collect(Collectors.joining("\n", "vx,vy,vz,f\n", "")));
        run(caseWith("grid", "")).succeeded();
        assertThat(moments().first("density")).isCloseTo(2 * 66, within(1e-12));
        assertThat(moments().first("V3")).isCloseTo(4.0 * 36 / 66, within(1e-14));
        assertThat(moments().first("P11")).isCloseTo(2 * (6 + 0.25 * 22), within(1e-12));
    }

    @Test
    void aGridsVelocitiesAreConvertedAndItsValuesAreNot() {
        write(
                "data",
                IntStream.range(0, 8)
                        .mapToObj(i -> i / 4 + "," + i / 2 % 2 + "," + i % 2 + ",1\n")
                        .collect(Collectors.joining("", "vx (km/s),vy (m/s),vz (cm/s),f\n", "")));
        assertThat(run(caseWith("grid", "")).succeeded().err()).contains("only velocities are converted");
        assertThat(moments().first("density")).isCloseTo(80, within(1e-12));
        assertThat(moments().first("V1")).isCloseTo(500, within(1e-11));
        assertThat(moments().first("V3")).isCloseTo(0.005, within(1e-12));
    }

    /** The array is f[i, j, k] = 1 + 6 i + 2 j + k, at the velocities (i, j, k). */
    @ParameterizedTest
    @CsvSource({"<f8,false", "<f8,true", ">f8,false", "<f4,false", ">f4,true"})
    void anArrayIsReadInEitherOrderOfIndicesAndOfBytes(String type, boolean fortranOrder) throws IOException {
        double[] values = fortranOrder
                ? new double[] {1, 7, 3, 9, 5, 11, 2, 8, 4, 10, 6, 12}
                : new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
        Files.write(folder.resolve("data"), Bytes.npy(type, fortranOrder, "2, 3, 2", values));
        run(caseWith("grid", "lower=0\nupper=[1,2,1]")).succeeded();
        assertClose(
                Stream.of("density", "V1", "V2", "V3")
                        .mapToDouble(moments()::first)
                        .toArray(),
                new double[] {78, 57 / 78.0, 94 / 78.0, 42 / 78.0},
                1e-14);
    }

    @Test
    void exportsStartTheSameGasAgain() throws IOException {
        run(
                        BEAMS,
                        "basis.order=4",
                        "basis.temperature=4",
                        "time.end=0.1",
                        "output.export=['npy','csv']",
                        "output.grid_extent=10")
                .succeeded();
        Csv last = Csv.read(out().resolve("final-coefficients.csv"));
        assertThat(out().resolve("snapshots/c_000001.csv"))
                .hasSameTextualContentAs(out().resolve("final-coefficients.csv"));
        Files.copy(out().resolve("snapshots/f_000001.npy"), folder.resolve("data"));
        Path again = caseWith("grid", "lower=[-20,-19,-20]\nupper=[20,21,20]");
        assertClose(sonine("collide", again, "--set=basis.temperature=4").csv().column("c"), last.column("c"), 1e-13);

        // The same coefficients, moved to another order and frame, have the same low moments.
        double stress = moments().last("P12");
        Files.writeString(folder.resolve("data"), Files.readString(out().resolve("final-coefficients.csv")));
        run(caseWith("coefficients", "order=4\ntemperature=4\nvelocity=[0,1,0]"), "--force", "basis.order=3")
                .succeeded();
        assertThat(moments().first("P12")).isCloseTo(stress, within(1e-13));
    }
}
