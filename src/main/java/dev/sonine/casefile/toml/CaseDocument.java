package dev.sonine.casefile.toml;

import dev.sonine.io.text.InputException;
import dev.sonine.io.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * The text of a case and the {@code --set} options that change it, before either is given a meaning.
 *
 * @param path names the case in messages, and is where its relative paths start
 */
public record CaseDocument(Path path, String text, List<String> overrides) {
    private static final int MAX_CHARACTERS = 1 << 18;
    private static final int MAX_NESTING = 8;

    public static CaseDocument read(Path path, List<String> overrides) {
        StringBuilder text = new StringBuilder();
        try (TextFile file = new TextFile(path)) {
            for (String line = file.next(); line != null; line = file.next()) {
                text.append(line).append('\n');
                if (text.length() > MAX_CHARACTERS) {
                    throw file.error(
                            "a case may have at most " + MAX_CHARACTERS + " characters; keep data in files of its own");
                }
            }
        }
        return new CaseDocument(path, text.toString(), List.copyOf(overrides));
    }

    /** The same case with further overrides. */
    public CaseDocument with(String... more) {
        return new CaseDocument(
                path, text, Stream.concat(overrides.stream(), Stream.of(more)).toList());
    }

    public Node.Mapping parse() {
        TomlParseResult result = parseToml(text);
        if (result.hasErrors()) {
            TomlParseError error = result.errors().getFirst();
            int line = error.position().line();
            String source = text.lines().skip(line - 1L).findFirst().orElse("").strip();
            String message = String.valueOf(error.getMessage());
            throw InputException.at(
                    path,
                    line,
                    "not valid TOML in " + InputException.quote(source) + ": "
                            + message.substring(0, Math.min(200, message.length())));
        }
        Node.Mapping root = (Node.Mapping) convert(result, path + ":1", true);
        overrides.forEach(override -> apply(root, override));
        ElectronVolts.convert(root, !root.entries().containsKey("kernel"));
        return root;
    }

    private static TomlParseResult parseToml(String toml) {
        return Toml.parse(toml, TomlParseOptions.defaults().withMaxNestingDepth(MAX_NESTING));
    }

    /** Keys lose their letter case. Values that are not from the file all keep the one origin. */
    private Node convert(@Nullable Object value, String origin, boolean fromFile) {
        if (value instanceof TomlTable table) {
            Node.Mapping mapping = new Node.Mapping(origin);
            for (String key : table.keySet()) {
                String place = fromFile ? placeOf(table.inputPositionOf(List.of(key)), origin) : origin;
                if (!mapping.put(key, convert(table.get(List.of(key)), place, fromFile))) {
                    throw new InputException(place + ": the key " + InputException.quote(key) + " is given twice");
                }
            }
            return mapping;
        }
        if (value instanceof TomlArray array) {
            List<Node> items = new ArrayList<>();
            for (int i = 0; i < array.size(); i++) {
                items.add(
                        convert(array.get(i), fromFile ? placeOf(array.inputPositionOf(i), origin) : origin, fromFile));
            }
            return new Node.Array(items, origin);
        }
        if (value instanceof String string && InputException.isGarbled(string)) {
            throw new InputException(origin + ": the text " + InputException.quote(string) + " cannot be read"
                    + InputException.encodingHint(string));
        }
        return new Node.Scalar(value == null ? "" : value, origin);
    }

    private String placeOf(@Nullable TomlPosition position, String otherwise) {
        return position == null ? otherwise : path + ":" + position.line();
    }

    /** {@code key=value} sets a key, and {@code key=} removes it. A value that is not TOML is taken as text. */
    private void apply(Node.Mapping root, String override) {
        String origin = path + ": --set " + InputException.quote(override);
        int equals = override.indexOf('=');
        String key = override.substring(0, Math.max(0, equals)).strip();
        String[] steps = key.replace('[', '.').replace("]", "").split("\\.", -1);
        if (List.of(steps).contains("") || steps.length > MAX_NESTING) {
            throw new InputException(origin + ": write it as key=value, such as basis.order=24");
        }
        Node parent = root;
        for (int i = 0; i < steps.length - 1; i++) {
            parent = child(soleEntry(parent, steps[i]), steps[i].toLowerCase(Locale.ROOT), origin);
        }
        String last = steps[steps.length - 1];
        String value = override.substring(equals + 1).strip();
        switch (soleEntry(parent, last)) {
            case Node.Mapping mapping when value.isEmpty() -> remove(mapping, last, origin);
            case Node.Mapping mapping -> mapping.put(last, valueOf(value, origin));
            case Node.Array array -> array.items().set(indexIn(array, last, origin), valueOf(value, origin));
            case Node.Scalar _ -> throw noKeys(origin);
        }
    }

    /** An empty shell variable must not pass for a removal that worked. */
    private static void remove(Node.Mapping mapping, String key, String origin) {
        if (mapping.entries().remove(key.toLowerCase(Locale.ROOT)) == null) {
            throw new InputException(origin + ": an empty value removes a key, but the case has no such key");
        }
    }

    private Node valueOf(String value, String origin) {
        TomlParseResult parsed = parseToml("value = " + value);
        return convert(parsed.hasErrors() || parsed.size() != 1 ? value : parsed.get("value"), origin, false);
    }

    /** A list of one table needs no index. */
    private static Node soleEntry(Node node, String step) {
        return node instanceof Node.Array array && array.items().size() == 1 && !step.matches("[0-9]+")
                ? array.items().getFirst()
                : node;
    }

    private static Node child(Node parent, String step, String origin) {
        return switch (parent) {
            case Node.Mapping mapping -> mapping.entries().computeIfAbsent(step, _ -> new Node.Mapping(origin));
            case Node.Array array -> array.items().get(indexIn(array, step, origin));
            case Node.Scalar _ -> throw noKeys(origin);
        };
    }

    private static InputException noKeys(String origin) {
        return new InputException(origin + ": the key goes on past a plain value");
    }

    private static int indexIn(Node.Array array, String step, String origin) {
        if (!step.matches("[0-9]{1,6}")
                || Integer.parseInt(step) >= array.items().size()) {
            throw new InputException(origin + ": pick an entry of the list by a number from 0 to "
                    + (array.items().size() - 1) + ", as in initial.0.density");
        }
        return Integer.parseInt(step);
    }
}
