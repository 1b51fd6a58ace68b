package dev.sonine.casefile;

import dev.sonine.casefile.Case.Needs;
import dev.sonine.casefile.gas.Gases;
import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Sources;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import java.util.stream.IntStream;

/** Reads {@code [drive]}. */
final class DriveReader {
    private static final String FIELD = "electric_field";
    private static final String GRADIENT = "velocity_gradient";

    private DriveReader() {}

    static Drive read(Section root, Gases gases, TimeReader time, Needs needs, Sources sources) {
        if (!root.has("drive")) {
            return Drive.NONE;
        }
        Section table = root.table("drive").allowing(FIELD, GRADIENT);
        double[] field = table.vector(FIELD);
        Drive drive = Drive.NONE
                .startingAt(time.start())
                .withField(field[0], field[1], field[2])
                .withGradient(table.has(GRADIENT) ? table.matrix(GRADIENT) : new double[3][3]);
        Mixture species = gases.masses();
        if (drive.hasField()
                && IntStream.range(0, species.size())
                        .noneMatch(a ->
                                species.charge(a) != 0 && !gases.backgrounds().contains(a))) {
            throw table.error(FIELD, "has no charge to act on: every gas is neutral or a background");
        }
        if (needs == Needs.TIME && Double.isFinite(time.end())) {
            table.blaming(GRADIENT, () -> {
                drive.checkUntil(time.end());
                return drive;
            });
        }
        if (needs == Needs.START && drive.acts()) {
            sources.note("these are the rates of collisions alone, without those of [drive]");
        }
        return drive;
    }
}
