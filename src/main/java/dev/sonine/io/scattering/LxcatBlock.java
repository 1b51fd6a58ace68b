package dev.sonine.io.scattering;

import dev.sonine.io.text.Delimiter;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.NumberParser;
import dev.sonine.io.text.TextFile;
import dev.sonine.scattering.InelasticProcess;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One process of an LXCat download. An electron's opens with a keyword, the target and a number; any may have lines
 * such as {@code PROCESS: ...}; and its table stands between two lines of dashes.
 *
 * @param number its place in the file, from 1
 * @param line that of its first row
 * @param keyword empty for an ion
 * @param fields by their names in capitals, with DATABASE from above the block, and its other lines as COMMENT
 */
record LxcatBlock(int number, long line, String keyword, Map<String, String> fields) {
    private static final int MAX_HEAD_LINES = 10_000;
    private static final int MAX_BLOCKS = 10_000;
    private static final int MAX_COMMENT = 2000;
    private static final String INELASTIC =
            "excitation|ioni[sz]ation|attachment|rotation(al)?|vibration(al)?|electronic|dissociation|detachment";
    private static final String EFFECTIVE = "effective|momentum";
    private static final String ELASTIC = EFFECTIVE + "|elastic|(elastic )?momentum[ -]transfer|isotropic|backscat\\w*";
    private static final Pattern KEYWORD =
            Pattern.compile(("elastic|" + EFFECTIVE + "|" + INELASTIC).toUpperCase(Locale.ROOT));

    /** Such a cross-section counts only for the share of the molecules that is in its level. */
    private static final Pattern FROM_EXCITED = Pattern.compile("v=[1-9]\\d*-v=|J=([2-9]|\\d\\d+)-J=");

    /** The first of these words in a comment tells what is meant. The group holds those of another cross-section. */
    private static final Pattern MEANING = Pattern.compile(
            "(?i)(?:(?:total|integra\\w+)\\W+(?:elastic\\W+)?)?momentum|\\b(total|integra[lt]|viscosity)");

    private static final Pattern FIELD = Pattern.compile("(SPECIES|PROCESS|PARAM|COLUMNS|UPDATED|DATABASE)\\.?:(.*)");
    private static final Pattern DASHES = Pattern.compile("-{5,}");

    /** Stops at the first block if that is all that is asked for. */
    static List<LxcatBlock> scan(Path path, boolean firstOnly) {
        List<LxcatBlock> blocks = new ArrayList<>();
        try (TextFile file = new TextFile(path)) {
            Map<String, String> fields = new HashMap<>();
            String keyword = "";
            long keywordLine = -2;
            for (String line = next(file);
                    line != null && !(firstOnly && file.lineNumber() > MAX_HEAD_LINES);
                    line = next(file)) {
                Matcher field = FIELD.matcher(line);
                boolean isOpen = !keyword.isEmpty() || fields.containsKey("PROCESS") || fields.containsKey("SPECIES");
                long below = keyword.isEmpty() ? -1 : file.lineNumber() - keywordLine;
                if (KEYWORD.matcher(line).matches()) {
                    keyword = line;
                    keywordLine = file.lineNumber();
                    fields.remove("COMMENT");
                } else if (field.matches()) {
                    fields.put(field.group(1), field.group(2).strip());
                } else if (isOpen && !DASHES.matcher(line).matches()) {
                    if (below == 1 || (below == 2 && line.matches("[-+.\\d].*"))) {
                        fields.put(below == 1 ? "TARGET" : "NUMBER", line);
                    } else if (fields.getOrDefault("COMMENT", "").length() < MAX_COMMENT) {
                        fields.merge("COMMENT", line.replaceFirst("^COMMENT:\\s*", ""), (a, b) -> a + " " + b);
                    }
                } else if (isOpen) {
                    blocks.add(new LxcatBlock(blocks.size() + 1, file.lineNumber() + 1, keyword, Map.copyOf(fields)));
                    if (firstOnly) {
                        break;
                    }
                    if (blocks.size() > MAX_BLOCKS) {
                        throw file.error("a file may have at most " + MAX_BLOCKS + " processes");
                    }
                    keyword = "";
                    fields.keySet().retainAll(List.of("DATABASE"));
                }
            }
        }
        return blocks;
    }

    private static @Nullable String next(TextFile file) {
        String line = file.next();
        return line == null ? null : line.replace('\u00a0', ' ').strip();
    }

    String field(String name) {
        return fields.getOrDefault(name, "");
    }

    /** In lower case: the keyword, or else what follows the last comma of PROCESS. */
    String type() {
        String process = field("PROCESS");
        return (keyword.isEmpty()
                        ? process.substring(process.lastIndexOf(',') + 1).strip()
                        : keyword)
                .toLowerCase(Locale.ROOT);
    }

    boolean isElastic() {
        return type().matches(ELASTIC);
    }

    boolean isInelastic() {
        return type().matches(INELASTIC);
    }

    /** Whether it is the elastic cross-section plus all the inelastic ones. */
    boolean isEffective() {
        return type().matches(EFFECTIVE);
    }

    boolean isBackward() {
        return type().startsWith("backscat");
    }

