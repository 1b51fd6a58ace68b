package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.Csv;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InterruptedShockIT extends InFolder {
    private static final Path CASE = Path.of("examples/shock-hard-spheres.toml").toAbsolutePath();

    private Object[] arguments(String machs) {
        return new Object[] {
            "shock", CASE, "--out", out(), "--force", "--set=basis.order=12", "--set=shock.mach=" + machs
        };
    }

    private Outcome interrupted() throws Exception {
        try (Child child = Child.start(folder, Child.sonine(), arguments("[1.5,2,3,4,5,6,7,8,9,10,11,12,13,14,15]"))) {
            child.runUntil(() -> Files.readString(child.err()).contains("Mach 1.5: inverse thickness"));
            child.process().destroy();
            return child.outcome();
        }
    }

    @Test
    void aSignalKeepsTheSolvedShocksAndSparesEarlierOnes() throws Exception {
        assertThat(interrupted().err()).contains("interrupted before Mach ", "holds only the shocks that were solved");
        assertThat(Csv.read(out().resolve("thickness.csv")).column("mach"))
                .startsWith(1.5)
                .doesNotContain(15);
        assertThat(out().resolve("profiles/mach-1.5.csv")).exists();
        String record = Files.readString(out().resolve("run.json"));

        assertThat(interrupted().err()).contains("are as they were");
        assertThat(out().resolve("run.json")).hasContent(record).content().contains("\"interrupted before Mach ");
        assertThat(out().resolve("unfinished/profiles/mach-1.5.csv"))
                .hasSameBinaryContentAs(out().resolve("profiles/mach-1.5.csv"));
    }

    @Test
    void aWriteThatFailsLeavesTheEarlierResultsWhole() throws Exception {
        Outcome.sonine(arguments("1.5")).succeeded();
        String profile = Files.readString(out().resolve("profile.csv"));
        List<Object> limited = Stream.concat(
                        Stream.of("sh", "-c", "ulimit -f 64; exec \"$@\"", "sh"), Child.sonine().stream())
                .toList();

        Child.start(folder, limited, arguments("2")).outcome().failed(1, "cannot write", "are as they were");

        assertThat(out().resolve("profile.csv")).hasContent(profile);
        assertThat(out().toFile().list()).containsExactlyInAnyOrder(".lock", "profile.csv", "report.html", "run.json");
    }
}
