package dev.sonine.cli;

import static dev.sonine.cli.Outcome.sonine;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Particles as other codes write them. In the files below ~ ends a line, {@code STEP s n} is the header of a dump of n
 * atoms, and {@code <a,@v,b>} stands for six rows that have the velocity ±v along each axis between the cells a and b.
 */
class ParticleFilesTest extends InFolder {
    /** Argon's {@code m v² / 3k} at 500 m/s. */
    private static final double KELVIN_AT_500 = 66.3e-27 * 500 * 500 / (3 * 1.380649e-23);

    private static final Pattern SIX_ROWS = Pattern.compile("<([^<>@]*)@([-.\\deE]+)(.)([^<>]*)>");

    private static String expand(String sketch) {
        String text =
                sketch.replaceAll("STEP (\\d+) (\\d+) ", "ITEM: TIMESTEP~$1~ITEM: NUMBER OF ATOMS~$2~ITEM: ATOMS ");
        return SIX_ROWS.matcher(text)
                .replaceAll(rows -> Arrays.stream("v 0 0|-v 0 0|0 v 0|0 -v 0|0 0 v|0 0 -v".split("\\|"))
                        .map(row ->
                                rows.group(1) + row.replace("v", rows.group(2)).replace(" ", rows.group(3))
                                        + (rows.group(4).isEmpty() ? "" : rows.group(3) + rows.group(4)) + "~")
                        .collect(Collectors.joining()))
                .replace('~', '\n');
    }

    private Outcome read(byte[] data, String keys) throws IOException {
        Files.write(folder.resolve("data"), data);
        String entry = "[[initial]]\ntype='particles'\nfile='data'\ndensity=1e22\n" + keys.replace(';', '\n');
        return sonine("transport", write("case.toml", "[gas]\nname='argon'\n[basis]\norder=8\n" + entry), "--json");
    }

    private Outcome read(String sketch, String keys) throws IOException {
        return read(expand(sketch).getBytes(UTF_8), keys);
    }

    private static void assertSpeed(Outcome outcome, double speed) {
        assertThat(outcome.json("temperature"))
                .isCloseTo(KELVIN_AT_500 * Math.pow(speed / 500, 2), withinPercentage(1e-4));
    }

