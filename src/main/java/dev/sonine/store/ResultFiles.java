package dev.sonine.store;

import static dev.sonine.store.OutputFolder.CHECKPOINT;
import static dev.sonine.store.OutputFolder.FINAL_STATE;
import static dev.sonine.store.OutputFolder.GAS;
import static dev.sonine.store.OutputFolder.MOMENTS;
import static dev.sonine.store.OutputFolder.PROFILE;
import static dev.sonine.store.OutputFolder.PROFILES;
import static dev.sonine.store.OutputFolder.RECORD;
import static dev.sonine.store.OutputFolder.REPORT;
import static dev.sonine.store.OutputFolder.SERIES;
import static dev.sonine.store.OutputFolder.SNAPSHOTS;

import dev.sonine.io.text.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that a command writes. */
public enum ResultFiles {
    RUN("run", "", ""),
    SHOCK("shock", "thickness.csv", "mach"),
    CHANNEL("channel", "curves.csv", "(gap|knudsen|rarefaction)");

    private static final String LABEL = GAS + "[\\w.+%-]+";
    private static final String MAYBE_PARTIAL = "(" + Pattern.quote(AtomicFile.PARTIAL) + ")?";
    private static final Pattern SERIES_OF_GAS = Pattern.compile("f" + LABEL + "\\.pvd");
    private static final Pattern SNAPSHOT = Pattern.compile(
            "(axes_\\d{6,}\\.json|[cs]_\\d{6,}\\.csv|f_\\d{6,}(" + LABEL + ")?\\.(npy|vti))" + MAYBE_PARTIAL);
    private static final String LISTED = "-\\d+(\\.\\d+)?(e-?\\d+)?\\.(csv|html)" + MAYBE_PARTIAL;

    /** How run.json begins, unless it is from a run of the first releases. */
    private static final Pattern COMMAND = Pattern.compile("\\s*\\{\\s*\"command\"\\s*:\\s*\"(\\w+)\"");

    private static final int RECORD_HEAD = 100;

    private final String command;
    private final String table;

    /** Matches what varies along a list, as it stands in the names of files. */
    private final String parameter;

    ResultFiles(String command, String table, String parameter) {
        this.command = command;
        this.table = table;
        this.parameter = parameter;
    }

    /** The file with a row for each of a list of steady problems. */
    public String table() {
        return table;
    }

    /** Whether this command's results are in a folder, and not just a user's files of the same names. */
    boolean wereWrittenTo(Path folder) throws IOException {
        if (this == RUN && Files.exists(folder.resolve(CHECKPOINT))) {
            return true;
        }
        if (!Files.isRegularFile(folder.resolve(RECORD))) {
            return false;
        }
        try (InputStream record = Files.newInputStream(folder.resolve(RECORD))) {
            String head = new String(record.readNBytes(RECORD_HEAD), StandardCharsets.UTF_8);
            Matcher named = COMMAND.matcher(head);
            return named.lookingAt() ? named.group(1).equals(command) : this == RUN;
        }
    }

    List<Path> in(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        if (this == RUN) {
            found.addAll(named(
                    folder,
                    MOMENTS,
                    REPORT,
                    RECORD,
                    FINAL_STATE,
                    OutputFolder.FINAL_IN_OWN_FRAMES,
                    SERIES,
                    CHECKPOINT));
            found.addAll(matching(folder, SERIES_OF_GAS));
            found.addAll(matching(folder.resolve(SNAPSHOTS), SNAPSHOT));
        } else {
            found.addAll(named(folder, PROFILE, table, REPORT, RECORD));
            found.addAll(matching(folder.resolve(PROFILES), Pattern.compile(parameter + LISTED)));
        }
        return found;
    }

    private static List<Path> named(Path folder, String... names) {
        return Stream.of(names)
                .map(folder::resolve)
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    private static List<Path> matching(Path folder, Pattern name) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            name.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted()
                    .toList();
        }
    }
}
