package dev.sonine.cli;

import static dev.sonine.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.Page;
import dev.sonine.run.Machine;
import java.io.File;
import java.io.Writer;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built jars, in JVMs as users start them. */
class PackagingIT extends InFolder {
    private static final Path CASE = Path.of(BEAMS).toAbsolutePath();

    @Test
    void theRunnableJarAloneRunsOnVectorsInAnyLocale() throws Exception {
        Files.copy(Child.JAR, folder.resolve("alone.jar"));
        List<Object> java = List.of(Child.JAVA, "-Duser.language=tr", "-Duser.country=TR", "-jar", "alone.jar");
        assertThat(Child.start(folder, java, "run", CASE, "--set", "time.end=0.5", "--set", "initial.0.type=MAXWELLIAN")
                        .outcome()
                        .succeeded()
                        .err())
                .contains("; vector")
                .doesNotContainIgnoringCase("warning");
        run(CASE, "time.end=0.5").succeeded();
        assertThat(folder.resolve("out/hard-spheres/moments.csv")).hasSameBinaryContentAs(out().resolve("moments.csv"));
        assertThat(Child.start(folder, java, "info").outcome().succeeded().out())
                .containsPattern("FMA peak +\\d+\\.\\d GFLOP/s");
    }

    @ParameterizedTest
    @CsvSource({
        "-XX:-UseFMA,FMA",
        "-XX:TieredStopAtLevel=1,C2",
        "-Xint,C2",
        "'--limit-modules=java.base,jdk.incubator.vector',jdk.management"
    })
    void aSlowJvmGetsRightAnswersAndOneHint(String flag, String hint) throws Exception {
        Object[] collide = {"collide", CASE, "--set", "basis.order=8"};
        Outcome slow = Child.start(folder, Child.sonine(flag), collide).outcome();
        assertClose(slow.csv().column("q"), Outcome.sonine(collide).csv().column("q"), 1e-13);
        assertThat(slow.err()).containsOnlyOnce("plain loops").contains(hint);
    }

    @ParameterizedTest
    @CsvSource({
        "--module-path,--add-modules=dev.sonine,false",
        "--class-path,--add-modules=jdk.incubator.vector,false",
        "--class-path,-ea,true"
    })
    void theReadmesProgramRunsOnTheLibraryJar(String pathFlag, String flag, boolean fallsBack) throws Exception {
        String program =
                Page.read(Path.of("README.md")).blocks("java").getFirst().text();
        write("Beams.java", program);
        String library = Path.of("target/sonine-" + Machine.version() + ".jar").toAbsolutePath()
                + File.pathSeparator
                + Child.jarOf(Gamma.class);
        Outcome outcome = Child.start(folder, List.of(Child.JAVA, pathFlag, library, flag), "Beams.java")
                .outcome()
                .succeeded();
        assertThat(program).contains(String.format(Locale.ROOT, "// %.1f K", Double.parseDouble(outcome.out())));
        assertThat(outcome.err()
                        .lines()
                        .filter(line -> line.contains("start the JVM with --add-modules jdk.incubator.vector")))
                .hasSize(fallsBack ? 1 : 0);
    }

    /** Tools that minimise a jar keep only the classes that the constant pool of another names. */
    @Test
    void everyKernelIsNamedByAnotherClass() throws Exception {
        Set<String> kernels = new HashSet<>();
        Set<String> used = new HashSet<>();
        try (FileSystem jar = FileSystems.newFileSystem(Child.JAR);
                Stream<Path> files = Files.walk(jar.getPath("dev/sonine"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                ClassModel model = ClassFile.of().parse(file);
                String name = model.thisClass().asInternalName();
                if (name.matches("dev/sonine/simd/(kernel/)?\\w+")) {
                    kernels.add(name);
                }
                for (PoolEntry entry : model.constantPool()) {
                    if (entry instanceof ClassEntry other
                            && !name.startsWith(other.asInternalName() + "$")
                            && !other.asInternalName().equals(name)) {
                        used.add(other.asInternalName());
                    }
                }
            }
        }
        assertThat(used).containsAll(kernels).contains("dev/sonine/simd/kernel/TileTemplate");
    }

    @Test
    void aSmallHeapStreamsParticlesAndRefusesWhatCannotFit() throws Exception {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(folder.resolve("many.csv"))) {
            out.write("vx,vy,vz\n");
            for (int i = 0; i < 2_000_000; i++) {
                out.write(random.nextInt(-9, 10) + "," + random.nextInt(-9, 10) + "," + random.nextInt(-9, 10) + "\n");
            }
        }
        List<Object> small = Child.sonine("-Xmx32m");
        String particles = "initial=[{type='particles', file='" + folder.resolve("many.csv") + "'}]";
        Child.start(folder, small, runArguments(CASE, out(), particles, "basis.order=4", "time.end=0"))
                .outcome()
                .succeeded();
        assertThat(moments().first("T")).isCloseTo(30, within(0.1));
        Child.start(folder, small, "collide", CASE, "--set=basis.order=64", "--set=method.name=paper")
                .outcome()
                .refused("MB of heap, but -Xmx allows");
        Child.start(folder, small, runArguments(CASE, out(), "output={export='npy', grid_points=256}"))
                .outcome()
                .refused("output.grid_points needs");
        Child.start(folder, small, "collide", folder.resolve("many.csv"))
                .outcome()
                .refused("at most 262144 characters");
    }
}
