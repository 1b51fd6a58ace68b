package dev.sonine.io.scattering;

import dev.sonine.io.text.Table;
import dev.sonine.io.text.TextFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A column that goes by several names, with its unit in brackets or as a suffix: {@code r (nm)}, {@code r_nm},
 * {@code r/nm}.
 */
record Column(ColumnQuantity quantity, List<String> names) {
    private static final int MAX_TITLE_LINES = 1000;
    static final int MAX_ROWS = 1_000_000;

    Column(ColumnQuantity quantity, String... names) {
        this(quantity, List.of(names));
    }

    /** Opens a table under whichever names its header uses for a variable and a value. */
    static Table open(Path path, Consumer<String> notes, List<Column> variables, List<Column> values) {
        try (TextFile file = new TextFile(path)) {
            for (String line = file.next(); line != null && file.lineNumber() <= MAX_TITLE_LINES; line = file.next()) {
                String bare = line.toLowerCase(Locale.ROOT).replaceAll("[(\\[][^)\\]]*[)\\]]|[\"#_]", "");
                for (String separator : List.of("[,;|\\t]", "\\s+")) {
                    List<String> cells = Arrays.stream(bare.split(separator))
                            .map(cell -> cell.replace(" ", ""))
                            .toList();
                    Optional<String> one = among(variables, cells);
                    Optional<String> other = among(values, cells);
                    if (one.isPresent() && other.isPresent()) {
                        return Table.open(path, notes, one.get(), other.get());
                    }
                }
            }
        }
        String[] names = {
            variables.getFirst().names.getFirst(), values.getFirst().names.getFirst()
        };
        return Table.openBare(path, notes, names).orElseGet(() -> Table.open(path, notes, names));
    }

    private static Optional<String> among(List<Column> columns, List<String> header) {
        return columns.stream().flatMap(column -> column.among(header).stream()).findFirst();
    }

    /** The first of the names is the likeliest, should a table have several. */
    private Optional<String> among(List<String> header) {
        return names.stream()
                .flatMap(name ->
                        header.stream().filter(cell -> suffix(cell, name).isPresent()))
                .findFirst();
    }

    private Optional<String> suffix(String cell, String name) {
        if (!cell.startsWith(name)) {
            return Optional.empty();
        }
        String suffix = cell.substring(name.length()).replaceFirst("^/", "");
        return suffix.isEmpty() || quantity.sizeOf(suffix).isPresent() ? Optional.of(suffix) : Optional.empty();
    }

    /** The position in a table, or -1. */
    int in(Table table) {
        return among(table.names()).map(table::column).orElse(-1);
    }

    /** The unit that the header gives, or nothing. The bracket of {@code V(r)} holds none. */
    String unitIn(Table table) {
        int index = in(table);
        String unit = table.unit(index).replaceFirst("^(?i)(r|e|e\\W+theta)($|\\)\\s*[(\\[])", "");
        return !unit.isEmpty()
                ? unit
                : names.stream()
                        .flatMap(name -> suffix(table.names().get(index), name).stream())
                        // Names have lost their letter case, which tells mega from milli.
                        .map(suffix -> table.heading(index).contains("MeV") ? suffix.replace("mev", "MeV") : suffix)
                        .findFirst()
                        .orElse("");
    }

    boolean hasUnitIn(Table table, Map<ColumnQuantity, String> stated) {
        return unitIn(table).isEmpty()
                ? stated.containsKey(quantity)
                : quantity.sizeOf(unitIn(table)).isPresent();
    }

    /** The size of the column's unit, from its header or else from those that the case states. */
    double scaleIn(Table table, Map<ColumnQuantity, String> stated) {
        return quantity.scale(table.heading(in(table)), unitIn(table), stated, table::headerError);
    }
}
