package dev.sonine.io.text;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A format that is not read, known by how a file starts, and what to do with such a file. */
record ForeignFormat(Pattern start, String name, String remedy) {
    /** Enough to hold any of the signatures. */
    static final int HEAD = 1024;

    private static final String UNPACK = "unpack it; only gzip is read as it is";
    private static final String EXPORT = "export the data as CSV";
    private static final String WRITE_DUMP = "write a text dump with the columns type, vx, vy and vz";
    private static final String CONVERT_DUMP = "convert it with the tool binary2txt, or " + WRITE_DUMP;

    private static final List<ForeignFormat> BINARY = List.of(
            of("\\x28\\xb5\\x2f\\xfd", "compressed with zstd", UNPACK),
            of("\\xfd7zXZ", "compressed with xz", UNPACK),
            of("BZh\\d1AY", "compressed with bzip2", UNPACK),
            of("\\x04\\x22\\x4d\\x18", "compressed with lz4", UNPACK),
            of("\\x1f\\x8b", "compressed twice with gzip", "unpack it once"),
            of("7z\\xbc\\xaf", "a 7z archive", UNPACK),
            of(".{257}ustar[ \\x00]{1,3}\\x00?0", "a tar archive", UNPACK),
            of("PK\\x03\\x04.{26}[ -~]*\\.npy", "a NumPy .npz archive", "save the one array with numpy.save"),
            of("PK\\x03\\x04.*(Content_Types|_rels/|xl/|docProps/|opendocument)", "a spreadsheet", EXPORT),
            of("\\xd0\\xcf\\x11\\xe0", "a spreadsheet", EXPORT),
            of("PK\\x03\\x04", "a zip archive", UNPACK),
            of("\\x93NUMPY", "a .npy array", "only particles and grids may be, so " + EXPORT),
            of("\\x89HDF", "an HDF5 file", EXPORT),
            of("CDF[\\x01\\x02\\x05]", "a NetCDF file", EXPORT),
            of("PAR1\\x15", "a Parquet file", EXPORT),
            of("MATLAB \\d\\.\\d MAT", "a MATLAB file", EXPORT),
            of("- of Ulm", "an ASE trajectory", "convert it to extended XYZ with 'ase convert'"),
            of("T\\x00{3}CORD", "a DCD trajectory, which has no velocities", WRITE_DUMP),
            of("(LammpS|SpartA) RestartT", "a restart file", "load it in the code that wrote it, and " + WRITE_DUMP),
            of(".\\xff{7}DUMP(ATOM|CUSTOM)", "a binary LAMMPS dump", CONVERT_DUMP));

    private static final List<ForeignFormat> TEXT = List.of(
            of(
                    "LAMMPS data file|.*\\d\\s+atoms\\b.*\\bxlo\\s+xhi",
                    "a LAMMPS data file",
                    "load it with read_data, and run 'write_dump all custom FILE id type vx vy vz'"),
            of("\\s*ITEM:", "a dump", "it can only be read as particles"),
            of("# vtk DataFile|.*<VTKFile", "a VTK file", EXPORT),
            of(
                    "\\s*\\d+ *\\n[^\\n]*\\n *\\w+([ \\t]+[-+.\\deE]+){3}",
                    "plain XYZ, which does not name its columns",
                    "write extended XYZ, with a second line such as Properties=species:S:1:pos:R:3:velo:R:3"));

    private static ForeignFormat of(String start, String name, String remedy) {
        return new ForeignFormat(Pattern.compile(start, Pattern.DOTALL), name, remedy);
    }

    /** Refuses a file that is no text, given its first bytes and the characters that they would stand for. */
    static void refuseBinary(Path path, byte[] head, String decoded) {
        refuse(path, new String(head, StandardCharsets.ISO_8859_1), BINARY);
        if (decoded.indexOf(0) >= 0) {
            throw new InputException(path + " is binary, not text; if it is a binary dump, " + CONVERT_DUMP);
        }
    }

    /** For a text that turned out to be no table: these signatures are too loose to be tried first. */
    static void refuseText(Path path, String firstLines) {
        refuse(path, firstLines, TEXT);
    }

    private static void refuse(Path path, String head, List<ForeignFormat> formats) {
        for (ForeignFormat format : formats) {
            if (format.start.matcher(head).lookingAt()) {
                throw new InputException(path + " is " + format.name + "; " + format.remedy);
            }
        }
    }
}
