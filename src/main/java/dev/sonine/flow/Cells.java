package dev.sonine.flow;

import dev.sonine.algorithm.Buffers;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.Mixture;
import dev.sonine.polynomial.LowMoments;
import dev.sonine.polynomial.RotationalModes;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/**
 * Moments and changes of frame for batches of cells, and the source of their {@link Flux}.
 *
 * <p>A buffer holds any number of cells, laid out as for {@link dev.sonine.collision.MixtureOperator#collideCells}.
 * Wrong sizes, an output that overlaps an input, and values that are not finite throw {@link IllegalArgumentException},
 * and a result that overflows {@link ArithmeticException}. An instance holds scratch, so that it allocates nothing:
 * give each thread its own.
 *
 * <p>On a short basis, a flux or a frame's velocity that would break the symmetry is refused.
 */
public final class Cells {
    /** The number of doubles that {@link #moments} writes for each species of each cell. */
    public static final int MOMENTS = 14;

    /** Where among them the density stands. */
    public static final int DENSITY = 0;

    /** Where the three components of the mean velocity start. */
    public static final int VELOCITY = 1;

    /** Where the temperature stands, as {@code kT/m}. */
    public static final int TEMPERATURE = 4;

    /** Where {@code ∫ c_i c_j f} starts, in the order 11, 22, 33, 12, 13, 23. */
    public static final int STRESS = 5;

    /**
     * Where the three components of {@code ½ ∫ c |c|² f} start, to which a molecule adds the flux of its rotational
     * energy.
     */
    public static final int HEAT_FLUX = 11;

    /** A frame in a buffer is its velocity and its temperature. */
    private static final int FRAME = 4;

