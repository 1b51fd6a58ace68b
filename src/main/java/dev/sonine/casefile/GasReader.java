package dev.sonine.casefile;

import dev.sonine.casefile.Section.Range;
import dev.sonine.gas.Gas;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Reads {@code [gas]}: a named gas, whose parameters may be changed, or the parameters alone. */
final class GasReader {
    private static final Range USUAL_MASS = Range.from(1e-31, 1e-20);
    private static final Range USUAL_DIAMETER = Range.from(1e-12, 1e-7);

    private final Section table;
    private final @Nullable Gas named;

    private GasReader(Section table, @Nullable Gas named) {
        this.table = table;
        this.named = named;
    }

    static Gas read(Section table, Sources sources) {
        table.allowing("name", "model", "mass", "diameter", "omega", "alpha", "reference_temperature");
        String word = table.choiceOrFirst("model", List.of("vss", "vhs", "hard-spheres"));
        Gas.Model model = Gas.Model.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
        Gas gas = new GasReader(table, table.has("name") ? named(table, model) : null).parameters(model, word);
        if (!USUAL_MASS.holds(gas.mass()) || !USUAL_DIAMETER.holds(gas.diameter())) {
            sources.note("gas.mass is in kg and gas.diameter in m, and " + Numbers.format(gas.mass()) + " kg with "
                    + Numbers.format(gas.diameter()) + " m is no molecule's size");
        }
        return gas;
    }

    private static Gas named(Section table, Gas.Model model) {
        String name = table.text("name");
        try {
            return Gas.named(name, model);
        } catch (IllegalArgumentException e) {
            throw table.error(
                    "name", "cannot be " + InputException.quote(name) + "; " + Spelling.hint(name, Gas.names()));
        }
    }

    private Gas parameters(Gas.Model model, String word) {
        double mass = parameter("mass", Range.POSITIVE, Gas::mass);
        double diameter = parameter("diameter", Range.POSITIVE, Gas::diameter);
        double omega = model == Gas.Model.HARD_SPHERES
                ? table.fixed("omega", 0.5, word)
                : parameter("omega", Range.from(0.5, 2), Gas::omega);
        double alpha = model == Gas.Model.VSS
                ? table.number("alpha", Range.above(0, 100), named == null ? 1 : named.alpha())
                : table.fixed("alpha", 1, word);
        return new Gas(mass, diameter, omega, alpha, table.number("reference_temperature", Range.POSITIVE, 273.15));
    }

    private double parameter(String key, Range range, ToDoubleFunction<Gas> ofNamed) {
        return named == null ? table.number(key, range) : table.number(key, range, ofNamed.applyAsDouble(named));
    }
}
