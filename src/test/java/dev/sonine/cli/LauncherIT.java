package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The launcher, in a copy of the project whose jar is up to date, and the jar in unfriendly surroundings. */
class LauncherIT extends InFolder {
    private static final String JAR = "target/launcher/sonine.jar";

    /** A folder named é, spelt so that the locale of this JVM does not matter. */
    private static final String ENTER_ACCENTED = "mkdir -p work/$'\\xc3\\xa9' && cd work/* && ";

    @BeforeEach
    void copyTheProject() throws IOException {
        for (String name : List.of("scripts", "examples", "src/main", "target/launcher")) {
            Files.createDirectories(folder.resolve(name));
        }
        for (String name : List.of("sonine", "pom.xml", "scripts/jdk.sh", "scripts/jit-directives.json", BEAMS)) {
            Files.copy(Path.of(name), folder.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.copy(Child.JAR, folder.resolve(JAR));
    }

    private Outcome shell(String script) throws Exception {
        List<String> bash =
                List.of("env", "JAVA_HOME=" + System.getProperty("java.home"), "bash", "-o", "pipefail", "-c");
        return Child.start(folder, bash, script).outcome();
    }

    @Test
    void aJvmThatCannotStartSaysWhy() throws Exception {
        shell("SONINE_OPTS=-Xmx64 ./sonine --version").failed(1, "Too small maximum heap", "with the flags -Xmx64");
    }

    @Test
    void theUsersCollectorWins() throws Exception {
        Outcome outcome =
                shell("SONINE_OPTS='-XX:+UseG1GC -Xlog:gc' ./sonine --version").succeeded();
        assertThat(outcome.out()).containsOnlyOnce("Using G1").contains("sonine ");
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void anyPathServesInTheCLocale() throws Exception {
        String run = " run ../../" + BEAMS + " -q --set basis.order=3 --set time.end=0";
        shell(ENTER_ACCENTED + "LC_ALL=C ../../sonine" + run + " && test -s out/*/moments.csv")
                .succeeded();
        assumeTrue(System.getProperty("os.name").equals("Linux"), "elsewhere names do not depend on the locale");
        shell(ENTER_ACCENTED + "LC_ALL=C $JAVA_HOME/bin/java -jar " + folder.resolve(JAR) + run)
                .refused("LC_ALL=C.UTF-8");
        assertThat(folder.resolve("work").toFile().list()).hasSize(1);
    }

    @Test
    void aClosedPipeIsNoErrorAndAFullDiskIs() throws Exception {
        String collide = "./sonine collide " + BEAMS + " --set basis.order=3";
        assertThat(shell(collide + " | true").succeeded().err()).doesNotContain("error");
        assumeTrue(Files.exists(Path.of("/dev/full")));
        shell(collide + " > /dev/full").failed(1, "cannot write to standard output");
    }

    /** To this Java, a class of a later version is what ours are to an older one. */
    @Test
    void anOlderJavaIsToldWhichOneIsNeeded() throws Exception {
        int versionAt = 6;
        try (FileSystem jar = FileSystems.newFileSystem(folder.resolve(JAR))) {
            byte[] entry = Files.readAllBytes(jar.getPath("dev/sonine/cli/JavaCheck.class"));
            assertThat(ByteBuffer.wrap(entry).getShort(versionAt)).as("Java 8").isEqualTo((short) 52);
            Path main = jar.getPath("dev/sonine/cli/Main.class");
            Files.write(
                    main,
                    ByteBuffer.wrap(Files.readAllBytes(main))
                            .putShort(versionAt, (short) 999)
                            .array());
        }
        shell("$JAVA_HOME/bin/java -jar " + JAR + " info").failed(1, "needs Java 25 or newer");
    }
}
