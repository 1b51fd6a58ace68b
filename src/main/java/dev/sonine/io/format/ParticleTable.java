package dev.sonine.io.format;

import dev.sonine.distribution.Particles;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Particles from a table with the columns vx, vy, vz and, optionally, weight. */
public record ParticleTable(Path path) implements Particles {
    private static final List<String> HARMLESS = List.of("vx", "vy", "vz", "x", "y", "z", "id", "");

    private Table open() {
        return Table.open(path, "vx", "vy", "vz");
    }

    /** Without weights, remarks on any column that might have been meant as one. */
    public boolean hasWeights(Consumer<String> notes) {
        try (Table table = open()) {
            List<String> unknown = table.names().stream()
                    .filter(name -> !HARMLESS.contains(name))
                    .toList();
            if (table.column("weight") < 0 && !unknown.isEmpty()) {
                notes.accept(path + " has no column named weight, so its particles weigh the same; ignoring "
                        + InputException.quote(String.join(", ", unknown)));
            }
            return table.column("weight") >= 0;
        }
    }

    @Override
    public void forEach(Sink sink) {
        try (Table table = open()) {
            int vx = table.velocityColumn("vx");
            int vy = table.velocityColumn("vy");
            int vz = table.velocityColumn("vz");
            int weights = table.column("weight");
            while (table.next()) {
                double weight = weights < 0 ? 1 : table.number(weights);
                if (weight < 0) {
                    throw table.error("weight must not be negative, but is " + Numbers.format(weight));
                }
                sink.accept(table.number(vx), table.number(vy), table.number(vz), weight);
            }
        }
    }
}
