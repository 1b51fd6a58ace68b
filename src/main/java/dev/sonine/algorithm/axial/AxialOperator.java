package dev.sonine.algorithm.axial;

import dev.sonine.algorithm.Workers;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import java.lang.foreign.Arena;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The exact collision rates and their Jacobians for many axial states in one frame, with the states in the lanes. A
 * state holds one species after another, each divided by a density of its own, so that a trace keeps its digits.
 */
public final class AxialOperator {
    private final AxialBasis basis;
    private final int species;
    private final @Nullable ForkJoinPool pool;

    /** By the species that changes and its partner. The columns are the partner's modes, or in the second its own. */
    private final AxialTensor[][] tensors;

    private final AxialTensor[][] exchanged;

    /** @param collisions by the species that changes and its partner */
    public AxialOperator(
            AxialBasis basis,
            int species,
            BiFunction<Integer, Integer, TensorBuilder.Collision> collisions,
            @Nullable ForkJoinPool pool) {
        this.basis = basis;
        this.pool = pool;
        this.species = species;
        tensors = new AxialTensor[species][species];
        exchanged = new AxialTensor[species][species];
        int tileRows = Backend.active().allocator(Arena.global()).panelHeight();
        TensorBuilder.Shared shared = new TensorBuilder.Shared(basis);
        Workers<TensorBuilder.Shared> workers = new Workers<>(() -> shared, pool);
        for (int a = 0; a < species; a++) {
            for (int b = 0; b < species; b++) {
                AxialTensor tensor = new AxialTensor(basis, tileRows);
                AxialTensor other = a == b ? tensor : new AxialTensor(basis, tileRows);
                TensorBuilder builder = new TensorBuilder(shared, collisions.apply(a, b));
                TensorBuilder.Sink both = (l, n, firstL, firstN, secondL, secondN, value) -> {
                    tensor.set(l, n, firstL, firstN, secondL, secondN, value);
                    other.set(l, n, secondL, secondN, firstL, firstN, value);
                };
                workers.forEach(basis.order() + 1, true, (l, _) -> builder.fill(l, both));
                tensors[a][b] = tensor;
                exchanged[a][b] = other;
            }
        }
    }

    /** An upper bound on the heap that an operator takes: parity alone leaves half of each tensor. */
    public static long bytes(int order, int species) {
        long modes = AxialBasis.size(order);
        return Double.BYTES * modes * modes * modes / 2 * species * (2L * species - 1);
    }

    /** The rates of each state. */
    public double[][] rates(double[][] states) {
        return evaluate(states, null);
    }

    /** By state: the derivative of rate p by coefficient i, at {@code p size + i}. */
    public double[][] jacobians(double[][] states) {
        double[][] jacobians = new double[states.length][states[0].length * states[0].length];
        evaluate(states, jacobians);
        return jacobians;
    }

    private double[][] evaluate(double[][] states, double @Nullable [][] jacobians) {
        try (Arena arena = Arena.ofShared()) {
            Batch batch = new Batch(Backend.active().allocator(arena), states, jacobians);
            new Workers<>(batch::scratch, pool)
                    .forEach(
                            species * (basis.order() + 1),
                            true,
                            (task, work) -> batch.addRows(task % species, task / species, work));
            return batch.rates;
        }
    }

    /** Scratch holds a row of vectors for each coefficient, and then the rows of one block's product. */
    private final class Batch {
        private final Allocator allocator;
        private final double[][] states;
        private final double[][] rates;
        private final double @Nullable [][] jacobians;
        private final int size = species * basis.size();
        private final int lanes;
        private final int width;

        Batch(Allocator allocator, double[][] states, double @Nullable [][] jacobians) {
            this.allocator = allocator;
            this.states = states;
            this.jacobians = jacobians;
            rates = new double[states.length][size];
            lanes = allocator.lanes();
            width = Math.ceilDiv(states.length, lanes * allocator.panelWidth()) * allocator.panelWidth();
        }

        Vectors scratch() {
            Vectors work = allocator.allocate((size + tensors[0][0].block(0, 0).rows()) * width);
            for (int point = 0; point < states.length; point++) {
                store(point, work);
            }
            return work;
        }

        private void store(int point, Vectors work) {
            for (int i = 0; i < size; i++) {
                work.set(i * width + point / lanes, point % lanes, states[point][i]);
            }
        }

        void addRows(int a, int l, Vectors work) {
            for (int b = 0; b < species; b++) {
                for (int first = 0; first <= basis.order(); first++) {
                    contract(tensors[a][b], l, first, b, work);
                    collect(a, l, a, first, a == b ? 2 : 1, work);
                    if (jacobians != null && a != b) {
                        contract(exchanged[a][b], l, first, a, work);
                        collect(a, l, b, first, 1, work);
                    }
                }
            }
        }

        private void contract(AxialTensor tensor, int l, int first, int with, Vectors work) {
            Matrix block = tensor.block(l, first);
            int from = (with * basis.size() + tensor.firstColumn(l, first)) * width;
            int depth = block.columns();
            work.product(block)
                    .size(block.rows(), depth, width)
                    .from(from, width)
                    .into(size * width, width, 1);
        }

        /** Adds a block's product to the rates of species a, or to their derivatives by species b. */
        private void collect(int a, int l, int b, int first, double multiplicity, Vectors work) {
            int column = b * basis.size() + basis.start(first);
            int count = basis.count(first);
            for (int n = 0; n < basis.count(l); n++) {
                int row = a * basis.size() + basis.start(l) + n;
                for (int i = 0; i < count; i++) {
                    int at = (size + n * count + i) * width;
                    if (jacobians == null) {
                        addRate(work, at, row, column + i);
                    } else {
                        addDerivative(work, at, jacobians, row * size + column + i, multiplicity);
                    }
                }
            }
        }

        private void addRate(Vectors work, int at, int row, int column) {
            for (int point = 0; point < states.length; point++) {
                rates[point][row] += Dense.entry(work, at, point) * states[point][column];
            }
        }

        private void addDerivative(Vectors work, int at, double[][] to, int entry, double multiplicity) {
            for (int point = 0; point < states.length; point++) {
                to[point][entry] += multiplicity * Dense.entry(work, at, point);
            }
        }
    }
}
