package dev.sonine.casefile;

import dev.sonine.io.text.InputException;
import java.util.List;
import java.util.Map;

/** A value in a case, with the place that it came from: a file and line, or a {@code --set}. */
sealed interface Node {
    String origin();

    /** A string, boolean, long, double or date. */
    record Scalar(Object value, String origin) implements Node {}

    record Array(List<Node> items, String origin) implements Node {}

    record Mapping(Map<String, Node> entries, String origin) implements Node {}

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
