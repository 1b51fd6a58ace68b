package dev.sonine.io;

import dev.sonine.distribution.Particles;
import java.nio.file.Path;

/** Particles from a table with the columns vx, vy, vz and, optionally, weight. */
record ParticleTable(Path path) implements Particles {
    private Table open() {
        return Table.open(path, "vx", "vy", "vz");
    }

    boolean hasWeights() {
        try (Table table = open()) {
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
