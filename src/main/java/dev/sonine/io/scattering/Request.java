package dev.sonine.io.scattering;

import dev.sonine.io.format.Substance;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/**
 * What a case says of a file of scattering data.
 *
 * @param first the projectile, unless the file names the other
 * @param second the target; in one gas, the same
 * @param units those that keys state
 * @param notes takes the doubts about how the file was read
 */
public record Request(
        Path path, Substance first, Substance second, Map<ColumnQuantity, String> units, Consumer<String> notes) {
    void note(String remark) {
        notes.accept(path + ": " + remark);
    }

    String gases() {
        return first.equals(second) ? first.toString() : first + " with " + second;
    }
}