    /** Whether it is one of the two parts of an ion's scattering, and so no cross-section for momentum transfer. */
    boolean isPart() {
        return isBackward() || type().equals("isotropic");
    }

    boolean startsExcited() {
        return FROM_EXCITED.matcher(field("PROCESS")).find();
    }

    /** Whether its comment says that it is for momentum transfer, if it says what it is. */
    Optional<Boolean> claimsMomentumTransfer() {
        return MEANING.matcher(field("COMMENT")).results().findFirst().map(word -> word.group(1) == null);
    }

    String projectile() {
        return field("SPECIES").contains("/")
                ? field("SPECIES").split("/", 2)[0].strip()
                : keyword.isEmpty() ? "" : "e";
    }

    String target() {
        return (field("SPECIES").contains("/")
                        ? field("SPECIES").split("/", 2)[1]
                        : field("TARGET").split("<?->", 2)[0])
                .strip();
    }

    /** The projectile's mass over the target's, or NaN. */
    double massRatio() {
        return parameter("(?:m|Mi)/M");
    }

    /** The number of that name in PARAM, or else the one below the target, or else NaN. */
    private double parameter(String name) {
        Matcher given = Pattern.compile(name + "\\s*=\\s*([^\\s,]+)").matcher(field("PARAM"));
        try {
            return Double.parseDouble(
                    given.find() ? given.group(1) : field("NUMBER").split("\\s", 2)[0]);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** The factor leads to the energy of the relative motion. */
    InelasticProcess asInelastic(Request request, double factor) {
        // The number of a ROTATION is the energy of its lower state.
        double threshold = keyword.equals("ROTATION") ? Double.NaN : parameter("\\bE") * ColumnQuantity.KELVIN_PER_EV;
        return table(request).scaled(factor, 1).asInelastic(threshold, type().equals("attachment"));
    }

    /** Whether the two are processes of one pair in one database. */
    boolean belongsWith(LxcatBlock other) {
        return projectile().equals(other.projectile())
                && target().equals(other.target())
                && field("DATABASE").equals(other.field("DATABASE"));
    }

    /** Its energies in K and its cross-sections in m². LXCat's own units are eV and m². */
    CrossSectionCurve table(Request request) {
        try (TextFile file = new TextFile(request.path())) {
            while (file.lineNumber() < line - 1) {
                file.next();
            }
            String[] headings = (fields.containsKey("COLUMNS") ? field("COLUMNS") : "Energy (eV) | Cross section (m2)")
                    .split("\\|", -1);
            if (headings.length != 2
                    || !headings[0].matches("(?i).*energy.*")
                    || ColumnQuantity.isPerSteradian(
                            headings[1] + request.units().getOrDefault(ColumnQuantity.AREA, ""))) {
                throw file.error("the columns must be an energy and a cross-section over all angles, not "
                        + InputException.quote(field("COLUMNS")));
            }
            double energyUnit = scale(ColumnQuantity.ENERGY, headings[0], request, file);
            double areaUnit = scale(ColumnQuantity.AREA, headings[1], request, file);
            NumberParser numbers = new NumberParser(file, '.');
            OrderedSamples<Double> curve = new OrderedSamples<>("the energy in K");
            double last = Double.NaN;
            for (String row = next(file); row == null || !DASHES.matcher(row).matches(); row = next(file)) {
                List<String> cells = row == null ? List.of() : Delimiter.SPACES.split(row);
                if (row != null && (row.isEmpty() || row.startsWith("#"))) {
                    continue;
                }
                if (cells.size() != 2) {
                    throw file.error(
                            "a table has rows of two numbers, and ends with a line of dashes; the file may be cut short");
                }
                double energy = energyUnit * numbers.parse("the energy", cells.get(0));
                double value = areaUnit * numbers.parse("the cross-section", cells.get(1));
                if (energy < 0 || value < 0) {
                    throw file.error("the energy and the cross-section must not be negative");
                }
                // An energy that comes twice is a step.
                curve.add(
                        energy == last ? energy * (1 + CrossSectionCurve.STEP) + Double.MIN_NORMAL : energy,
                        value,
                        file::error);
                last = energy;
            }
            if (curve.values().size() < 2) {
                throw file.error("a table needs two or more rows");
            }
            return new CrossSectionCurve(curve);
        }
    }

    private static double scale(ColumnQuantity quantity, String heading, Request request, TextFile file) {
        Matcher unit = Pattern.compile("[(\\[](.*)[)\\]]").matcher(heading);
        return quantity.scale(heading.strip(), unit.find() ? unit.group(1) : "", request.units(), file::error);
    }

    /** With what tells it from others of its type. */
    String description() {
        String database = field("DATABASE").replaceFirst("\\s*\\(.*", "");
        String comment = field("COMMENT").replaceFirst("^\\[.*?]", "").strip();
        return this
                + (database.isEmpty() ? "" : " of " + InputException.quote(database))
                + (comment.isEmpty() ? "" : " (" + InputException.quote(comment) + ")");
    }

    @Override
    public String toString() {
        return number + " "
                + InputException.quote(field("PROCESS").isEmpty() ? keyword + " " + field("TARGET") : field("PROCESS"));
    }
}