    private static final int[][] STRESS_AXES = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}};

    private final Basis basis;

    private final CellSpecies[] species;

    private final LowMoments reader;

    /** By species, the reader of layer 1, which is all zeros for an atom. */
    private final LowMoments[] rotationReaders;

    private final FrameChange[] changes;
    private final double[] state;
    private final double[] moments;
    private final double[] rotationalTemperatures;
    private final double[] from = new double[FRAME];
    private final double[] to = new double[FRAME];

    private Cells(CellSpecies... species) {
        this.species = species;
        basis = species[0].basis().velocities();
        reader = new LowMoments(basis::coefficient);
        rotationReaders = Arrays.stream(species)
                .map(one -> new LowMoments((c, offset, i, j, k) -> one.basis().coefficient(c, offset, 1, i, j, k)))
                .toArray(LowMoments[]::new);
        changes =
                Arrays.stream(species).map(one -> new FrameChange(one.basis())).toArray(FrameChange[]::new);
        state = new double[CellSpecies.size(species)];
        moments = new double[species.length * MOMENTS];
        rotationalTemperatures = new double[species.length];
    }

    /** For one gas. */
    public static Cells of(Basis basis) {
        return new Cells(new CellSpecies(basis, 0, 1));
    }

    /** For a mixture. Every frame is then that of its first species. */
    public static Cells of(Mixture mixture, Basis basis) {
        return new Cells(CellSpecies.of(mixture, basis));
    }

    /** The flux along axis 0, 1 or 2 in a frame. Making one takes some work, so keep it. */
    public Flux flux(Frame frame, int axis) {
        SymmetryRules.checkFlux(basis, axis);
        SymmetryRules.checkFrame(basis, "the frame", frame);
        return new Flux(species, frame, axis);
    }

    /**
     * Writes {@link #MOMENTS} doubles for each species of each cell, each about its own velocity and without the mass.
     */
    public void moments(Frame frame, double[] f, double[] out) {
        writeMoments(frame, f, out);
    }

    /**
     * Writes {@link #MOMENTS} doubles for each species of each cell, each about its own velocity and without the mass.
     */
    public void moments(Frame frame, MemorySegment f, MemorySegment out) {
        writeMoments(frame, f, out);
    }

    private void writeMoments(Frame frame, Object f, Object out) {
        SymmetryRules.checkFrame(basis, "the frame", frame);
        int cells = check(f, out, moments.length);
        for (int cell = 0; cell < cells; cell++) {
            Buffers.read("f", f, cell, state);
            for (int a = 0; a < species.length; a++) {
                reader.read(state, species[a].offset());
                describe(frame, frame.temperature() * species[a].lightness(), a * MOMENTS);
                if (species[a].basis().rotation() > 0) {
                    addRotationalFlux(frame, a);
                }
            }
            Buffers.write(moments, out, cell);
        }
    }

    /** Layer 1 is {@code (δ/2 - I) / √(δ/2)}. */
    private void addRotationalFlux(Frame frame, int a) {
        LowMoments layer = rotationReaders[a].read(state, species[a].offset());
        double variance = frame.temperature() * species[a].lightness();
        double scale = variance * Math.sqrt(species[a].basis().rotation() / 2.0);
        for (int i = 0; i < 3; i++) {
            double drift = moments[a * MOMENTS + VELOCITY + i] - frame.velocity(i);
            moments[a * MOMENTS + HEAT_FLUX + i] +=
                    scale * (drift * layer.density() - Math.sqrt(variance) * layer.first(i));
        }
    }

    /**
     * Writes one double for each species of each cell: the temperature of its rotation as {@code kT/m}, or 0 for an
     * atom.
     */
    public void rotationalTemperatures(Frame frame, double[] f, double[] out) {
        writeRotationalTemperatures(frame, f, out);
    }

    /** The same for segments. */
    public void rotationalTemperatures(Frame frame, MemorySegment f, MemorySegment out) {
        writeRotationalTemperatures(frame, f, out);
    }

    private void writeRotationalTemperatures(Frame frame, Object f, Object out) {
        int cells = check(f, out, species.length);
        for (int cell = 0; cell < cells; cell++) {
            Buffers.read("f", f, cell, state);
            for (int a = 0; a < species.length; a++) {
                Basis own = species[a].basis();
                if (own.rotation() > 0) {
                    int at = species[a].offset();
                    double cooling = state[at] == 0
                            ? 0
                            : state[at + own.layerStart(1)] / (state[at] * RotationalModes.atZero(own.rotation(), 1));
                    rotationalTemperatures[a] = frame.temperature() * species[a].lightness() * (1 - cooling);
                }
            }
            Buffers.write(rotationalTemperatures, out, cell);
        }
    }

    /** Lists what the reader holds. A species that is absent has the frame's velocity and temperature. */
    private void describe(Frame frame, double variance, int at) {
        double density = reader.density();
        double spread = Math.sqrt(variance);
        for (int i = 0; i < 3; i++) {
            moments[at + VELOCITY + i] = frame.velocity(i) + (density == 0 ? 0 : spread * reader.first(i) / density);
        }
        if (density != 0) {
            reader.centre();
        }
        moments[at + DENSITY] = density;
        moments[at + TEMPERATURE] = density == 0 ? variance : variance * reader.trace() / (3 * density);
        for (int k = 0; k < STRESS_AXES.length; k++) {
            moments[at + STRESS + k] = variance * reader.second(STRESS_AXES[k][0], STRESS_AXES[k][1]);
        }
        for (int i = 0; i < 3; i++) {
            moments[at + HEAT_FLUX + i] = variance * spread * reader.third(i) / 2;
        }
    }

    /**
     * Writes the cells in other frames, keeping every moment that the basis holds. A frame is four doubles, its
     * velocity and then its temperature, and each list has either one frame for all cells or one for each.
     */
    public void changeFrames(double[] oldFrames, double[] newFrames, double[] f, double[] out) {
        change(oldFrames, newFrames, f, out);
    }

    /** The same for segments. */
    public void changeFrames(MemorySegment oldFrames, MemorySegment newFrames, MemorySegment f, MemorySegment out) {
        change(oldFrames, newFrames, f, out);
    }

    private void change(Object oldFrames, Object newFrames, Object f, Object out) {
        int cells = check(f, out, state.length);
        int oldCount = countFrames("oldFrames", oldFrames, cells, out);
        int newCount = countFrames("newFrames", newFrames, cells, out);
        for (int cell = 0; cell < cells; cell++) {
            readFrame("oldFrames", oldFrames, cell % oldCount, from);
            readFrame("newFrames", newFrames, cell % newCount, to);
            Buffers.read("f", f, cell, state);
            for (int a = 0; a < species.length; a++) {
                changes[a].apply(from, to, species[a].lightness(), state, species[a].offset());
            }
            Buffers.write(state, out, cell);
        }
    }

    private static int countFrames(String name, Object frames, int cells, Object out) {
        int count = Buffers.cells(name, frames, FRAME) == 1 ? 1 : cells;
        Buffers.checkInput(name, frames, (long) count * FRAME, out);
        return count;
    }

    private void readFrame(String name, Object frames, int index, double[] frame) {
        Buffers.read(name, frames, index, frame);
        if (!(frame[3] > 0)) {
            throw new IllegalArgumentException(
                    "the temperature of " + name + " must be positive, not " + frame[3] + " in cell " + index);
        }
        for (int axis = 0; axis < 3; axis++) {
            SymmetryRules.checkVelocity(basis, name, axis, frame[axis], frame[3]);
        }
    }

    /** Returns the number of cells. */
    private int check(Object f, Object out, int outputSize) {
        int cells = Buffers.cells("f", f, state.length);
        Buffers.checkOutput(out, (long) cells * outputSize);
        Buffers.checkInput("f", f, (long) cells * state.length, out);
        return cells;
    }
}
