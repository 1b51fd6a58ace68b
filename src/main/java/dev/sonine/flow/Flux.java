package dev.sonine.flow;

import dev.sonine.algorithm.Buffers;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.polynomial.GaussianMeans;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.polynomial.RotationalModes;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * The flux {@code v f} along one axis, in one frame. {@link Cells#flux} makes one, and the rules on buffers and threads
 * are those of {@link Cells}.
 */
public final class Flux {
    /** Which part of the flux is wanted. The two upwind parts add up to the whole, and so do the two half ranges. */
    public enum Part {
        /** All of it. */
        WHOLE,
        /** The waves of the truncated system that run forward: for the face ahead of a cell in an upwind scheme. */
        FORWARD_WAVES,
        /** Those that run backward. */
        BACKWARD_WAVES,
        /** The exact flux of the molecules that move forward: for a wall ahead. */
        FORWARD_MOLECULES,
        /** That of the molecules that move backward. */
        BACKWARD_MOLECULES
    }

    private final Basis basis;
    private final CellSpecies[] species;
    private final Frame[] frames;
    private final int axis;
    private final Lines[] lines;
    private final FluxMatrices[] bySpecies;

    /** By part, and then by species. */
    private final Map<Part, double[][][][]> matrices = new EnumMap<>(Part.class);

    private final double largestSpeed;
    private final double[] state;
    private final double[] flux;

    /** By species. */
    private final double[][] oneSpecies;

    private final double[][] product;

    Flux(CellSpecies[] all, Frame frame, int axis) {
        species = all;
        basis = all[0].basis().velocities();
        frames = Arrays.stream(all).map(one -> one.frame(frame)).toArray(Frame[]::new);
        this.axis = axis;
        bySpecies = new FluxMatrices[frames.length];
        Arrays.setAll(
                bySpecies, a -> new FluxMatrices(basis.order(), frames[a].velocity(axis), frames[a].thermalSpeed()));
        lines = Arrays.stream(all).map(one -> Lines.along(one.basis(), axis)).toArray(Lines[]::new);
        tabulate(Part.FORWARD_WAVES, species -> species.upwind(1));
        tabulate(Part.BACKWARD_WAVES, species -> species.upwind(-1));
        tabulate(Part.FORWARD_MOLECULES, species -> species.halfRange(1));
        tabulate(Part.BACKWARD_MOLECULES, species -> species.halfRange(-1));
        double outermost =
                OrthonormalFamily.hermite().gaussRule(basis.order() + 1).node(basis.order());
        largestSpeed = Arrays.stream(bySpecies)
                .mapToDouble(species -> Math.abs(species.drift()) + outermost * species.speed())
                .max()
                .orElseThrow();
        state = new double[CellSpecies.size(all)];
        flux = new double[state.length];
        oneSpecies =
                Arrays.stream(all).map(one -> new double[one.basis().size()]).toArray(double[][]::new);
        product = Arrays.stream(oneSpecies).map(double[]::clone).toArray(double[][]::new);
    }

    private void tabulate(Part part, Function<FluxMatrices, double[][][]> ofSpecies) {
        matrices.put(part, Arrays.stream(bySpecies).map(ofSpecies).toArray(double[][][][]::new));
    }

    /** The speed of the fastest wave, which sets the CFL limit. */
    public double largestSpeed() {
        return largestSpeed;
    }

    /** Writes a part of each cell's flux. */
    public void of(Part part, double[] f, double[] fluxes) {
        compute(part, f, fluxes);
    }

    /** Writes a part of each cell's flux. */
    public void of(Part part, MemorySegment f, MemorySegment fluxes) {
        compute(part, f, fluxes);
    }

    private void compute(Part part, Object f, Object fluxes) {
        double[][][][] ofPart = matrices.get(Objects.requireNonNull(part, "part"));
        int cells = Buffers.cells("f", f, state.length);
        Buffers.checkOutput(fluxes, (long) cells * state.length);
        Buffers.checkInput("f", f, (long) cells * state.length, fluxes);
        for (int cell = 0; cell < cells; cell++) {
            Buffers.read("f", f, cell, state);
            for (int a = 0; a < frames.length; a++) {
                int offset = species[a].offset();
                if (ofPart == null) {
                    System.arraycopy(state, offset, oneSpecies[a], 0, oneSpecies[a].length);
                    species[a].basis().multiplyByVelocity(frames[a], axis, oneSpecies[a], product[a]);
                    System.arraycopy(product[a], 0, flux, offset, product[a].length);
                } else {
                    lines[a].multiply(ofPart[a], state, flux, offset);
                }
            }
            Buffers.write(flux, fluxes, cell);
        }
    }

    /**
     * What a diffuse wall emits: the exact flux, forward or backward, of a Maxwellian of unit density for every
     * species, with a molecule's rotation at the wall's temperature too. Scale each species' part so that its first
     * coefficient cancels that of the molecules that arrive. This allocates its result, so keep it while the wall stays
     * as it is.
     *
     * @param wall the wall's velocity and temperature, as a frame of the first species
     */
    public double[] emitted(Frame wall, boolean forward) {
        SymmetryRules.checkFrame(basis, "the wall", wall);
        Basis full = basis.full();
        double[] hermite = new double[full.size()];
        double[] result = new double[state.length];
        double variance = wall.temperature() / (2 * frames[0].temperature());
        for (int a = 0; a < frames.length; a++) {
            double[][] factors = new double[3][basis.order() + 1];
            for (int along = 0; along < 3; along++) {
                double mean = (wall.velocity(along) - frames[a].velocity(along)) / frames[a].thermalSpeed();
                if (along == axis) {
                    factors[along] = bySpecies[a].ofGaussian(forward ? 1 : -1, mean, variance);
                } else {
                    GaussianMeans.fill(mean, variance, 1 / Math.sqrt(Math.sqrt(Math.PI)), factors[along]);
                }
            }
            Arrays.setAll(
                    hermite,
                    i -> factors[0][full.degree(i, 0)] * factors[1][full.degree(i, 1)] * factors[2][full.degree(i, 2)]);
            int offset = species[a].offset();
            basis.restrict(hermite, 0, result, offset);
            Basis own = species[a].basis();
            for (int layer = 1; layer <= own.internalOrder(); layer++) {
                double factor = RotationalModes.rescaled(own.rotation(), layer, 0, 2 * variance);
                for (int i = 0; i < own.layerSize(layer); i++) {
                    result[offset + own.layerStart(layer) + i] = factor * result[offset + i];
                }
            }
        }
        return result;
    }
}
