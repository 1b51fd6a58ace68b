package dev.sonine.io.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The {@code key=value} pairs on the second line of a frame of extended XYZ, as its specification quotes them. */
final class XyzComment {
    private static final String OPENERS = "\"'{[";
    private static final String CLOSERS = "\"'}]";

    private final String line;
    private final List<Map.Entry<String, String>> pairs = new ArrayList<>();
    private int at;

    XyzComment(String line) {
        this.line = line;
        while (skipSpaces()) {
            String key = word(true);
            if (skipSpaces() && line.charAt(at) == '=') {
                at++;
                pairs.add(Map.entry(key, skipSpaces() ? word(false) : ""));
            }
        }
    }

    /** The different values of the keys that match a pattern, or else of those that do in another letter case. */
    List<String> values(Pattern key) {
        List<String> exact = valuesOf(key);
        return exact.isEmpty() ? valuesOf(Pattern.compile(key.pattern(), Pattern.CASE_INSENSITIVE)) : exact;
    }

    private List<String> valuesOf(Pattern key) {
        return pairs.stream()
                .filter(pair -> key.matcher(pair.getKey()).matches())
                .map(pair -> pair.getValue().strip())
                .distinct()
                .toList();
    }

    /** Returns whether anything is left. */
    private boolean skipSpaces() {
        while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
            at++;
        }
        return at < line.length();
    }

    /** A quote or a bracket that is never closed is a letter like any other. */
    private String word(boolean isKey) {
        int start = at;
        int end = closing();
        if (end >= 0) {
            at = end + 1;
            return line.substring(start + 1, end).replaceAll("\\\\(.)", "$1");
        }
        while (at < line.length() && !Character.isWhitespace(line.charAt(at)) && !(isKey && line.charAt(at) == '=')) {
            at += line.charAt(at) == '\\' && at + 1 < line.length() ? 2 : 1;
        }
        return line.substring(start, at);
    }

    /** Where the quote or the bracket that opens here is closed, or -1. Brackets nest, and may hold quotes. */
    private int closing() {
        int kind = OPENERS.indexOf(line.charAt(at));
        int depth = 1;
        boolean quoted = false;
        for (int i = at + 1; kind >= 0 && i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '\\') {
                i++;
            } else if (!quoted && c == CLOSERS.charAt(kind)) {
                if (--depth == 0) {
                    return i;
                }
            } else if (c == '"' && kind > 1) {
                quoted = !quoted;
            } else if (!quoted && c == OPENERS.charAt(kind)) {
                depth++;
            }
        }
        return -1;
    }
}
