package dev.sonine.casefile.toml;

import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Reads the keys of one table in a case. Each error names the place and the key, and each value that is read is noted.
 */
public final class Section {
    /** The allowed values of a number. The outer limits keep every moment within the range of a double. */
    public record Range(double low, boolean includesLow, double high) {
        public static final Range POSITIVE = from(1e-60, 1e60);
        public static final Range NOT_NEGATIVE = from(0, 1e60);
        public static final Range ANY = from(-1e30, 1e30);

        public static Range from(double low, double high) {
            return new Range(low, true, high);
        }

        public static Range above(double low, double high) {
            return new Range(low, false, high);
        }

        public boolean holds(double value) {
            return (includesLow ? value >= low : value > low) && value <= high;
        }

        String describe() {
            String limits = (includesLow ? "from " : "above ")
                    + Numbers.format(low)
                    + (includesLow ? " to " : " and at most ")
                    + Numbers.format(high);
            return equals(POSITIVE) ? "positive, " + limits : limits;
        }
    }

    private final String prefix;
    private final Node.Mapping node;
    private final Settings resolved = new Settings();

    public Section(String prefix, Node.Mapping node) {
        this.prefix = prefix;
        this.node = node;
    }

    public Map<String, Object> resolved() {
        return resolved;
    }

    public <T> T note(String key, T value) {
        resolved.note(key, value, !has(key));
        return value;
    }

    /** A value that repeats its default is as good as left out, to a checkpoint that is older than the key. */
    private <T> T noteAgainst(String key, T value, T fallback) {
        resolved.note(key, value, value.equals(fallback));
        return value;
    }

    /** Refuses every other key. Call it first, so that a misspelt key is not reported as a missing one. */
    public Section allowing(String... keys) {
        for (String key : node.entries().keySet()) {
            if (!List.of(keys).contains(key)) {
                throw new InputException(origin(key) + ": unknown key " + InputException.quote(prefix + key) + "; "
                        + Spelling.hint(key, List.of(keys)));
            }
        }
        return this;
    }

    /** Refuses the first of some keys that is given. */
    public void refuse(String complaint, String... keys) {
        for (String key : keys) {
            if (has(key)) {
                throw error(key, complaint);
            }
        }
    }

    /** Refuses the keys that are known but were not read, since they would silently have no effect. */
    public void refuseUnread(String context) {
        for (String key : node.entries().keySet()) {
            if (!resolved.containsKey(key)) {
                throw error(key, "does not apply to " + context);
            }
        }
    }

    public String nameOf(String key) {
        return prefix + key;
    }

    public boolean has(String key) {
        return node.entries().containsKey(key);
    }

    public boolean isList(String key) {
        return node.entries().get(key) instanceof Node.Array;
    }

    public boolean isTable(String key) {
        return node.entries().get(key) instanceof Node.Mapping;
    }

    public boolean isText(String key) {
        return node.entries().get(key) instanceof Node.Scalar(String _, String _);
    }

    /** The keys as they were written. */
    public List<String> spellings() {
        return node.entries().keySet().stream()
                .map(key -> node.spellings().getOrDefault(key, key))
                .toList();
    }

    /** Takes those of the keys that this table lacks from another. */
    public void inherit(Section other, List<String> keys) {
        keys.stream().filter(other::has).forEach(key -> node.entries().putIfAbsent(key, other.required(key)));
    }

    public InputException error(String key, String complaint) {
        return new InputException(origin(key) + ": " + prefix + key + " " + complaint);
    }

    /** Blames a key for what the library refuses. */
    public <T> T blaming(String key, Supplier<T> action) {
        try {
            return action.get();
        } catch (IllegalArgumentException e) {
            throw error(key, "cannot be used: " + e.getMessage());
        }
    }

    private String origin(String key) {
        return node.entries().getOrDefault(key, node).origin();
    }

    private Node required(String key) {
        Node value = node.entries().get(key);
        if (value == null) {
            throw error(key, "is missing");
        }
        return value;
    }

    /** A table that is missing reads as an empty one. */
    public Section table(String key) {
        Node value = has(key) ? required(key) : new Node.Mapping(node.origin());
        if (!(value instanceof Node.Mapping mapping)) {
            throw error(key, "must be a table, [" + key + "], not " + value.describe());
        }
        Section section = new Section(prefix + key + ".", mapping);
        note(key, section.resolved);
        return section;
    }

    public List<Section> tables(String key) {
        List<Section> sections = new ArrayList<>();
        for (Node item : items(key)) {
            if (!(item instanceof Node.Mapping mapping)) {
                throw error(key, "must be tables, [[" + key + "]], not " + item.describe());
            }
            sections.add(new Section(prefix + key + "." + sections.size() + ".", mapping));
        }
        note(key, sections.stream().map(Section::resolved).toList());
        return sections;
    }

    /** One value stands for a list of one. */
    private List<Node> items(String key) {
        if (!has(key)) {
            return List.of();
        }
        return required(key) instanceof Node.Array array ? array.items() : List.of(required(key));
    }

    public double number(String key, Range range) {
        return note(key, numberIn(required(key), key, range));
    }

    public double number(String key, Range range, double fallback) {
        return noteAgainst(key, has(key) ? number(key, range) : fallback, fallback);
    }

