package dev.sonine.casefile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.Bytes;
import dev.sonine.casefile.toml.CaseDocument;
import dev.sonine.io.format.Npy;
import dev.sonine.io.text.InputException;
import dev.sonine.store.Checkpoint;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** A damaged file gives a result or an {@link InputException}, and nothing else. */
@StatisticsReport(onFailureOnly = true)
@Tag("slow")
class ReaderFuzzProperties {
    private static final Path FOLDER = Path.of("target", "fuzz");
    private static final String KERNEL = "[kernel]\nmodel = 'maxwell'\n[basis]\norder = 3\ntemperature = 1\n";
    private static final List<String> TOKENS = List.of(
            "nan",
            "inf",
            "-",
            "1e999",
            "1e-999",
            "1e300",
            "0",
            "99999999999999999999",
            "\"",
            "'",
            "[",
            "]]",
            "{",
            "=",
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "#",
            ".",
            "D+",
            "\0",
            "ITEM: ATOMS",
            "1979-05-27",
            "true",
            "é");

    private static byte[] damage(byte[] original, Random random) {
        byte[] bytes = original;
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int start = random.nextInt(bytes.length + 1);
            int end = Math.min(bytes.length, start + (random.nextInt(12) == 0 ? bytes.length : random.nextInt(4)));
            ByteArrayOutputStream edited = new ByteArrayOutputStream();
            edited.write(bytes, 0, start);
            switch (random.nextInt(4)) {
                case 0 -> edited.write(random.nextInt(256));
                case 1 -> edited.write('0' + random.nextInt(10));
                case 2 ->
                    edited.writeBytes(TOKENS.get(random.nextInt(TOKENS.size())).getBytes(UTF_8));
                default ->
                    edited.write(bytes, end, Math.min(bytes.length - end, random.nextInt(2) * random.nextInt(30)));
            }
            edited.write(bytes, end, bytes.length - end);
            bytes = edited.toByteArray();
        }
        return bytes;
    }

    private static Path write(String name, byte[] content) throws IOException {
        return Files.write(Files.createDirectories(FOLDER).resolve(name), content);
    }

    /** Both outcomes must occur, or the inputs are not reaching the readers. */
    private static void assertResultOrCleanError(Runnable reader) {
        boolean read = true;
        try {
            reader.run();
        } catch (InputException e) {
            assertThat(e.getMessage())
                    .contains(FOLDER.toString())
                    .doesNotContain("Exception")
                    .hasSizeLessThan(600);
            read = false;
        }
        Statistics.collect(read);
        Statistics.coverage(coverage -> {
            coverage.check(true).count(count -> count > 0);
            coverage.check(false).count(count -> count > 0);
        });
    }

    private static void fuzzData(String caseText, byte[] data, Random random) throws IOException {
        write("data", damage(data, random));
        CaseDocument document = new CaseDocument(FOLDER.resolve("case.toml"), caseText, List.of());
        assertResultOrCleanError(() -> Case.read(document, Case.Needs.OPERATOR));
    }

    private static void fuzzStart(String keys, byte[] data, Random random) throws IOException {
        fuzzData(KERNEL + "[[initial]]\nfile = 'data'\n" + keys, data, random);
    }

    @Property(seed = "1", tries = 1500)
    void caseFiles(@ForAll boolean gas, @ForAll Random random) throws IOException {
        Path path = write(
                "case.toml",
                damage(Files.readAllBytes(Path.of("examples", gas ? "argon-beams.toml" : "bkw.toml")), random));
        assertResultOrCleanError(() -> Case.read(CaseDocument.read(path, List.of()), Case.Needs.TIME));
    }

    @Property(seed = "2", tries = 600)
    void overrides(@ForAll Random random) throws IOException {
        List<String> samples =
                List.of("initial.1.velocity=[1, 2, 3]", "time.step=0.02", "initial[0].velocity.2=4", "title=x");
        String override =
                new String(damage(samples.get(random.nextInt(samples.size())).getBytes(UTF_8), random), UTF_8);
        CaseDocument document = new CaseDocument(
                FOLDER.resolve("case.toml"),
                Files.readString(Path.of("examples/maxwell-molecules.toml")),
                List.of(override));
        assertResultOrCleanError(() -> Case.read(document, Case.Needs.TIME));
    }

    @Property(seed = "3", tries = 600)
    void particleTables(@ForAll Random random) throws IOException {
        fuzzStart(
                "type = 'particles'",
                "vx;\"vy\";vz;weight\n1,5;2;3;1\n-1;0,25;1D+0;2\n0;-2;1;1\n".getBytes(UTF_8),
                random);
    }

    @Property(seed = "4", tries = 600)
    void dumps(@ForAll Random random) throws IOException {
        String snapshot =
                "ITEM: TIMESTEP\n5\nITEM: NUMBER OF ATOMS\n2\nITEM: ATOMS id type vx vy vz\n1 1 1.5 2 3\n2 1 -1 0 1\n";
        fuzzStart("type = 'particles'", snapshot.repeat(2).getBytes(UTF_8), random);
    }

    @Property(seed = "5", tries = 600)
    void coefficients(@ForAll Random random) throws IOException {
        fuzzStart("type = 'coefficients'", "i,j,k,c\n0,0,0,0.42\n1,1,0,0.01\n0,0,3,-1e-3\n".getBytes(UTF_8), random);
    }

    @Property(seed = "6", tries = 600)
    void gridTables(@ForAll Random random) throws IOException {
        String rows = IntStream.range(0, 8)
                .mapToObj(i -> i / 4 + " " + i / 2 % 2 + " " + i % 2 + " 0.125\n")
                .collect(Collectors.joining());
        fuzzStart("type = 'grid'", ("vx vy vz f\n" + rows).getBytes(UTF_8), random);
    }

    @Property(seed = "7", tries = 600)
    void arrays(@ForAll Random random) throws IOException {
        ByteArrayOutputStream array = new ByteArrayOutputStream();
        Npy.write(array, new double[3][2], random.doubles(8).toArray());
        fuzzStart("type = 'grid'\nlower = -1\nupper = 1", array.toByteArray(), random);
    }

    @Property(seed = "8", tries = 400)
    void kernelTables(@ForAll Random random) throws IOException {
        fuzzData(
                "[kernel]\nmodel = 'table'\nfile = 'data'", "cos,b\n-1,0.1\n0.25,0.3\n1,2.0\n".getBytes(UTF_8), random);
    }

    @Property(seed = "10", tries = 400)
    void extendedXyz(@ForAll Random random) throws IOException {
        String frame =
                "3\nProperties=species:S:1:momenta:R:3:masses:R:1 step=4\nAr 1.5 2 3 40\nNe 0 0 1 20\nAr -1 0 1 40\n";
        fuzzStart("type = 'particles'\nspecies = 'Ar'", frame.repeat(2).getBytes(UTF_8), random);
    }

    @Property(seed = "11", tries = 400)
    void arraysOfParticles(@ForAll boolean fortranOrder, @ForAll boolean packed, @ForAll Random random)
            throws IOException {
        byte[] array = Bytes.npy("<f4", fortranOrder, "9, 4", random.doubles(36).toArray());
        fuzzStart("type = 'particles'", packed ? Bytes.gzip(array) : array, random);
    }

    /** The checksum is mended, since otherwise it would stop every input before the parser. */
    @Property(seed = "9", tries = 600)
    void checkpoints(@ForAll Random random) throws IOException {
        byte[] original = Files.readAllBytes(Path.of("src/test/resources/checkpoint-v1/checkpoint.bin"));
        int head = 1500;
        byte[] start = Arrays.copyOf(damage(Arrays.copyOf(original, head), random), head);
        System.arraycopy(start, 0, original, 0, head);
        CRC32 checksum = new CRC32();
        checksum.update(original, 0, original.length - 4);
        Path path = write(
                "checkpoint.bin",
                ByteBuffer.wrap(original)
                        .putInt(original.length - 4, (int) checksum.getValue())
                        .array());
        assertResultOrCleanError(() -> Checkpoint.read(path));
    }
}
