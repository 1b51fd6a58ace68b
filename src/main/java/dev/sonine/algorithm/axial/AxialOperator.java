package dev.sonine.algorithm.axial;

import dev.sonine.algorithm.Workers;
import dev.sonine.dense.Dense;
import dev.sonine.model.Block;
import dev.sonine.model.Coupling;
import dev.sonine.model.Model;
import dev.sonine.polynomial.HermiteConstants;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * The exact collision rates and their Jacobians for many axial states in one frame, with the states in the lanes. A
 * state holds one species after another, each divided by a density of its own, so that a trace keeps its digits.
 */
public final class AxialOperator {
    /** A block, with the basis of its order. */
    private record Stretch(AxialBasis basis, int offset) {
        Stretch(AxialBasis highest, Block block) {
            this(highest.layer(block.layer()), block.offset());
        }
    }

    /** The columns of {@code direct} are the second block's modes, and those of {@code exchanged} the first's. */
    private record Tensors(Stretch first, Stretch second, AxialTensor direct, AxialTensor exchanged) {}

    /** The rates of one l of a stretch, which no other task writes to. */
    private record Task(Stretch target, int l, List<Tensors> tensors) {}

    private final int size;
    private final int mostRows;
    private final @Nullable ForkJoinPool pool;
    private final List<Task> tasks = new ArrayList<>();

    /**
     * @param model with an axis
     * @param densities by species, the density that its coefficients are measured in, times the unit of time
     */
    public AxialOperator(Model model, AxialBasis basis, double[] densities, @Nullable ForkJoinPool pool) {
        size = model.size();
        this.pool = pool;
        int tileRows = Backend.active().allocator(Arena.global()).panelHeight();
        mostRows = basis.count(0) * basis.count(0) + tileRows;
        TensorBuilder.Shared shared = new TensorBuilder.Shared(basis);

        Map<Stretch, List<Tensors>> byTarget = new LinkedHashMap<>();
        for (Coupling coupling : model.couplings()) {
            Stretch first = new Stretch(basis, coupling.first());
            Stretch second = new Stretch(basis, coupling.second());
            for (Coupling.Feed feed : coupling.feeds()) {
                Stretch target = new Stretch(basis, feed.target());
                AxialTensor direct = new AxialTensor(target.basis, first.basis, second.basis, tileRows);
                AxialTensor exchanged =
                        coupling.isLike() ? direct : new AxialTensor(target.basis, second.basis, first.basis, tileRows);
                Block partner = feed.ofSecond() ? coupling.first() : coupling.second();
                double factor = coupling.factor(1) * densities[partner.species()] * HermiteConstants.UNIT_MAXWELLIAN;
                TensorBuilder builder = new TensorBuilder(shared, coupling, feed, 1);
                TensorBuilder.Sink both = (l, n, firstL, firstN, secondL, secondN, value) -> {
                    direct.set(l, n, firstL, firstN, secondL, secondN, factor * value);
                    exchanged.set(l, n, secondL, secondN, firstL, firstN, factor * value);
                };
                new Workers<>(Object::new, pool).forEach(builder.lastPart() + 1, true, (l, _) -> builder.fill(l, both));
                byTarget.computeIfAbsent(target, _ -> new ArrayList<>())
                        .add(new Tensors(first, second, direct, exchanged));
            }
        }
        for (int l = 0; l <= basis.order(); l++) {
            for (Map.Entry<Stretch, List<Tensors>> entry : byTarget.entrySet()) {
                if (l <= entry.getKey().basis.order()) {
                    tasks.add(new Task(entry.getKey(), l, entry.getValue()));
                }
            }
        }
    }

    /**
     * An upper bound on the heap that an operator takes, from each species' modes: parity alone leaves half of each
     * tensor.
     */
    public static long bytes(int[] modes) {
        long all = Arrays.stream(modes).sum();
        return Arrays.stream(modes)
                .mapToLong(own -> (long) Double.BYTES * own * own * (2 * all - own) / 2)
                .sum();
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
                    .forEach(tasks.size(), true, (task, work) -> batch.addRows(tasks.get(task), work));
            return batch.rates;
        }
    }

    /** Scratch holds a row of vectors for each coefficient, and then the rows of one block's product. */
    private final class Batch {
        private final Allocator allocator;
        private final double[][] states;
        private final double[][] rates;
        private final double @Nullable [][] jacobians;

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
            Vectors work = allocator.allocate((size + mostRows) * width);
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

        void addRows(Task task, Vectors work) {
            for (Tensors term : task.tensors) {
                boolean like = term.first.equals(term.second);
                addRows(task, term.direct, term.first, term.second, like ? 2 : 1, work);
                if (jacobians != null && !like) {
                    addRows(task, term.exchanged, term.second, term.first, 1, work);
                }
            }
        }

        private void addRows(
                Task task, AxialTensor tensor, Stretch by, Stretch with, double multiplicity, Vectors work) {
            for (int first = 0; first <= by.basis.order(); first++) {
                if (tensor.block(task.l, first).columns() > 0) {
                    contract(tensor, task.l, first, with, work);
                    collect(task.target, task.l, by, first, multiplicity, work);
                }
            }
        }

        private void contract(AxialTensor tensor, int l, int first, Stretch with, Vectors work) {
            Matrix block = tensor.block(l, first);
            int from = (with.offset + tensor.firstColumn(l, first)) * width;
            int depth = block.columns();
            work.product(block)
                    .size(block.rows(), depth, width)
                    .from(from, width)
                    .into(size * width, width, 1);
        }

        /** Adds a block's product to the rates of a stretch, or to their derivatives by another. */
        private void collect(Stretch target, int l, Stretch by, int first, double multiplicity, Vectors work) {
            int column = by.offset + by.basis.start(first);
            int count = by.basis.count(first);
            for (int n = 0; n < target.basis.count(l); n++) {
                int row = target.offset + target.basis.start(l) + n;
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
