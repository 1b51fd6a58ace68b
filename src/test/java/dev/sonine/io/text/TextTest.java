package dev.sonine.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The small parts on which every reader and writer stands. */
class TextTest {
    @TempDir
    Path folder;

    @Test
    void numbersAreShortAndZeroHasNoSign() {
        assertThat(Numbers.row(-0.0, 2, 0.1, 1e22, -1.5e-7)).isEqualTo("0,2,0.1,1e22,-1.5e-7");
        assertThat(Numbers.round(1234.56, 3)).isEqualTo("1230");
        assertThat(Numbers.round(Double.NaN, 3)).isEqualTo("NaN");
    }

    @Test
    void onlyANearWordIsSuggested() {
        List<String> known = List.of("density", "velocity", "end");
        assertThat(List.of("Desnity", "dens", "density2"))
                .allMatch(word -> Spelling.hint(word, known).equals("did you mean 'density'?"));
        assertThat(Spelling.hint("edn", known)).isEqualTo("did you mean 'end'?");
        assertThat(Spelling.hint("mass", known)).isEqualTo("the choices are density, velocity, end");
    }

    @Test
    void aMessageGivesTheReasonAndASafeQuote() {
        assertThat(InputException.reason(new NoSuchFileException("a"))).isEqualTo("no such file or folder");
        assertThat(InputException.reason(new FileSystemException("a", null, "Is a directory")))
                .isEqualTo("Is a directory");
        assertThat(InputException.quote("\t" + "x".repeat(60))).isEqualTo("'?" + "x".repeat(59) + "...'");
    }

    @Test
    void jsonKeepsOrderAndHasNoNaN() {
        Object value = Json.object("b", List.of(1, true, "<"), "a", new double[] {0.5, Double.NaN}, "c", 1e22);
        assertThat(Json.forHtml(value)).isEqualTo("{\"b\":[1,true,\"\\u003c\"],\"a\":[0.5,null],\"c\":1e22}");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
        Path path = folder.resolve("result");
        AtomicFile.writeText(path, out -> out.write("old"));
        assertThatThrownBy(() -> AtomicFile.write(path, _ -> {
                    throw new IOException("disk full");
                }))
                .hasMessage("cannot write " + path + ": disk full");
        assertThat(path).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("result");
    }

    @Test
    void aHeaderGivesNamesAndUnits() throws IOException {
        Path path = Files.writeString(folder.resolve("table"), "E [meV];cos(theta);k (W/(m K));r\n1;2;3;4\n");
        try (Table table = Table.open(path, _ -> {}, "e", "cos")) {
            assertThat(table.names()).containsExactly("e", "cos", "k", "r");
            assertThat(IntStream.range(0, 4).mapToObj(table::unit)).containsExactly("meV", "", "W/(m K)", "");
        }
    }

    @Test
    void aLineEndingMayStraddleTwoBuffersAndALineHasALimit() throws IOException {
        String first = "x".repeat((1 << 16) - 1);
        Path path = Files.writeString(folder.resolve("text"), first + "\r\nsecond\r\n" + "y".repeat((1 << 20) + 1));
        try (TextFile file = new TextFile(path)) {
            assertThat(file.next()).isEqualTo(first);
            assertThat(file.next()).isEqualTo("second");
            assertThatThrownBy(file::next).hasMessageEndingWith(":3: the line is longer than 1048576 characters");
        }
    }
}
