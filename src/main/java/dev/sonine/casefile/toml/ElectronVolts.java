package dev.sonine.casefile.toml;

import static java.util.Objects.requireNonNull;

import dev.sonine.gas.Gas;
import dev.sonine.io.text.InputException;
import dev.sonine.scattering.Codata;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts kelvin in place of each temperature that a case gives in eV, as {@code temperature_ev = 1.5} or as {@code "1.5
 * eV"}.
 */
public final class ElectronVolts {
    /** One electronvolt, in K. */
    public static final double KELVIN = Codata.ELEMENTARY_CHARGE / Gas.BOLTZMANN;

    private static final String SUFFIX = "_ev";
    private static final Pattern TEXT = Pattern.compile("\\s*(\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?)\\s*(k?)e[vV]\\s*");

    private ElectronVolts() {}

    /** The kelvin of a text such as {@code 1.5 eV} or {@code 2keV}. */
    public static OptionalDouble parse(String text) {
        Matcher parts = TEXT.matcher(text);
        return parts.matches()
                ? OptionalDouble.of(
                        Double.parseDouble(parts.group(1)) * (parts.group(2).isEmpty() ? 1 : 1000) * KELVIN)
                : OptionalDouble.empty();
    }

    static void convert(Node node, boolean si) {
        switch (node) {
            case Node.Array array -> array.items().forEach(item -> convert(item, si));
            case Node.Mapping table -> List.copyOf(table.entries().keySet()).forEach(key -> convert(table, key, si));
            case Node.Scalar _ -> {}
        }
    }

    private static void convert(Node.Mapping table, String key, boolean si) {
        Node value = requireNonNull(table.entries().get(key));
        if (key.endsWith("temperature")) {
            table.entries().put(key, inKelvin(value, key, si));
        } else if (key.endsWith("temperature" + SUFFIX)) {
            String plain = key.substring(0, key.length() - SUFFIX.length());
            table.entries().remove(key);
            if (!table.put(plain, inKelvin(value, key, si))) {
                throw new InputException(
                        value.origin() + ": " + key + " and " + plain + " are the same setting; keep one");
            }
        } else {
            convert(value, si);
        }
    }

    private static Node inKelvin(Node value, String key, boolean si) {
        if (value instanceof Node.Array(List<Node> items, String origin)) {
            return new Node.Array(
                    items.stream().map(item -> inKelvin(item, key, si)).toList(), origin);
        }
        OptionalDouble kelvin = switch (value) {
            case Node.Scalar(String text, String _) -> parse(text);
            case Node.Scalar(Number number, String _)
            when key.endsWith(SUFFIX) -> OptionalDouble.of(number.doubleValue() * KELVIN);
            default -> OptionalDouble.empty();
        };
        if (kelvin.isPresent() && !si) {
            throw new InputException(
                    value.origin() + ": " + key + " is in eV, which needs a [gas]; a [kernel] has no units");
        }
        return kelvin.isPresent() ? new Node.Scalar(kelvin.getAsDouble(), value.origin()) : value;
    }
}
