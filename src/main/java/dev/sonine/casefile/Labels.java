package dev.sonine.casefile;

import dev.sonine.casefile.toml.Section;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The labels of a case's gases. They keep their letter case, but it does not tell two of them apart. */
final class Labels {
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

    List<String> all() {
        return List.copyOf(labels);
    }

    /** The species that a key names. */
    int indexOf(String label, Section table, String key) {
        for (int species = 0; species < labels.size(); species++) {
            if (labels.get(species).equalsIgnoreCase(label.strip())) {
                return species;
            }
        }
        throw table.error(
                key, "names " + InputException.quote(label) + ", but no gas has that label; the labels are " + this);
    }

    @Override
    public String toString() {
        return String.join(", ", labels);
    }
}
