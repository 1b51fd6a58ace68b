package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class NewCommandTest extends InFolder {
    @ParameterizedTest
    @EnumSource
    void whatAKindPrintsRunsAloneInAFolder(CaseKind kind) {
        String text = Outcome.sonine("new", kind.word()).succeeded().out();
        assertThat(text.lines().findFirst().orElseThrow()).endsWith("sonine " + kind.command + " CASE.toml");
        assertThat(text.lines().filter(line -> line.contains("# "))).hasSizeGreaterThan(5);

        Path file = write("CASE.toml", text);
        if (kind == CaseKind.TRANSPORT) {
            assertThat(Outcome.sonine(kind.command, file, "--json").json("viscosity"))
                    .isPositive();
        } else {
            Outcome.sonine(kind.command, file, "--set=basis.order=8", "--out", out())
                    .succeeded();
            assertThat(out().resolve("report.html")).isNotEmptyFile();
        }
    }

    @Test
    void noKindOrAnUnknownOneListsThem() {
        String[] words = Arrays.stream(CaseKind.values()).map(CaseKind::word).toArray(String[]::new);
        assertThat(Outcome.sonine("new").succeeded().out()).contains(words);
        Outcome.sonine("new", "vortex").refused("'vortex'").refused(words);
    }
}
