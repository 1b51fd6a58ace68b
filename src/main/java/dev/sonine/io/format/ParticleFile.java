package dev.sonine.io.format;

import dev.sonine.distribution.Particles;
import dev.sonine.distribution.RotatingParticles;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Rows;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Particles in any format, as rows with the columns vx, vy, vz and, optionally, weight and erot.
 *
 * @param rows starts a new pass
 * @param unit what the file says of its velocities
 * @param carriesDensity whether it has weights that are densities, and not just relative
 */
public record ParticleFile(Path path, Supplier<Rows> rows, Factor factor, VelocityUnit unit, boolean carriesDensity) {
    /** What a column's number is multiplied by, which may depend on the current row. */
    @FunctionalInterface
    interface Factor {
        Factor ONE = (_, _) -> 1;

        double of(Rows row, int column);
    }

    static final List<String> VELOCITIES = List.of("vx", "vy", "vz");
    static final String ROTATIONAL_ENERGY = "erot";

    /**
     * What a reader may need to know.
     *
     * @param timestep asks which snapshot to take, or gives null for the last; only formats with snapshots ask
     * @param gas what the particles are meant to be, if the case has units
     * @param readsRotation whether the column erot is used
     * @param notes takes the doubts about how the file was read, once for each pass
     */
    public record Request(
            Supplier<@Nullable Long> timestep,
            @Nullable Substance gas,
            boolean readsRotation,
            Consumer<String> notes) {}

    /** The content tells the format. */
    public static ParticleFile open(Path path, Request request) {
        if (Npy.recognises(path)) {
            return NpyRows.particles(path);
        }
        if (DumpFile.recognises(path)) {
            return DumpFile.particles(path, request);
        }
        return XyzFile.recognises(path) ? XyzFile.particles(path, request) : ParticleTable.particles(path, request);
    }

    /** The particles of the given species, or all if they are of one kind, with their velocities multiplied. */
    public Particles select(@Nullable String species, double scale, Request request) {
        RotatingParticles all = read(species, scale, 0, request);
        return sink -> all.forEach((vx, vy, vz, _, weight) -> sink.accept(vx, vy, vz, weight));
    }

    public boolean hasRotationalEnergies() {
        try (Rows pass = rows.get()) {
            return pass.names().contains(ROTATIONAL_ENERGY);
        }
    }

    /** The same with the column erot, which is in J, or in erg in a dump whose velocities are in cm/s. */
    public RotatingParticles selectRotating(@Nullable String species, double scale, double mass, Request request) {
        boolean inErg = request.gas() != null && scale == 0.01 && DumpFile.recognises(path);
        return read(species, scale, (inErg ? 1e-7 : 1) / mass, request);
    }

    private double number(Rows row, int column) {
        return row.number(column) * factor.of(row, column);
    }

    private RotatingParticles read(@Nullable String species, double scale, double energyScale, Request request) {
        Predicate<Rows> wanted = Kinds.selector(this, species, request);
        return sink -> {
            try (Rows pass = rows.get()) {
                int[] v = VELOCITIES.stream().mapToInt(pass.names()::indexOf).toArray();
                int weights = pass.names().indexOf("weight");
                int energies = energyScale == 0 ? -1 : pass.names().indexOf(ROTATIONAL_ENERGY);
                while (pass.next()) {
                    if (wanted.test(pass)) {
                        double weight = weights < 0 ? 1 : pass.number(weights);
                        if (weight < 0) {
                            throw pass.error("weight must not be negative, but is " + Numbers.format(weight));
                        }
                        double energy = energies < 0 ? 0 : number(pass, energies);
                        if (energy < 0) {
                            throw pass.error("erot must not be negative, but is " + Numbers.format(energy));
                        }
                        sink.accept(
                                scale * number(pass, v[0]),
                                scale * number(pass, v[1]),
                                scale * number(pass, v[2]),
                                energyScale * energy,
                                weight);
                    }
                }
            }
        };
    }
}
