package dev.sonine.io.format;

import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Rows;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells the kinds of particle in a file apart, so that they are never merged silently. */
final class Kinds {
    /** The columns that name a kind. A species is looked for in this order. */
    static final List<String> COLUMNS = List.of(
            "type",
            "typelabel",
            "element",
            "species",
            "symbol",
            "kind",
            "gas",
            "atomtype",
            "particletype",
            "typeid",
            "speciesid",
            "atomicnumber",
            "mass",
            "masses");

    /** Columns that may have few values without being kinds: positions, forces, image flags and bookkeeping. */
    private static final Pattern NO_KIND =
            Pattern.compile("[vfi]?[xyz]|[xyz](s|u|su)|weight|id|mol|proc(p1)?|cellid|ke|erot|evib|");

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");

    private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}\\p{M}\\d_.+() -]+");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d+-]");

    /** More values than this are not listed, and in a column of another name are not taken for kinds. */
    private static final int FEW = 8;

    /** The values that a column has shown so far. */
    private static final class Column {
        final int index;
        final String name;
        final Set<String> values = new LinkedHashSet<>();
        private String lastText = "";
        private String lastValue = "";

        Column(int index, String name) {
            this.index = index;
            this.name = name;
        }

        String valueIn(Rows rows) {
            String text = rows.text(index);
            if (!text.equals(lastText)) {
                if (InputException.isGarbled(text) && namesKinds()) {
                    throw rows.error("the " + name + " " + InputException.quote(text) + " cannot be read");
                }
                lastText = text;
                lastValue = canonical(text);
            }
            return lastValue;
        }

        void see(Rows rows) {
            if (values.size() <= FEW) {
                values.add(valueIn(rows));
            }
        }

        boolean namesKinds() {
            return COLUMNS.contains(name);
        }

        String describe() {
            return values.stream().limit(FEW).map(InputException::quote).collect(Collectors.joining(", "))
                    + (values.size() > FEW ? " and more" : "") + " in the column " + InputException.quote(name);
        }
    }

    /** The rows that have this value in this column. */
    private record Choice(Column column, String value) implements Predicate<Rows> {
        @Override
        public boolean test(Rows row) {
            return column.valueIn(row).equals(value);
        }

        /** Whether a row that is left out may be of this kind after all, with a slip in its name. */
        boolean isInDoubt(Rows row) {
            String other = column.valueIn(row);
            return !NUMBER.matcher(other).matches()
                    && (!PLAIN_NAME.matcher(other).matches() || lettersOf(other).equalsIgnoreCase(lettersOf(value)));
        }

        private static String lettersOf(String name) {
            return PUNCTUATION
                    .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                    .replaceAll("");
        }
    }

    private Kinds() {}

    /** 1, 01 and 1.0 are one type. */
    private static String canonical(String text) {
        return NUMBER.matcher(text).matches() ? Numbers.format(Double.parseDouble(text.replace(',', '.'))) : text;
    }

    /** Which rows are of the species. Without one, the file must hold a single kind. */
    static Predicate<Rows> selector(ParticleFile file, @Nullable String species, ParticleFile.Request request) {
        Consumer<String> notes = request.notes();
        Choice choice = species == null ? null : find(file, canonical(species.strip()));
        try (Rows rows = file.rows().get()) {
            List<Column> columns = columnsOf(rows);
            ParticleClaims claims = new ParticleClaims(file, request, rows.names());
            long count = 0;
            boolean doubted = false;
            while ((!columns.isEmpty() || claims.watchesRows()) && rows.next()) {
                if (choice == null || choice.test(rows)) {
                    count++;
                    claims.see(rows);
                    columns.forEach(column -> column.see(rows));
                } else if (!doubted && choice.isInDoubt(rows)) {
                    doubted = true;
                    notes.accept(
                            file.path() + ": leaving out the type " + InputException.quote(choice.column.valueIn(rows))
                                    + ", which may be a slip for " + InputException.quote(choice.value));
                }
            }
            for (Column column : columns) {
                int kinds = column.values.size();
                if (kinds > 1 && column.namesKinds() && species == null) {
                    throw new InputException(file.path() + " mixes the types " + column.describe()
                            + "; pick one with the key species, in an [[initial]] entry for each"
                            + (column.name.startsWith("mass") ? ", or name the column weight if it is one" : ""));
                } else if (kinds > 1 && column.namesKinds()) {
                    notes.accept(file.path() + ": species " + InputException.quote(String.valueOf(species))
                            + " takes the types " + column.describe() + " as one gas");
                } else if (kinds > 1 && kinds <= FEW && count >= 2L * kinds) {
                    notes.accept(
                            file.path() + " has only the values " + column.describe()
                                    + "; if they are kinds of particle, name that column type and pick one with the key species");
                }
            }
            columns.stream()
                    .filter(Column::namesKinds)
                    .forEach(column -> column.values.forEach(value -> claims.check(column.name, value)));
        }
        return choice == null ? _ -> true : choice;
    }

    /** Those that name kinds come first. */
    private static List<Column> columnsOf(Rows rows) {
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < rows.names().size(); index++) {
            if (!NO_KIND.matcher(rows.names().get(index)).matches()) {
                columns.add(new Column(index, rows.names().get(index)));
            }
        }
        columns.sort(
                Comparator.comparingInt(column -> column.namesKinds() ? COLUMNS.indexOf(column.name) : COLUMNS.size()));
        return columns;
    }

    /** The first column that holds the species decides. Letter case counts only where it tells two kinds apart. */
    private static Choice find(ParticleFile file, String species) {
        try (Rows rows = file.rows().get()) {
            List<Column> columns =
                    columnsOf(rows).stream().filter(Column::namesKinds).toList();
            if (columns.isEmpty()) {
                throw new InputException(
                        file.path() + " has no column such as type or element, so species cannot pick from it");
            }
            List<Set<String>> spellings = columns.stream()
                    .<Set<String>>map(_ -> new LinkedHashSet<>())
                    .toList();
            String element = Substances.noble(species).orElse(null);
            while (!spellings.getFirst().contains(species) && rows.next()) {
                for (int i = 0; i < columns.size(); i++) {
                    columns.get(i).see(rows);
                    String value = columns.get(i).valueIn(rows);
                    if (value.equalsIgnoreCase(species)
                            || (element != null && Substances.areSynonyms(value, element))) {
                        spellings.get(i).add(value);
                    }
                }
            }
            for (int i = 0; i < columns.size(); i++) {
                Column column = columns.get(i);
                Set<String> found = spellings.get(i);
                // A type that is absent must not be mistaken for a mass of the same number.
                boolean shadowed = i > 0
                        && species.matches("\\d+")
                        && columns.getFirst().values.stream().allMatch(value -> value.matches("\\d+"));
                if (!shadowed && (found.contains(species) || found.size() == 1)) {
                    return new Choice(
                            column,
                            found.contains(species) ? species : found.iterator().next());
                }
            }
            throw new InputException(file.path() + " has no particles of the species " + InputException.quote(species)
                    + "; its types are "
                    + columns.stream().map(Column::describe).collect(Collectors.joining(", and ")));
        }
    }
}
