package dev.sonine.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Start;
import dev.sonine.estimate.CompanionState;
import dev.sonine.io.text.InputException;
import dev.sonine.relaxation.Evolution.Snapshot;
import dev.sonine.report.Picture;
import dev.sonine.report.Pictures;
import dev.sonine.run.Cases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoreTest {
    private static final String CASE = """
            initial = [{type = "maxwellian", temperature = 1}]
            kernel.model = "power-law"
            basis.order = 4
            time.end = 1
            """;

    @TempDir
    Path folder;

    /** Each key is taken out of the stored settings, as if it had been added since. */
    @ParameterizedTest
    @CsvSource({"kernel.beta,0,0.5", "output.grid_points,49,9", "method.name,exact,paper", "initial.0.density,1,2"})
    void aNewKeyIsADifferenceOnlyAwayFromItsDefault(String key, String usual, String other) throws IOException {
        Map<String, String> stored =
                new HashMap<>(CaseIdentity.of(Cases.of(CASE)).settings());
        assertThat(stored.remove(key)).isEqualTo(usual);
        assertThat(CaseIdentity.of(Cases.of(CASE)).differenceFrom(stored)).isEmpty();
        assertThat(CaseIdentity.of(Cases.of(CASE, key + "=" + usual)).differenceFrom(stored))
                .isEmpty();
        assertThat(CaseIdentity.of(Cases.of(CASE, key + "=" + other)).differenceFrom(stored))
                .contains(key + " was not set and is now " + other);
    }

    @Test
    void aKeyWithNoDefaultIsADifferenceBothWays() throws IOException {
        CaseIdentity without = CaseIdentity.of(Cases.of(CASE));
        CaseIdentity with = CaseIdentity.of(Cases.of(CASE, "basis.velocity=[0,0,0]"));
        assertThat(with.differenceFrom(without.settings())).contains("basis.velocity.0 was not set and is now 0");
        assertThat(without.differenceFrom(with.settings())).contains("basis.velocity.0 was 0 and is now not set");
    }

    @Test
    void aResumedFileKeepsItsColumnsWhereverANewOneStands() throws IOException {
        Path path = folder.resolve("moments.csv");
        MomentsFile.Mark mark;
        try (MomentsFile file = new MomentsFile(path, List.of("t", "old"), MomentsFile.Mark.EMPTY)) {
            file.append(Map.of("t", 0.0, "old", 5.0));
            mark = file.mark();
        }
        try (MomentsFile file = new MomentsFile(path, List.of("t", "new", "old"), mark)) {
            file.append(Map.of("t", 1.0, "new", 9.0, "old", 6.0));
        }
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> new MomentsFile(path, List.of("t"), mark).close())
                .withMessageContaining("has the column 'old'");
        assertThat(path).hasContent("t,old\n0,5\n1,6\n");
    }

    @Test
    void openingAtAMarkDropsTheLaterRows() throws IOException {
        Path path = folder.resolve("moments.csv");
        MomentsFile.Mark mark;
        try (MomentsFile file = new MomentsFile(path, List.of("t"), MomentsFile.Mark.EMPTY)) {
            file.append(Map.of("t", 1.0));
            mark = file.mark();
            file.append(Map.of("t", 2.0));
        }
        new MomentsFile(path, List.of("t"), mark).close();
        assertThat(path).hasContent("t\n1\n");
    }

    @Test
    void aCheckpointHoldsSeveralSpecies() throws IOException {
        Distribution light = Start.maxwellian(1, new double[3], 4).project(Basis.of(4));
        Distribution heavy = Start.maxwellian(2, new double[3], 1).project(Basis.of(4));
        Maxwellian equilibrium = Maxwellian.of(heavy.moments());
        Snapshot state = new Snapshot(3, List.of(light, heavy.around(equilibrium)), 0.5, true, List.of(1.0, 2.0));
        Optional<CompanionState> companion = Optional.of(new CompanionState(state, "diverged"));
        Pictures taken = new Pictures(List.of());
        taken.add(7, 2, heavy);
        List<List<Picture>> pictures = List.of(List.of(), taken.all());
        Path path = folder.resolve("checkpoint.bin");
        new Checkpoint(
                        Map.of(),
                        1,
                        state,
                        companion,
                        MomentsFile.Mark.EMPTY,
                        2,
                        pictures,
                        new Checkpoint.Counts(1L << 40, 7))
                .write(path);
        Checkpoint read = Checkpoint.read(path);
        assertThat(read.counts()).isEqualTo(new Checkpoint.Counts(1L << 40, 7));
        assertThat(read.state()).isEqualTo(state);
        assertThat(read.companion()).isEqualTo(companion);
        assertThat(read.state().species().getLast().equilibrium()).contains(equilibrium);
        assertThat(read.pictures()).usingRecursiveComparison().isEqualTo(pictures);
    }

    @Test
    void aFileSystemWithoutLocksIsAWarning() throws IOException {
        List<String> warnings = new ArrayList<>();
        OutputFolder.Locking unsupported = _ -> {
            throw new IOException("Function not implemented");
        };
        try (OutputFolder opened = OutputFolder.open(folder, ResultFiles.RUN, warnings::add, unsupported)) {
            assertThat(opened.results()).isEmpty();
        }
        assertThat(warnings).singleElement().asString().contains("has no locks (Function not implemented)");
    }
}
