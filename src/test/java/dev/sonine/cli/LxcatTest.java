package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.gas.Inelastic;
import dev.sonine.casefile.toml.CaseDocument;
import dev.sonine.scattering.InelasticProcess;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    private static Outcome drift(Path file, double field, String... settings) {
        return Outcome.sonine(Stream.concat(
                        Stream.of("transport", file, "--fields=" + field, "--set=gas.1.reference_temperature=300"),
                        Stream.of(settings).map("--set=pair.0."::concat))
                .toArray());
    }

    private static double velocity(Outcome outcome) {
        return outcome.csv().first("drift_velocity");
    }

    private static String flat(String head, double crossSection) {
        return block(head, "0 " + crossSection + ";1000 " + crossSection);
    }

    /** The velocity is Davydov's. */
    @Test
    void aNearMassDoesNotMakeAnotherGasOxygen() {
        Path file = electronsIn(
                "name = 'O2'", flat("EFFECTIVE;O2;1.714e-5", 6e-20) + flat("ELASTIC;SiH4;1.708e-5", 24e-20));
        assertThat(drift(file, 1, "process=elastic")
                        .refused("it has only", "1 'EFFECTIVE O2'")
                        .err())
                .doesNotContain("SiH4");
        drift(file, 1, "process=2").refused("'e' on 'SiH4'");
        Outcome own = drift(file, 1, "process=effective");
        assertThat(velocity(own)).isCloseTo(3110, withinPercentage(0.2));
        assertThat(own.err().lines().filter(line -> line.contains("takes the process 1 'EFFECTIVE O2'")))
                .singleElement()
                .asString()
                .startsWith("note: ");
        drift(
                        electronsIn("mass = 5.31e-26", flat("EFFECTIVE;O2", 6e-20) + flat("ELASTIC;SiH4", 24e-20)),
                        1,
                        "process=elastic")
                .refused("several species that may be", "O2", "SiH4");
    }

    @ParameterizedTest
    @CsvSource({
        "CO, N2",
        "N2, CO_anis",
        "N2, C2H4",
        "CO2, N2O",
        "He, D2",
        "O2, O2^-",
        "Ar, Ar^+",
        "Ar, Ar^2+",
        "N2, N2^+(X)"
    })
    void anotherFormulaOrChargeIsRefused(String gas, String other) {
        drift(electronsIn("name = '" + gas + "'", flat("ELASTIC;" + other, 6e-20)), 1)
                .refused("formulas, charges and masses");
    }

    @Test
    void theGroundStateGoesBeforeAnExcitedOne() {
        Path file = electronsIn("name = 'argon'", flat("ELASTIC;Ar*", 6e-19) + flat("EFFECTIVE;Ar", 6e-20));
        drift(file, 1, "process=elastic").refused("it has only", "2 'EFFECTIVE Ar'");
        drift(file, 1, "process=1").succeeded();
    }

    @Test
    void aCommentTellsTheTotalCrossSectionFromThatOfMomentumTransfer() {
        String head = "ELASTIC;Kr;6.546e-6;SPECIES: e / Kr;COMMENT: ";
        Path file = electronsIn(
                "name = 'Kr'",
                flat(head + "Total elastic.", 16e-20)
                        + flat(head + "Total momentum transfer.", 8e-20)
                        + flat(head + "Table 3.", 9e-20));
        drift(file, 1, "process=elastic").refused("'Total elastic.'", "'Total momentum transfer.'");
        assertThat(drift(file, 1, "process=1").err()).contains("such as the total one; process = 2");
        assertThat(drift(file, 1, "process=3").err()).contains("such as the total one; process = 2");
        Outcome right = drift(file, 1, "process=2");
        assertThat(velocity(right)).isCloseTo(2119, withinPercentage(0.2));
        assertThat(right.err()).doesNotContain("total one");
    }

    /** The inelastic process begins and ends between the two rows of the effective one. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "EXCITATION;N2 -> N2*;0.001",
                "VIBRATIONAL;SPECIES: e / N2;PARAM.:  E = 0.001 eV",
                "ROTATIONAL;SPECIES: e / N2",
                "SPECIES: e / N2;PROCESS: E + N2 -> E + N + N, Dissociation"
            })
    void everyInelasticKindIsSubtractedFromAnEffectiveCrossSection(String head) {
        double rest = velocity(drift(electronsIn("name = 'N2'", flat("ELASTIC;N2", 4e-20)), 0.01));
        String excited = flat("VIBRATIONAL;SPECIES: e / N2;PROCESS: E + N2 <-> E + N2 (v=3-v=4), Vibrational", 1e-20);
        Path file = electronsIn(
                "name = 'N2'", flat("EFFECTIVE;N2", 1e-19) + block(head, "1e-6 6e-20;50 6e-20;51 0") + excited);
        Outcome effective = drift(file, 0.01, "process=effective", "inelastic=ignore");
        assertThat(velocity(effective)).isCloseTo(rest, withinPercentage(1e-3));
        assertThat(effective.err()).contains("(v=3-v=4), Vibrational' is passed over");
    }

    @Test
    void aNegativeRestIsToldWithItsEnergies() {
        Path file = electronsIn(
                "name = 'O2'", flat("EFFECTIVE;O2", 1e-19) + block("ATTACHMENT;O2", "2 0;3 2e-19;5 2e-19;7 0"));
        assertThat(drift(file, 0.001, "process=1").succeeded().err())
                .contains("exceed the effective one", "from 3 to 5 eV");
    }

    @Test
    void anotherDatabaseTellsWhatAnElasticOneLacksAndABrokenTableOnlyWarns() {
        Path file = electronsIn(
                "name = 'O2'",
                flat("DATABASE: A;ELASTIC;O2", 1e-19)
                        + block("DATABASE: B;EXCITATION;O2 -> O2*;2", "3 1e-20;5 3e-20")
                        + block("IONIZATION;O2 -> O2^+;12", "12 0"));
        assertThat(inelastic(file, "pair.0.process=1").processes()).hasSize(1);
        assertThat(drift(file, 0.001, "process=1").succeeded().err()).contains("unknown how much the process 3");
    }

    @Test
    void aPlainTablesInelasticColumnsReachTheCase() {
        Path file = electronsIn("name = 'O2'", "E (eV),sigma_m (A2),Ionization (A2)\n0,5,\n12,5,0\n22,5,2\n");
        InelasticProcess ionization = inelastic(file).processes().getFirst();
        assertThat(ionization.loss(17 * ELECTRON_VOLT)).isCloseTo(12 * ELECTRON_VOLT, withinPercentage(1e-4));
        assertThat(ionization.crossSection(17 * ELECTRON_VOLT)).isCloseTo(1e-20, withinPercentage(1e-4));
    }

    @Test
    void aMoleculeThatIsOnlyATargetNeedsNoKeyForItsRotation() {
        for (String gas : List.of("name = 'N2'", "label = 'N2', mass = 4.65e-26, model = 'none'")) {
            write("set.txt", flat("ELASTIC;N2", 9e-20));
            Path file = write("case.toml", """
                    gas = [{name = 'electron', model = 'none'}, {%s, background = true}]
                    pair = [{between = ['electron', 'N2'], model = 'cross-sections', file = 'set.txt'}]
                    """.formatted(gas));
            Outcome outcome = drift(file, 1);
            assertThat(velocity(outcome)).isCloseTo(2616, withinPercentage(0.2));
            assertThat(outcome.err()).doesNotContain("gas.1.rotation");
            assertThat(Case.read(CaseDocument.read(file, List.of()), Case.Needs.OPERATOR)
                            .mixture()
                            .hasMolecules())
                    .isFalse();
        }
    }
}
