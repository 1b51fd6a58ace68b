package dev.sonine.io.scattering;

import dev.sonine.gas.Potential;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.NumberParser;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.TextFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file for LAMMPS's {@code pair_style table}: sections of a keyword, a line {@code N n}, and rows of index, r, energy
 * and force.
 */
public final class LammpsTable {
    /** LAMMPS's styles of units that have a physical size. */
    public static final List<String> STYLES = List.of("real", "metal", "si", "cgs", "electron", "micro", "nano");

    private static final int MAX_HEAD_LINES = 1000;
    private static final Pattern PARAMETERS =
            Pattern.compile("\\s*N\\s+\\d+(\\s+(R|RSQ|BITMAP|FPRIME)\\s.*|\\s*(#.*)?)");
    private static final Pattern UNITS_TAG = Pattern.compile("UNITS:\\s*(\\w+)");

    /** How far a row's r may be from the one that the parameters give. */
    private static final double ROUNDING = 1e-3;

    private final Path path;
    private final TextFile file;
    private final NumberParser numbers;
    private @Nullable String fileStyle;

    private LammpsTable(Path path, TextFile file) {
        this.path = path;
        this.file = file;
        numbers = new NumberParser(file, '.');
    }

    public static boolean recognises(Path path) {
        try (TextFile file = new TextFile(path)) {
            for (String line = file.next(); line != null && file.lineNumber() <= MAX_HEAD_LINES; line = file.next()) {
                if (PARAMETERS.matcher(line).matches()) {
                    return true;
                }
            }
            return false;
        }
    }

    /** The keyword may be left out if there is one section, and the style if the file or the stated units give it. */
    public static Potential read(
            Path path,
            @Nullable String keyword,
            @Nullable String style,
            Map<Quantity, Double> stated,
            Consumer<String> notes) {
        try (TextFile file = new TextFile(path)) {
            LammpsTable table = new LammpsTable(path, file);
            Map<String, Curve<Double>> sections = table.sections();
            table.numbers.checkUnambiguous(notes);
            Curve<Double> curve = sections.get(
                    keyword == null && sections.size() == 1
                            ? sections.keySet().iterator().next()
                            : keyword);
            if (curve == null) {
                throw new InputException(path + " has the sections " + String.join(", ", sections.keySet())
                        + "; set keyword to one of them"
                        + (keyword == null ? "" : ", not " + InputException.quote(keyword)));
            }
            return PotentialFile.checked(
                    path,
                    curve.points(table.scale(Quantity.LENGTH, style, stated)),
                    Curve.scaled(curve.values(), table.scale(Quantity.ENERGY, style, stated)));
        }
    }

    private double scale(Quantity quantity, @Nullable String statedStyle, Map<Quantity, Double> stated) {
        if (statedStyle != null && fileStyle != null && !statedStyle.equals(fileStyle)) {
            throw new InputException(path + " says that its units are " + fileStyle + ", which contradicts units = \""
                    + statedStyle + "\"");
        }
        String style = statedStyle == null ? fileStyle : statedStyle;
        Double given = stated.get(quantity);
        if (style == null || !STYLES.contains(style)) {
            if (given == null) {
                throw new InputException(path
                        + (style == null
                                ? " does not say which units it has"
                                : " has the units " + style + ", which have no size")
                        + "; set units to one of " + String.join(", ", STYLES)
                        + ", or set length_unit and energy_unit");
            }
            return given;
        }
        List<String> units = switch (style) {
            case "real" -> List.of("angstrom", "kcal/mol");
            case "metal" -> List.of("angstrom", "eV");
            case "si" -> List.of("m", "J");
            case "cgs" -> List.of("cm", "erg");
            case "electron" -> List.of("bohr", "hartree");
            case "micro" -> List.of("um", "1e-15 J");
            default -> List.of("nm", "1e-21 J");
        };
        double size =
                quantity.sizeOf(units.get(quantity == Quantity.LENGTH ? 0 : 1)).orElseThrow();
        if (given != null && Math.abs(given / size - 1) > 1e-9) {
            throw new InputException(path + " has the units " + style + ", which contradicts " + quantity.key());
        }
        return size;
    }

    /** The words of the next line that has any, or none at the end. */
    private List<String> words() {
        for (String line = file.next(); line != null; line = file.next()) {
            Matcher tag = UNITS_TAG.matcher(line);
            if (fileStyle == null && tag.find()) {
                fileStyle = tag.group(1).toLowerCase(Locale.ROOT);
            }
            String text = line.replaceFirst("#.*", "").strip();
            if (!text.isEmpty()) {
                return List.of(text.split("\\s+"));
            }
        }
        return List.of();
    }

    private Map<String, Curve<Double>> sections() {
        Map<String, Curve<Double>> sections = new LinkedHashMap<>();
        for (List<String> title = words(); !title.isEmpty(); title = words()) {
            String keyword = title.getFirst();
            List<String> parameters = words();
            if (parameters.size() < 2 || !parameters.getFirst().equals("N")) {
                throw file.error("a line such as 'N 500' must follow the keyword " + InputException.quote(keyword)
                        + (sections.isEmpty() ? "" : "; the section above may have more rows than its N"));
            }
            if (sections.put(keyword, section(parameters)) != null) {
                throw file.error("two sections have the keyword " + InputException.quote(keyword));
            }
        }
        return sections;
    }

    private Curve<Double> section(List<String> parameters) {
        if (parameters.contains("BITMAP")) {
            throw file.error("BITMAP tables are not read; write the table with R or RSQ");
        }
        long rows = numbers.parseCount("N", parameters.get(1));
        int spacing = Math.max(parameters.indexOf("R"), parameters.indexOf("RSQ"));
        if (rows < 2 || (spacing >= 0 && parameters.size() < spacing + 3)) {
            throw file.error("N must be at least 2, and R or RSQ must be followed by the first and the last distance");
        }
        double power = parameters.contains("RSQ") ? 2 : 1;
        double first = spacing < 0 ? 0 : StrictMath.pow(numbers.parse("r", parameters.get(spacing + 1)), power);
        double last = spacing < 0 ? 0 : StrictMath.pow(numbers.parse("r", parameters.get(spacing + 2)), power);
        Curve<Double> curve = new Curve<>("r");
        for (long row = 0; row < rows; row++) {
            List<String> cells = words();
            if (cells.size() != 4) {
                throw file.error("row " + (row + 1) + " of " + rows + " must have an index, r, the energy and the force"
                        + (cells.size() < 4 ? "; the file may be cut short" : ""));
            }
            double listed = numbers.parse("r", cells.get(1));
            // As in LAMMPS, R and RSQ override the rows' own rounded distances.
            double r = spacing < 0 ? listed : StrictMath.pow(first + (last - first) * row / (rows - 1), 1 / power);
            if (Math.abs(listed - r) > ROUNDING * r) {
                throw file.error("r is " + cells.get(1) + ", but the section's parameters give " + Numbers.round(r, 6)
                        + "; the table is unsorted, or they are wrong");
            }
            curve.add(r, numbers.parse("the energy", cells.get(2)), file::error);
        }
        return curve;
    }
}
