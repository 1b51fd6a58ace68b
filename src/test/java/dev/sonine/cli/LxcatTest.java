package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.gas.Inelastic;
import dev.sonine.casefile.toml.CaseDocument;
import dev.sonine.scattering.InelasticProcess;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which of a download's blocks count for a pair. All cross-sections are made up. */
class LxcatTest extends InFolder {
    private static final double ELECTRON_VOLT = 11604.518;

    /** The lines of a head, then rows in eV and m², both apart by semicolons. */
    private static String block(String head, String rows) {
        return (head + ";-----;" + rows + ";-----;").replace(';', '\n');
    }

    private Path electronsIn(String gas, String download) {
        write("set.txt", download);
        return write("case.toml", """
                gas = [{name = 'electron', model = 'none'}, {%s, model = 'none', rotation = 0}]
                pair = [{between = ['electron', 'target'], model = 'cross-sections', file = 'set.txt'}]
                """.formatted(gas + ", label = 'target'"));
    }

    private static Inelastic inelastic(Path file, String... overrides) {
        return Case.read(CaseDocument.read(file, List.of(overrides)), Case.Needs.DRIFT)
                .gases()
                .inelastic(1, 0);
    }

    @Test
    void thePairsInelasticProcessesReachTheCase() {
        Path file = electronsIn(
                "name = 'O2'",
                block("ELASTIC;O2;1.71e-5", "0 6e-20;100 6e-20")
                        + block("EXCITATION;O2 -> O2*;2", "3 1e-20;5 3e-20")
                        + block("EXCITATION;Ar -> Ar*;11", "11 0;50 3e-20")
                        + block("ATTACHMENT;O2", "0 0;4 0;6 1e-22;8 0"));
        Inelastic listed = inelastic(file, "pair.0.process=1");
        assertThat(listed.isIgnored()).isFalse();
        assertThat(listed.processes()).map(InelasticProcess::attaches).containsExactly(false, true);
        InelasticProcess excitation = listed.processes().getFirst();
        assertThat(excitation.loss(4 * ELECTRON_VOLT)).isCloseTo(2 * ELECTRON_VOLT, withinPercentage(1e-4));
        assertThat(excitation.crossSection(4 * ELECTRON_VOLT)).isCloseTo(2e-20, withinPercentage(1e-4));
        assertThat(excitation.crossSection(2.5 * ELECTRON_VOLT)).isZero();
        assertThat(inelastic(file, "pair.0.process=1", "pair.0.inelastic=ignore")
                        .isIgnored())
                .isTrue();
    }
}