    /** One number, or a list of them. */
    public List<Double> numbers(String key, Range range) {
        if (required(key) instanceof Node.Array array && array.items().isEmpty()) {
            throw error(key, "is an empty list");
        }
        return note(
                key, items(key).stream().map(item -> numberIn(item, key, range)).toList());
    }

    private double numberIn(Node value, String key, Range range) {
        if (!(value instanceof Node.Scalar(Number number, String _))) {
            throw error(key, "must be a number, not " + value.describe());
        }
        if (!Double.isFinite(number.doubleValue())) {
            throw error(key, "must be a finite number, not " + number);
        }
        if (!range.holds(number.doubleValue())) {
            throw error(key, "must be " + range.describe() + ", not " + Numbers.format(number.doubleValue()));
        }
        return number.doubleValue();
    }

    /** A key whose value the model has fixed. It may be left out, or repeat that value. */
    public double fixed(String key, double value, String model) {
        if (has(key) && number(key, Range.ANY, value) != value) {
            throw error(key, "must be " + Numbers.format(value) + " for the model " + model);
        }
        return value;
    }

    public long integer(String key, long low, long high) {
        double value = numberIn(required(key), key, Range.from((double) low, (double) high));
        if (value != Math.rint(value)) {
            throw error(key, "must be a whole number, not " + Numbers.format(value));
        }
        return note(key, (long) value);
    }

    public int integer(String key, int low, int high, int fallback) {
        return noteAgainst(key, has(key) ? (int) integer(key, low, high) : fallback, fallback);
    }

    /** Three numbers; zeros if the key is missing. */
    public double[] vector(String key) {
        return has(key) ? numbers(key, Range.ANY, false) : noteAll(key, new double[3]);
    }

    /** Three rows of three numbers. */
    public double[][] matrix(String key) {
        List<Node> rows = items(key);
        if (rows.size() != 3
                || !rows.stream()
                        .allMatch(row ->
                                row instanceof Node.Array array && array.items().size() == 3)) {
            throw error(key, "must be three lists of three numbers, as in [[0, 1, 0], [0, 0, 0], [0, 0, 0]]");
        }
        return note(
                        key,
                        rows.stream()
                                .map(row -> ((Node.Array) row)
                                        .items().stream()
                                                .map(item -> numberIn(item, key, Range.ANY))
                                                .toList())
                                .toList())
                .stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
    }

    /** Three numbers, or one for all three axes. */
    public double[] perAxis(String key, Range range) {
        return numbers(key, range, true);
    }

    private double[] numbers(String key, Range range, boolean oneServes) {
        Node value = required(key);
        if (oneServes && value instanceof Node.Scalar) {
            double number = number(key, range);
            return new double[] {number, number, number};
        }
        if (!(value instanceof Node.Array array) || array.items().size() != 3) {
            throw error(
                    key,
                    "must be " + (oneServes ? "a number or " : "") + "a list of three numbers, not "
                            + value.describe());
        }
        return noteAll(
                key,
                array.items().stream()
                        .mapToDouble(item -> numberIn(item, key, range))
                        .toArray());
    }

    private double[] noteAll(String key, double[] values) {
        note(key, Arrays.stream(values).boxed().toList());
        return values;
    }

    public boolean flag(String key) {
        return flag(key, false);
    }

    public boolean flag(String key, boolean fallback) {
        Node value = has(key) ? required(key) : new Node.Scalar(fallback, "");
        if (!(value instanceof Node.Scalar(Boolean flag, String _))) {
            throw error(key, "must be true or false, not " + value.describe());
        }
        return noteAgainst(key, flag, fallback);
    }

    public String text(String key) {
        return note(key, textIn(required(key), key));
    }

    public List<String> texts(String key) {
        return note(key, items(key).stream().map(item -> textIn(item, key)).toList());
    }

    /** Texts, among which a whole number stands for its digits. */
    public List<String> words(String key) {
        return note(
                key,
                items(key).stream()
                        .map(item -> item instanceof Node.Scalar(Long number, String _)
                                ? number.toString()
                                : textIn(item, key))
                        .toList());
    }

    private String textIn(Node value, String key) {
        if (!(value instanceof Node.Scalar(String text, String _))) {
            throw error(key, "must be text in quotes, not " + value.describe());
        }
        return text;
    }

    public String choice(String key, List<String> choices) {
        if (!has(key)) {
            throw error(key, "is missing; the choices are " + String.join(", ", choices));
        }
        return note(key, choiceIn(required(key), key, choices));
    }

    /** The first choice is the default. */
    public String choiceOrFirst(String key, List<String> choices) {
        return noteAgainst(key, has(key) ? choice(key, choices) : choices.getFirst(), choices.getFirst());
    }

    public List<String> choices(String key, List<String> choices) {
        return note(
                key, choicesInOrder(key, choices).stream().distinct().sorted().toList());
    }

    public List<String> choicesInOrder(String key, List<String> choices) {
        return note(
                key,
                items(key).stream().map(item -> choiceIn(item, key, choices)).toList());
    }

    private String choiceIn(Node value, String key, List<String> choices) {
        String text = textIn(value, key);
        String word = text.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
        if (!choices.contains(word)) {
            throw error(key, "cannot be " + InputException.quote(text) + "; " + Spelling.hint(word, choices));
        }
        return word;
    }
}
