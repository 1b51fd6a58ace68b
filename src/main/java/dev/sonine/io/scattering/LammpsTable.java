package dev.sonine.io.scattering;

import dev.sonine.gas.Potential;
import dev.sonine.io.format.Substances;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.NumberParser;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
            Pattern.compile("((R|RSQ|BITMAP|FPRIME|FP)( \\S+){2} ){0,3}N \\d+( (R|RSQ|BITMAP|FPRIME|FP)\\b.*)?");
    private static final Pattern ROW = Pattern.compile("\\d+( [-+.\\d]\\S*){3}.*");
    private static final Pattern UNITS_TAG = Pattern.compile("UNITS:\\s*(\\w+)");

    /** Beyond this share of the step between rows, an r that differs from the parameters' is not just rounded. */
    private static final double ROUNDING = 0.5;

    private final Request request;
    private final Path path;
    private final TextFile file;
    private final NumberParser numbers;
    private @Nullable String fileStyle;
    private List<String> parameters = List.of();

    private record Row(double energy, double force) {}

    private LammpsTable(Request request, TextFile file) {
        this.request = request;
        this.file = file;
        path = request.path();
        numbers = new NumberParser(file, '.');
    }

    public static boolean recognises(Path path) {
        try (TextFile file = new TextFile(path)) {
            for (String line = file.next(); line != null && file.lineNumber() <= MAX_HEAD_LINES; line = file.next()) {
                if (areParameters(split(line))) {
                    return true;
                }
            }
            return false;
        }
    }

    private static List<String> split(String line) {
        String text = line.replaceFirst("#.*", "").replaceAll("\\h", " ").strip();
        return text.isEmpty() ? List.of() : List.of(text.split("\\s+"));
    }

    private static boolean areParameters(List<String> words) {
        return words.contains("N")
                && PARAMETERS.matcher(String.join(" ", words)).matches();
    }

    /** The keyword may be left out if there is one, and the style if the file or the stated units give it. */
    public static Potential read(Request request, @Nullable String keyword, @Nullable String style) {
        try (TextFile file = new TextFile(request.path())) {
            LammpsTable table = new LammpsTable(request, file);
            OrderedSamples<Row> curve = table.find(keyword);
            table.numbers.checkUnambiguous(request.notes());
            double length = table.scale(ColumnQuantity.LENGTH, style);
            double energy = table.scale(ColumnQuantity.ENERGY, style);
            double[] radii = curve.points(length);
            LammpsForces forces = new LammpsForces(
                    radii,
                    curve.values().stream()
                            .mapToDouble(row -> energy * row.energy)
                            .toArray(),
                    curve.values().stream()
                            .mapToDouble(row -> energy / length * row.force)
                            .toArray());
            return PotentialFile.checked(request.path(), radii, forces.potential(request::note));
        } catch (IllegalArgumentException e) {
            throw new InputException(request.path() + ": " + e.getMessage());
        }
    }

    private double scale(ColumnQuantity quantity, @Nullable String statedStyle) {
        if (statedStyle != null && fileStyle != null && !statedStyle.equals(fileStyle)) {
            throw new InputException(path + " says that its units are " + fileStyle + ", which contradicts units = \""
                    + statedStyle + "\"");
        }
        String style = statedStyle == null ? fileStyle : statedStyle;
        String given = request.units().get(quantity);
        if (style == null || !STYLES.contains(style)) {
            if (given == null) {
                throw new InputException(path
                        + (style == null
                                ? " does not say which units it has; set units to one of " + String.join(", ", STYLES)
                                        + ", or"
                                : " has the units " + style + ", which have no size;")
                        + " set length_unit and energy_unit");
            }
            return quantity.sizeOf(given).orElseThrow();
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
        double size = quantity.sizeOf(units.get(quantity == ColumnQuantity.LENGTH ? 0 : 1))
                .orElseThrow();
        if (quantity.contradicts(request.units(), size)) {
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
            List<String> words = split(line);
            if (!words.isEmpty()) {
                return words;
            }
        }
        return List.of();
    }

    /** The keyword of each section in turn, up to and with the first that has the given one. */
    private List<String> keywordsUpTo(@Nullable String wanted) {
        List<String> keywords = new ArrayList<>();
        String title = "";
        for (List<String> words = words(); !words.isEmpty(); words = words()) {
            if (areParameters(words)) {
                keywords.add(title);
                parameters = words;
                if (title.equals(wanted)) {
                    break;
                }
            }
            title = words.getFirst();
        }
        return keywords;
    }

    /** As in LAMMPS, the first section with the keyword counts, and the rows of the others are not looked at. */
    private OrderedSamples<Row> find(@Nullable String keyword) {
        List<String> all;
        try (TextFile again = new TextFile(path)) {
            all = new LammpsTable(request, again).keywordsUpTo(null);
        }
        List<String> distinct = all.stream().distinct().toList();
        String chosen = keyword == null && distinct.size() == 1 ? all.getFirst() : keyword;
        if (chosen == null || !all.contains(chosen)) {
            throw new InputException(
                    path + " has the sections " + String.join(", ", distinct) + "; set keyword to one of them"
                            + (keyword == null ? "" : ", not " + InputException.quote(keyword)));
        }
        if (all.indexOf(chosen) != all.lastIndexOf(chosen)) {
            request.note("the keyword " + InputException.quote(chosen)
                    + " comes twice; as in LAMMPS, the first section counts");
        }
        checkElements(chosen);
        keywordsUpTo(chosen);
        OrderedSamples<Row> curve = section();
        if (ROW.matcher(String.join(" ", words())).matches()) {
            request.notes()
                    .accept(file.remark("the section has more rows than its N; as in LAMMPS, they are left out"));
        }
        return curve;
    }

    /** A keyword is free text, so it earns only a warning. */
    private void checkElements(String keyword) {
        if (Stream.of(keyword.split("[^A-Za-z]+"))
                .flatMap(word -> Substances.noble(word).stream())
                .anyMatch(
                        gas -> !request.first().mayBe(gas) && !request.second().mayBe(gas))) {
            request.note("the section " + InputException.quote(keyword) + " seems to be of another gas than "
                    + request.gases());
        }
    }

    private OrderedSamples<Row> section() {
        if (parameters.contains("BITMAP")) {
            throw file.error("BITMAP tables are not read; write the table with R or RSQ");
        }
        long rows = numbers.parseCount("N", parameters.get(parameters.indexOf("N") + 1));
        int spacing = Math.max(parameters.lastIndexOf("R"), parameters.lastIndexOf("RSQ"));
        if (rows < 2 || (spacing >= 0 && parameters.size() < spacing + 3)) {
            throw file.error("N must be at least 2, and R or RSQ must be followed by the first and the last distance");
        }
        double power = spacing >= 0 && parameters.get(spacing).equals("RSQ") ? 2 : 1;
        double first = spacing < 0 ? 0 : StrictMath.pow(numbers.parse("r", parameters.get(spacing + 1)), power);
        double last = spacing < 0 ? 0 : StrictMath.pow(numbers.parse("r", parameters.get(spacing + 2)), power);
        OrderedSamples<Row> curve = new OrderedSamples<>("r");
        boolean doubted = spacing < 0;
        for (long row = 0; row < rows; row++) {
            List<String> cells = words();
            // LAMMPS passes over the line below the parameters, whatever it holds.
            cells = row == 0 && !cells.isEmpty() && cells.getFirst().matches("\\p{L}.*") ? words() : cells;
            if (cells.size() < 4) {
                throw file.error("row " + (row + 1) + " of " + rows
                        + " must have an index, r, the energy and the force; the file may be cut short");
            }
            if (file.endsInsideLine() && cells.size() == 4 && !cells.get(3).matches("[-0.]+|.*[eE][-+]\\d\\d")) {
                request.notes().accept(file.remarkOnOpenLine(cells.get(3)));
            }
            double listed = numbers.parse("r", cells.get(1));
            double r = spacing < 0 ? listed : StrictMath.pow(first + (last - first) * row / (rows - 1), 1 / power);
            double step = Math.abs(last - first) / (rows - 1) / (power == 2 ? 2 * r : 1);
            if (!doubted && Math.abs(listed - r) > Math.max(ROUNDING * step, 1e-3 * r)) {
                doubted = true;
                request.notes()
                        .accept(file.remark("r is " + cells.get(1) + ", but the section's parameters give "
                                + Numbers.round(r, 6) + "; as in LAMMPS, theirs is used"));
            }
            curve.add(
                    r,
                    new Row(numbers.parse("the energy", cells.get(2)), numbers.parse("the force", cells.get(3))),
                    file::error);
        }
        return curve;
    }
}
