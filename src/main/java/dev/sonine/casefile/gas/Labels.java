package dev.sonine.casefile.gas;

import dev.sonine.casefile.toml.Section;
import dev.sonine.gas.Mixture;
import dev.sonine.io.format.Substances;
import dev.sonine.io.text.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The labels of a case's gases. They keep their letter case, but it does not tell two of them apart. */
public final class Labels {
    /** A label becomes part of the names of columns and files. */
    private static final Pattern FIT = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} _.+()-]{0,23}");

    private final List<String> labels = new ArrayList<>();

    /** A label that a key gives. */
    void add(String label, Section table, String key) {
        String subject = "gives the label " + InputException.quote(label);
        if (!FIT.matcher(label).matches() || label.endsWith(" ")) {
            throw table.error(
                    key,
                    subject
                            + ", but a label is a letter or digit, then up to 23 letters, digits, inner spaces or _ . + - ( )");
        }
        if (labels.stream().anyMatch(label::equalsIgnoreCase)) {
            throw table.error(key, subject + ", which is repeated; each gas needs a label of its own");
        }
        if (labels.size() == Mixture.MAX_SIZE) {
            throw table.error(key, subject + " to one gas too many; a mixture has at most " + Mixture.MAX_SIZE);
        }
        labels.add(label);
    }

    public List<String> all() {
        return List.copyOf(labels);
    }

    /** The species that a key names. */
    public int indexOf(String label, Section table, String key) {
        return find(label).orElseThrow(() -> table.error(key, lacks(label)));
    }

    /** A built-in gas answers to its name and its symbol alike. */
    public OptionalInt find(String label) {
        return IntStream.concat(
                        IntStream.range(0, labels.size())
                                .filter(a -> labels.get(a).equalsIgnoreCase(label.strip())),
                        IntStream.range(0, labels.size()).filter(a -> Substances.areSynonyms(labels.get(a), label)))
                .findFirst();
    }

    /** The complaint about a label that is not found. */
    public String lacks(String label) {
        return "names " + InputException.quote(label) + ", but no gas has that label; the labels are " + this;
    }

    /** The results of a pair go by its two labels with a dot between them, and no two pairs may share that name. */
    public void checkPairNames(Section root, String key) {
        Map<String, String> pairs = new HashMap<>();
        for (int a = 0; a < labels.size(); a++) {
            for (int b = a + 1; b < labels.size(); b++) {
                String name = labels.get(a) + "." + labels.get(b);
                String pair = InputException.quote(labels.get(a)) + " with " + InputException.quote(labels.get(b));
                String other = pairs.put(name, pair);
                if (other != null) {
                    throw root.error(
                            key,
                            "has labels that give two pairs the one result " + name + ".diffusion: " + other + ", and "
                                    + pair + "; take the dot out of a label");
                }
            }
        }
    }

    @Override
    public String toString() {
        return String.join(", ", labels);
    }
}
