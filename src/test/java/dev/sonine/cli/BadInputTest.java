package dev.sonine.cli;

import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets exit code 2 and one message, with the file, the line and the key. */
class BadInputTest extends InFolder {
    private static final String CASE = """
            [kernel]
            model = "maxwell"
            [basis]
            order = 4
            [[initial]]
            type = "maxwellian"
            temperature = 1
            [time]
            end = 1
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            order = 4       | ordr = 4                        | 4 | 'basis.ordr'; did you mean 'order'?
            [kernel]        | [kernal]                        | 1 | did you mean 'kernel'?
            "maxwell"       | "maxwel"                        | 2 | did you mean 'maxwell'?
            "maxwell"       | "maxwell"~beta = 1              | 3 | kernel.beta must be 0 for the model maxwell
            "maxwell"       | "maxwell"~eta = 5               | 3 | kernel.eta does not apply to the model maxwell
            "maxwell"       | "power-law"~beta = -3           | 3 | kernel.beta must be above -3
            order = 4       | order = "4"                     | 4 | basis.order must be a number, not the text '4'
            order = 4       | order = 4.5                     | 4 | basis.order must be a whole number
            order = 4       | order = 65                      | 4 | basis.order must be from 2 to 64, not 65
            order = 4       | space = "tensor"                | 4 | set method.name = "paper"
            order = 4       | order =                         | 4 | not valid TOML in 'order ='
            temperature = 1 | temperature = nan               | 7 | initial.0.temperature must be a finite number, not NaN
            temperature = 1 | temperature = -1                | 7 | initial.0.temperature must be positive
            temperature = 1 | temperature = [1, 2]            | 7 | a list of three numbers, not a list of 2
            temperature = 1 | density = 1                     | 5 | initial.0.temperature is missing
            "maxwellian"    | "particles"~file = "none.csv"   | 7 | none.csv, which does not exist
            "maxwellian"    | "bkw"                           | 8 | time.start must be at least 5.4978
            end = 1         | end = -1                        | 9 | time.end must not be before time.start
            end = 1         | step = 1                        | 8 | time.end is missing
            end = 1         | end = 1~output_every = 1e-9     | 10 | the limit is 1000000
            end = 1         | end = 1~output_every = 1e-6     | 10 | asks for 1000001 outputs, but the limit is 1000000
            end = 1         | end = 1~step = 9.999e-10        | 10 | asks for 1.0001e9 steps
            end = 1         | end = 1000001                   | 9 | is 1000001 mean collision times
            end = 1         | end = 1~estimate_error = 0      | 10 | time.estimate_error must be true or false
            end = 1         | end = 1~step = 1e-20            | 10 | steps, but the limit is 1e9
            end = 1         | end = 1e20                      | 9 | mean collision times
            end = 1         | end = 1~[output]~grid_points=999 | 11 | output.grid_points must be from 2 to 256
            end = 1         | end = 1~[gas]~name = "argon"    | 10 | gas and [kernel] exclude each other
            """, quoteCharacter = '`')
    void aFaultInACase(String good, String bad, int line, String message) {
        Path file = write("case.toml", CASE.replace(good, bad.replace('~', '\n')));
        run(file).refused(file + ":" + line + ": ", message);
        assertThat(out()).doesNotExist();
    }

    @Test
    void aTypedTemperatureThatIsNoKelvinGetsAWarning() {
        String[] inElectronVolts = {
            "initial=[{type='maxwellian', density=1e22, temperature=0.026}]", "output=", "time.end=0"
        };
        assertThat(run("examples/argon-beams.toml", inElectronVolts).succeeded().err())
                .contains("warning: initial.0.temperature is probably not in kelvin", "0.026 K");
    }

    @Test
    void aModeThatIsListedTwiceIsRefused() {
        write("c.csv", "i,j,k,c\n0,0,0,1\n1,0,0,0.1\n1,0,0,0.2\n");
        run(write("case.toml", CASE), "initial=[{type='coefficients', file='c.csv', temperature=1}]")
                .refused("c.csv:4", "mode (1, 0, 0) is listed twice");
    }

    @Test
    void aCaseHasLimits() {
        run(write("deep.toml", "title = " + "[".repeat(50_000))).refused("deep.toml:1");
        run(write("dotted.toml", "a" + ".a".repeat(50_000) + " = 1")).refused("dotted.toml:1");
        run(write("long.toml", "# padding\n".repeat(100_000))).refused("at most 262144 characters");
        run(folder.resolve("missing.toml")).refused("missing.toml: no such file");
        run(folder).refused("not a regular file");
    }

    @Test
    void faultsOnTheCommandLine() {
        run(BEAMS, "basis.ordre=4").refused("--set 'basis.ordre=4'", "did you mean 'order'?");
        run(BEAMS, "basis.order").refused("key=value");
        run(BEAMS, "initial.density=2").refused("a number from 0 to 1");
        run(BEAMS, "--threads=0").refused("--threads must be from 1");
        run(BEAMS, "--resume", "--force").refused("give one of the two");
        run("examples/argon-beams.toml", "gas.name=argn").refused("did you mean 'argon'?");
        run("examples/argon-beams.toml", "gas.omega=0.31").refused("gas.omega must be from 0.5");
        sonine("tranport", BEAMS).refused("Did you mean: sonine transport");
        sonine("converge", BEAMS, "--orders", "8,100").refused("from 2 to 64");
        sonine("transport", BEAMS, "--set", "basis.order=2").refused("at least 3");
    }

    @Test
    void helpTeachesByExample() {
        assertThat(sonine("--help").succeeded().out()).contains("sonine run examples/hard-spheres.toml");
        assertThat(sonine("run", "--help").succeeded().out()).contains("--resume --set time.end=12");
        assertThat(sonine("--version").succeeded().out()).matches("sonine \\d+\\.\\d+\\.\\d+\\s*");
    }

    @Test
    void outputsThatTheClockCannotTellApartAreRefused() {
        run(write("case.toml", CASE), "time={start=1e15,end=1000000000000010,output_every=1}")
                .refused("lost in the round-off");
    }

    @Test
    void keysThatDifferOnlyInCaseOrGoPastAValueAreRefused() {
        run(write("case.toml", CASE + "END = 2\n")).refused("'END' is given twice");
        run(write("case.toml", CASE), "time.end.late=2").refused("goes on past a plain value");
    }
}
