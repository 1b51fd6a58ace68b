package dev.sonine.io.format;

import dev.sonine.io.text.InputException;
import dev.sonine.io.text.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Chooses among the snapshots of a trajectory as they go by: that of the given timestep, or else the last. */
final class Snapshots {
    /**
     * @param headerLine the line above its first row
     * @param count how many rows it claims, or -1
     * @param momenta whether its velocities are still to be divided by the masses
     */
    record Snapshot(
            long timestep, long headerLine, long count, List<String> columns, VelocityUnit unit, boolean momenta) {}

    private final Path path;
    private final @Nullable Long timestep;
    private final Consumer<String> notes;
    private @Nullable Snapshot chosen;
    private long seen;
    private long repeats;
    private long firstStep;
    private long lastStep;

    Snapshots(Path path, ParticleFile.Request request) {
        this.path = path;
        timestep = request.timestep().get();
        notes = request.notes();
    }

    long seen() {
        return seen;
    }

    void offer(Snapshot snapshot) {
        lastStep = snapshot.timestep;
        firstStep = seen++ == 0 ? lastStep : firstStep;
        if (timestep == null || timestep == lastStep) {
            repeats = chosen != null && chosen.timestep == lastStep ? repeats + 1 : 1;
            chosen = snapshot;
        }
    }

    /**
     * To be called at the end of the file.
     *
     * @param insideHeader whether the file ends in the header of a further snapshot
     */
    Snapshot choice(TextFile file, boolean insideHeader) {
        if (chosen == null) {
            throw file.error(
                    seen == 0
                            ? "the file ends before any particles: a dump lists them under ITEM: ATOMS"
                            : "the file has no timestep " + timestep + "; its first is " + firstStep + " and its last "
                                    + lastStep);
        }
        if (!chosen.columns.containsAll(ParticleFile.VELOCITIES)) {
            throw InputException.at(
                    path,
                    chosen.headerLine,
                    "there are no velocities: a dump needs the columns vx, vy and vz, and extended XYZ velo or momenta");
        }
        for (String name : List.of("vx", "vy", "vz", "weight")) {
            if (chosen.columns.indexOf(name) != chosen.columns.lastIndexOf(name)) {
                throw InputException.at(path, chosen.headerLine, "two columns are named " + name);
            }
        }
        if (insideHeader || file.isCut()) {
            notes.accept(file.remark("the file is cut short here; using timestep " + chosen.timestep));
        }
        if (seen > 1 && timestep == null) {
            notes.accept(path + " has " + seen + " snapshots; using the last, timestep " + chosen.timestep
                    + " (the key timestep picks another)");
        }
        if (repeats > 1) {
            notes.accept(path + " repeats timestep " + chosen.timestep + " in " + repeats
                    + " snapshots, as after a restart; using the last of them, at line " + chosen.headerLine);
        }
        return chosen;
    }
}