    // ASE's unit of velocity is 0.09822694788 Å/fs, so 500 m/s is 0.05090253 of it.
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            vx,vy,vz~<@5,>                                                      | velocity_scale=100
            element,vx,vy,vz~<He,@900,><Ar,@500,>                               | species='argon'
            ITEM: UNITS~si~STEP 0 6 mass vx vy vz erot~<6.63e-26 @500 0>        | ``
            6~comment="a \\" properties=b" "Properties" = velo:R:3~<@500 >      | ``
            6~a={Properties=x} b=[["]"], [step=1]] Properties='velo:R:3'~<@500 > | timestep=0
            6~note=Bob's properties=argon Properties=velo:R:3 x="~<@500 >       | ``
            6~Properties=species:S:1:momenta:R:3 momenta_units="amu*A/fs"~<Ar @0.19974 > | ``
            6~Properties=momenta:R:3:masses:R:1 momenta_unit="kg m/s" masses_unit=kg~<@3.315e-23 6.63e-26> | ``
            6~Properties=velocities:R:3 velocities_units=A/ps~<@5 >             | ``
            6~units=real Properties=velo:R:3~<@9 >6~Properties=velo:R:3~<@0.005 > | timestep=1
            vx,vy,vz~<@5,>                                                      | units='metal'
            vx,vy,vz~<@0.5,>                                                    | units='km/s';velocity_scale=1000
            vx [km/s],vy [km/s],vz [km/s]~<@0.5,>                               | ``
            vx (Å/ps);vy (Angstrom/ps);vz (A ps⁻¹)~<@5;>                        | ``
            `# vx [cm s^-1] vy (cm / s) vz[cm/sec]~<@5e4 >`                     | ``
            vx (µm/ms),vy (mm/s),vz (mm/s)~<@5e5,>                              | ``
            vx (km/s),vy (m/s),vz (cm/s)~.5,0,0~-.5,0,0~0,500,0~0,-500,0~0,0,5e4~0,0,-5e4~ | ``
            vx (ft/s),vy (ft/s),vz (ft/s)~<@1640.42,>                           | velocity_scale=0.3048
            `# vx vy vz~<@500,>`                                                | ``
            `# vx,vy,vz~<@500 >`                                                | ``
            type,vx,vy,vz~<1,@900,><2.0,@500,>                                  | species=2
            Species,vx,vy,vz~<Ne,@900,><Ar,@500,>                               | species='ar'
            mass,vx,vy,vz~<20.18,@900,><39.948,@500,>                           | species=39.948
            STEP 0 12 type vx vy vz~<Ar @500 ><Ne @900 >                        | species='Ar'
            STEP 0 12 type element vx vy vz~<1 Ne @900 ><2 Ar @500 >            | species='Ar'
            STEP 0 12 type element vx vy vz~<1 Ne @900 ><2 Ar @500 >            | species='2'
            STEP 0 12 vx vy vz weight~<@100 3><@700 3>                          | ``
            STEP 0 12 vx vy vz v_weight~<@400 5><@600 4.0909091>                | ``
            ITEM: UNITS~real~ITEM: TIME~0~STEP 0 6 vx vy vz~<@0.005 >           | ``
            ITEM: UNITS~metal~STEP 0 6 vx vy vz~<@5 >                           | velocity_scale=100
            ITEM: UNITS~metal~STEP 0 6 vx vy vz~<@9 >STEP 1 6 vx vy vz~<@5 >    | timestep=1;units='A/ps'
            ITEM: UNITS~cgs~STEP 0 6 vx vy vz~<@5e4 >                           | ``
            ITEM: UNITS~nano~STEP 0 6 vx vy vz~<@500 >                          | ``
            ITEM: UNITS~lj~STEP 0 6 vx vy vz~<@2 >                              | velocity_scale=250
            6~Properties=species:S:1:pos:R:3:velo:R:3 pbc="T T T"~<Ar 1 2 3 @5 > | units='metal'
            6~Properties=species:S:1:momenta:R:3~<Ar @2.0334542 >               | ``
            6~Properties=species:S:1:momenta:R:3:masses:R:1~<X @2.0361012 40>   | ``
            12~Properties="Z:I:1:vel:R:3"~<10 @900 ><18 @500 >                  | species=18
            6~Properties=velo:R:3~<@9 >6~Properties=velo:R:3~<@500 >6~Properties=velo:R:3~<@9 > | timestep=1
            6~Timestep=70 Properties=velo:R:3~<@500 >6~Timestep=80 Properties=velo:R:3~<@9 >    | timestep=70
            """)
    void aClearFileGivesItsTemperatureAndNoWarning(String sketch, String keys) throws IOException {
        for (byte[] data : Arrays.asList(
                expand(sketch).getBytes(UTF_8), Bytes.gzip(expand(sketch).getBytes(UTF_8)))) {
            Outcome outcome = read(data, keys);
            assertSpeed(outcome, 500);
            assertThat(outcome.err()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            STEP 0 6 vx vy vz~<@5 >                            | `` | 5 | data is probably in metal units, not m/s: it gives T = 0.04002 K, and units = "metal" would give 400.2 K
            6~Properties=velo:R:3~<@0.05 >                     | `` | 0.05 | is probably in ase units (ASE's own)
            6~Properties=velo:R:3 units=ft~<@500 >             | `` | 500 | the units 'ft' are not used
            STEP 0 6 vx vy vz erot~<@500 4e-21>                | `` | 500 | the column 'erot' is not used
            STEP 0 6 vx vy vz~<@0.005 >                        | `` | 0.005 | is probably in real units
            vx,vy,vz~<@5e4,>                                   | `` | 5e4 | is probably in cgs units
            vx,vy,vz~<@500,>                                   | units='metal' | 5e4 | probably read in the wrong unit: they give T = 4002000 K
            STEP 0 6 vx vy vz~<@9 >STEP 0 6 vx vy vz~<@500 >   | timestep=0 | 500 | repeats timestep 0 in 2 snapshots
            STEP 0 6 vx vy vz~<@500 >ITEM: TIMESTEP~9~ITEM: NUMBER OF ATOMS~ | timestep=0 | 500 | data:14: the file is cut short here; using timestep 0
            STEP 0 6 vx vy vz~<@500 >STEP 1 6 vx v             | `` | 500 | cut short here; using timestep 0
            STEP 0 6 vx vy vz~<@500 >ITE                       | `` | 500 | cut short here
            6~Properties=velo:R:3~<@500 >6~Proper              | `` | 500 | cut short here
            STEP 0 2 vx vy vz~0 0 500~0 0 -50                  | `` | 275 | data:7: the last line has no line ending, so the file may be cut short inside '-50'
            vx,vy,vz~0,0,-500~0,0,50                           | `` | 275 | data:3: the last line has no line ending
            id,vx,vy,vz~<1,@500,>Total,9,9,9~MEAN:,1,1,1~      | `` | 500 | data:8: leaving out the summary row 'Total', and 1 more
            id,vx,vy,vz~1,500,0,0~Yhteensä,-500,0,0~           | `` | 500 | data:3: the row starts with 'Yhteensä'
            vx,vy,vz~400,0,0~-300,0,0~300,0,0~400,0,0~         | `` | 291.5476 | the last row is the sum of those above
            vx,vy,vz~900,0,0~-300,0,0~300,0,0~300,0,0~         | `` | 424.2641 | the last row is the mean of those above
            vx;vy;vz~1,250;0;0~-1,250;0;0~                     | velocity_scale=400 | 500 | data:2: reading '1,250' as 1.250
            type,vx,vy,vz~<CO,@900,><Co,@500,>                 | species='Co' | 500 | leaving out the type 'CO', which may be a slip for 'Co'
            element,vx,vy,vz~<Ar,@500,>Ar.,1,2,3~              | species='Ar' | 500 | leaving out the type 'Ar.'
            type,vx,vy,vz~<,@900,><1,@500,>                    | species=1 | 500 | leaving out the type ''
            vx,vy,vz,w~<@500,1><@900,0>                        | `` | 500 | the column w is read as the particles' weights
            vx,vy,vz,weight [1/cm3]~<@500,1>                   | `` | 500 | unit '1/cm3' is not converted
            STEP 0 12 i_kind vx vy vz~<1 @100 ><2 @700 >       | `` | 500 | only the values '1', '2' in the column 'i_kind'
            STEP 0 12 type element vx vy vz~<1 Ar @100 ><2 Ar @700 > | species='Ar' | 500 | takes the types '1', '2' in the column 'type' as one gas
            6~Properties=species:S:1:momenta:R:3~<X @2.0323746 > | `` | 500 | divided by the mass of the case's gas
            """)
    void aDoubtfulFileGetsOneWarning(String sketch, String keys, double speed, String warning) throws IOException {
        Outcome outcome = read(sketch, keys);
        assertSpeed(outcome, speed);
        assertThat(outcome.err()).contains(warning).containsOnlyOnce("warning: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            STEP 0 12 element vx vy vz~<Ar @5 ><Ne @9 >        | `` | mixes the types 'Ar', 'Ne' in the column 'element'
            STEP 0 12 typelabel vx vy vz~<a @5 ><b @9 >        | `` | 'a', 'b' in the column 'typelabel'
            STEP 0 12 type mass vx vy vz~<1 40 @5 ><1 20 @9 >  | `` | '40', '20' in the column 'mass'
            type,vx,vy,vz~<1,@5,><2,@9,>                       | `` | '1', '2' in the column 'type'
            12~Properties=species:S:1:velo:R:3~<Ar @5 ><Ne @9 > | `` | 'Ar', 'Ne' in the column 'species'
            STEP 0 12 type mass vx vy vz~<1 4 @5 ><2 3 @9 >    | species=3 | no particles of the species '3'; its types are '1', '2' in the column 'type'
            vx,vy,vz~<@500,>                                   | species=1 | no column such as type or element
            vx,vy,vz~<@500,>                                   | timestep=1 | timestep does not apply
            ITEM: UNITS~real~STEP 0 6 vx vy vz~<@5 >           | velocity_scale=100 | is in 'real' units, which need 100000
            vx (m/s),vy (m/s),vz (m/s)~<@5,>                   | velocity_scale=100 | is in 'm/s' units, which need 1;
            ITEM: UNITS~real~STEP 0 6 vx vy vz~<@5 >           | units='metal' | says 'real'
            ITEM: UNITS~lj~STEP 0 6 vx vy vz~<@5 >             | units='si' | says 'lj'
            ITEM: UNITS~lj~STEP 0 6 vx vy vz~<@5 >             | `` | give sqrt(epsilon / m)
            ITEM: UNITS~electron~STEP 0 6 vx vy vz~<@5 >       | `` | 'electron' units, which are not known
            vx,vy,vz~<@5,>                                     | units='metl' | the choices are si, metal
            vx (km/s),vy,vz~<@5,>                              | `` | data:1: the units of vx, vy and vz differ
            STEP 0 6 vx vy vz~<@5 >STEP 7 6 vx vy vz~1 2 3~    | `` | has 1 particles, but its header says 6; if the file is cut short
            STEP 0 6 vx vy vz~<@5 >STEP 7 6 vx vy vz~1 2       | `` | data:17: the row has 2 cells, but its header names 3; if the file is cut short
            STEP 3 6 vx vy vz~<@5 >STEP 7 6 vx vy vz~<@5 >     | timestep=5 | no timestep 5; its first is 3 and its last 7
            STEP 0 0 vx vy vz~                                 | `` | timestep 0 has no particles
            STEP 0 6 x y z~<@5 >                               | `` | data:5: there are no velocities
            STEP 0 6 vx vy vz vx~<@5 1>                        | `` | two columns are named vx
            12~Properties=species:S:1:velo:R:3~<Ar @5 ><He @9 > | species='He' | 'He' in the column 'species', but the entry's gas is argon
            6~Properties=Z:I:1:velo:R:3~<7 @5 >                | `` | 'N' in the column 'atomicnumber', but the entry's gas is argon
            STEP 0 6 type vx vy vz~<neon @5 >                  | `` | 'neon' in the column 'type', but
            STEP 0 6 mass vx vy vz~<36 @5 >                    | `` | '36' in the column 'mass', but the entry's gas is argon (39.927 u)
            6~Properties=momenta:R:3 momenta_units=slug~<@5 >  | `` | 'slug' units, which are not known
            6~Properties=velo:R:3 Properties=pos:R:3~<@5 >     | `` | gives Properties twice
            5~Properties=velo:R:3~<@5 >                        | `` | has 6 particles, but its header says 5
            6~Properties=velo:R:3:x~<@5 >                      | `` | Properties must be triples
            6~Properties=momenta:R:3:masses:R:1~<@5 0>         | `` | the mass must be positive
            6~a comment~<Ar @5 >                               | `` | data is plain XYZ
            Argon~~6 atoms~1 atom types~0 9 xlo xhi~           | `` | data is a LAMMPS data file; load it with read_data
            """)
    void anUnclearFileIsRefused(String sketch, String keys, String message) throws IOException {
        read(sketch, keys).refused(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            28b52ffd045861                                                       | compressed with zstd; unpack it
            fd377a585a0000                                                       | compressed with xz
            504b03041400000000000000210000000000000000000000000005001400762e6e7079 | a NumPy .npz archive; save
            f6ffffffffffffff44554d50435553544f4d01000000                         | a binary LAMMPS dump; convert
            640000000000000006000000000000000000                                 | binary, not text
            894844460d0a1a0a                                                     | an HDF5 file
            """)
    void anotherFormatIsNamed(String start, String name) throws IOException {
        read(HexFormat.of().parseHex(start), "").refused("data is " + name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<f8", ">f8", "<f4", ">f4"})
    void anArrayHoldsVelocitiesAndWeightsInEitherOrder(String type) throws IOException {
        for (byte[] array : Arrays.asList(
                Bytes.npy(type, false, "2, 3", 1, 2, 500, 1, 2, -500),
                Bytes.npy(type, true, "2, 3", 1, 1, 2, 2, 500, -500),
                Bytes.npy(type, false, "2, 4", 1000, 7, 0, 1, -250, 7, 0, 4),
                Bytes.gzip(Bytes.npy(type, true, "2, 4", 1000, -250, 7, 7, 0, 0, 1, 4)))) {
            assertSpeed(read(array, ""), 500);
        }
    }

    @Test
    void aFaultyArrayIsRefused() throws IOException {
        read(Bytes.npy("<f8", false, "3, 2", 1, 2, 3, 4, 5, 6), "").refused("must be N x 3", "shape is (3, 2)");
        read(Bytes.npy("<f8", false, "1, 5", 1, 2, 3, 4, 5), "").refused("shape is (1, 5)");
        read(Bytes.npy("<f8", true, "9, 3", 1, 2, 3, 4, 5, 6), "").refused("ends before its array does");
        read(Bytes.npy("<f8", true, "2, 3", 1, 2, 3, Double.NaN, 5, 6), "").refused("element 3 is NaN");
        read(Bytes.npy("<f8", false, "2, 4", 1, 2, 3, 4, 5, 6, 7, -8), "").refused("row of index 1, weight must not");
    }

    @Test
    void aCutOrDamagedGzipStreamIsNoticed() throws IOException {
        String noise =
                new Random(1).ints(999, 0, 999).mapToObj(v -> v + " 1 1~").collect(Collectors.joining());
        byte[] dump = Bytes.gzip(
                expand("STEP 0 6 vx vy vz~<@500 >STEP 1 999 vx vy vz~" + noise).getBytes(UTF_8));
        Outcome earlier = read(Arrays.copyOf(dump, dump.length / 2), "timestep=0");
        assertSpeed(earlier, 500);
        assertThat(earlier.err()).contains("cut short");
        read(Arrays.copyOf(dump, dump.length / 2), "").refused("cut short");
        byte[] table = Bytes.gzip(expand("vx vy vz~" + noise).getBytes(UTF_8));
        read(Arrays.copyOf(table, table.length / 2), "").refused("the gzip stream is cut short");
        read(Arrays.copyOf(table, 5), "").refused("the gzip stream is cut short");
        for (byte[] packed : Arrays.asList(table, Bytes.gzip(Bytes.npy("<f8", false, "2, 3", 1, 2, 3, 4, 5, 6)))) {
            packed[packed.length - 6]++;
            read(packed, "").refused("the gzip stream is damaged");
        }
    }

    @Test
    void everyMemberOfAGzipFileIsReadOrItIsRefused() throws IOException {
        byte[] first = Bytes.gzip(expand("vx,vy,vz~<@100,>").getBytes(UTF_8));
        byte[] second = Bytes.gzip(expand("<@700,>").getBytes(UTF_8));
        byte[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        assertSpeed(read(both, ""), 500);
        assertSpeed(read(Arrays.copyOf(both, both.length + 512), ""), 500);
        for (int kept = 1; kept < second.length; kept += 3) {
            read(Arrays.copyOf(both, first.length + kept), "").refused("cut short");
        }
        both[first.length]++;
        read(both, "").refused("the gzip stream is damaged");
    }

    @Test
    void aLegacyCodePageMattersOnlyWhereItsTextIsUsed() throws IOException {
        assertSpeed(read(expand("Größen~vx,vy,vz~<@500,>").getBytes(ISO_8859_1), ""), 500);
        for (String sketch : Arrays.asList("type,vx,vy,vz~<é,@5,><è,@9,>", "vx (Å/ps),vy (Å/ps),vz (Å/ps)~<@5,>")) {
            read(expand(sketch).getBytes(ISO_8859_1), "").refused("save it as UTF-8");
        }
        String kernel = "\n[kernel]\nmodel='maxwell'\n[basis]\norder=3\n";
        sonine("transport", Files.writeString(folder.resolve("a.toml"), "# Größe" + kernel, ISO_8859_1))
                .succeeded();
        sonine("transport", Files.writeString(folder.resolve("a.toml"), "title='Größe'" + kernel, ISO_8859_1))
                .refused("a.toml:1: ", "save it as UTF-8");
    }

    @Test
    void oneDumpStartsEachOfItsSpecies() {
        write("data", expand("ITEM: UNITS~lj~STEP 0 12 element vx vy vz~<Ar @3 ><Ne @6 >"));
        String entry = "[[initial]]\ntype='particles'\nfile='data'\nspecies='%s'\ndensity=%d\n";
        String both = "[kernel]\nmodel='maxwell'\n" + entry.formatted("Ar", 2) + entry.formatted("Ne", 1);
        assertThat(sonine("transport", write("case.toml", both), "--json").json("temperature"))
                .isCloseTo((2 * 3 + 12) / 3.0, withinPercentage(1e-10));
    }
}
