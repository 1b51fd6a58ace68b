package dev.sonine.grid;

import dev.sonine.algorithm.SphericalState;
import dev.sonine.algorithm.batch.BatchPlan;
import dev.sonine.algorithm.batch.FrameRates;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.Mixture;
import dev.sonine.model.Model;
import dev.sonine.simd.Allocator;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** The sizes and the tables that all threads of an operator share. */
final class GridPlan {
    /**
     * The tables of one rung.
     *
     * @param ofMaxwellians the same rates for spherical states, which cost next to nothing
     */
    record Rung(FrameRates rates, FrameRates ofMaxwellians, LinearParts linear) {}

    final GridSpec spec;
    final Mixture mixture;
    final Allocator allocator;
    final int order;
    final Species[] species;
    final RotationalLayers[] layers;
    final int cellSize;
    final int stateSize;

    /** By k: this package's unit of {@code I^k}, in the mixture's units. */
    final double[] energyUnits;

    final Model model;
    final BatchPlan batch;
    final BatchPlan sphericalBatch;
    final SphericalState.Transforms toHarmonics;
    final FrameLadder ladder;
    final LossFrequency loss;

    /** Built when a cell first needs them, and kept. */
    private final AtomicReferenceArray<Rung> rungs;

    GridPlan(GridSpec spec, Allocator allocator) {
        this.spec = spec;
        this.allocator = allocator;
        mixture = spec.mixture();
        order = spec.order();
        species = Species.of(spec);
        layers = Arrays.stream(species).map(RotationalLayers::new).toArray(RotationalLayers[]::new);
        cellSize = spec.size();
        energyUnits = IntStream.rangeClosed(0, Mixture.MAX_INTERNAL_ORDER)
                .mapToDouble(k -> StrictMath.pow(mixture.mass(0), k))
                .toArray();
        Basis basis = Species.basis(spec.velocities(0), order);
        model = Model.of(mixture, basis);
        stateSize = model.size();
        batch = batchOf(model);
        sphericalBatch = batchOf(Model.of(mixture, basis.with(Symmetry.SPHERE)));
        toHarmonics = new SphericalState.Transforms(basis, allocator);
        ladder = new FrameLadder(mixture);
        loss = new LossFrequency(mixture, species, order, ladder);
        rungs = new AtomicReferenceArray<>(ladder.rungs());
    }

    private BatchPlan batchOf(Model of) {
        // It is asked for each frame once, so it need keep no more than one.
        BatchPlan plan = new BatchPlan(of, allocator, 0);
        long bytes = plan.tables().heapBytes();
        if (bytes > Runtime.getRuntime().maxMemory() / 2) {
            throw new IllegalArgumentException("order " + order + " needs " + (bytes >> 20) + " MB of tables for "
                    + mixture + ", which is over half of the heap; lower the order, or raise -Xmx");
        }
        return plan;
    }

    /** Where an array starts in a host's buffer. */
    long start(int cell, Species of, int array) {
        return (long) cell * cellSize + of.offset(array);
    }

    Rung rung(int index) {
        Rung rung = rungs.get(index);
        return rung != null ? rung : build(index);
    }

    private synchronized Rung build(int index) {
        Rung rung = rungs.get(index);
        if (rung == null) {
            double temperature = ladder.temperature(index);
            rung = new Rung(
                    batch.ratesAt(temperature),
                    sphericalBatch.ratesAt(temperature),
                    new LinearParts(mixture, model.basis(), temperature));
            rungs.set(index, rung);
        }
        return rung;
    }
}
