package dev.sonine.casefile.toml;

import dev.sonine.io.text.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A value in a case, with the place that it came from: a file and line, or a {@code --set}. */
sealed interface Node {
    String origin();

    /** A string, boolean, long, double or date. */
    record Scalar(Object value, String origin) implements Node {}

    record Array(List<Node> items, String origin) implements Node {}

    /** Its keys are in lower case; the spellings give them as they were written, for the keys that are labels. */
    record Mapping(Map<String, Node> entries, Map<String, String> spellings, String origin) implements Node {
        Mapping(String origin) {
            this(new LinkedHashMap<>(), new LinkedHashMap<>(), origin);
        }

        /** Returns whether the key is new. */
        boolean put(String key, Node value) {
            spellings.putIfAbsent(key.toLowerCase(Locale.ROOT), key);
            return entries.put(key.toLowerCase(Locale.ROOT), value) == null;
        }
    }

    /** For messages. */
    default String describe() {
        return switch (this) {
            case Scalar(String text, String _) -> "the text " + InputException.quote(text);
            case Scalar scalar -> scalar.value().toString();
            case Array array -> "a list of " + array.items().size();
            case Mapping _ -> "a table";
        };
    }
}
