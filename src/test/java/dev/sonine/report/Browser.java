package dev.sonine.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A headless Chromium or Chrome, which opens a file and uses no network. */
record Browser(String program) {
    static final String SETTING = "SONINE_BROWSER";

    private static final int PATIENCE_SECONDS = 120;

    /** The one that the environment names, or else the first on the PATH. */
    static Optional<Browser> find() {
        return Optional.ofNullable(System.getenv(SETTING))
                .or(() -> Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                                .map(name -> Path.of(folder, name)))
                        .filter(Files::isExecutable)
                        .map(Path::toString)
                        .findFirst())
                .map(Browser::new);
    }

    /** The browser's log, which holds the page's console, until it is complete or the browser has taken too long. */
    List<String> log(Path page, Predicate<List<String>> complete) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                program,
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--enable-logging=stderr",
                "--user-data-dir=" + page.resolveSibling("profile")));
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium refuses to start as root with its sandbox.
            command.add("--no-sandbox");
        }
        command.add(page.toUri().toString());
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // What the browser leaves behind then goes with the page's folder.
        builder.environment().put("TMPDIR", page.resolveSibling("").toString());
        Process process = builder.start();
        CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS).execute(() -> stop(process));
        List<String> lines = new ArrayList<>();
        try (BufferedReader log = process.inputReader(UTF_8)) {
            for (String line; !complete.test(lines) && (line = log.readLine()) != null; ) {
                lines.add(line);
            }
        } finally {
            stop(process);
        }
        return lines;
    }

    private static void stop(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
