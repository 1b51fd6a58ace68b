package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process of its own, with its output in files. Closing it kills it. */
record Child(Process process, Path out, Path err) implements AutoCloseable {
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    static final Path JAR = Path.of("target/sonine.jar").toAbsolutePath();

    private static final long PATIENCE_SECONDS = 300;

    static Child start(Path directory, List<?> program, Object... arguments) throws IOException {
        Path out = Files.createTempFile(directory, "out", ".txt");
        Path err = Files.createTempFile(directory, "err", ".txt");
        List<String> command = Stream.concat(program.stream(), Arrays.stream(arguments))
                .map(Object::toString)
                .toList();
        return new Child(
                new ProcessBuilder(command)
                        .directory(directory.toFile())
                        .redirectOutput(out.toFile())
                        .redirectError(err.toFile())
                        .start(),
                out,
                err);
    }

    static List<Object> sonine(String... jvmFlags) {
        return Stream.of(List.of(JAVA), List.of(jvmFlags), List.of("-jar", JAR))
                .<Object>flatMap(List::stream)
                .toList();
    }

    /** The jar or the folder that a class comes from. */
    static String jarOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    void runUntil(Callable<Boolean> condition) throws Exception {
        for (long waited = 0; !condition.call(); waited += 5) {
            assertThat(process.isAlive() && waited < 1000 * PATIENCE_SECONDS)
                    .as(Files.readString(err))
                    .isTrue();
            Thread.sleep(5);
        }
    }

    Outcome outcome() throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                    .as("the process ends")
                    .isTrue();
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            close();
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
