package dev.sonine.algorithm.zonal;

import dev.sonine.algorithm.BlockEvaluator;
import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.algorithm.Workers;
import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.algorithm.axial.TensorBuilder;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.model.Coupling;
import dev.sonine.model.Model;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sizes of the zonal algorithm. A task is a stretch of the patches of all pairs, and has rates of its own. */
public final class ZonalPlan implements Plan {

    /** Less than this many multiplications are not worth a task's own rates. */
    private static final long WORK_PER_TASK = 100_000;

    private static final int MAX_TASKS = 32;

    /** What the objects around a patch's numbers take, by a generous count. */
    private static final int BYTES_PER_PATCH = 1500;

    final ZonalLayout layout;
    final Model model;
    private final int blocks;
    final List<Coupling> couplings;

    /** By pair. */
    final List<List<PatchShape>> shapes;

    /** A worker's scratch has this much for the products of each operand. */
    final int productsSize;

    /** Regions of an evaluator's own vectors. */
    final int turnScratch;

    private final int copies;
    private final int rates;
    final int evaluatorSize;

    private final long work;
    private final int tasks;

    /** It needs tables that never change, and a state with no axis. */
    public static boolean canServe(Model model) {
        Basis basis = model.basis();
        return basis.order() <= Rings.MAX_ORDER
                && (basis.symmetry() == Symmetry.NONE || basis.symmetry() == Symmetry.MIRROR)
                && model.couplings().stream().noneMatch(Coupling::isRefilled);
    }

    public ZonalPlan(Model model, Allocator allocator) {
        this.model = model;
        blocks = model.blocks().size();
        couplings = model.couplings();
        layout = new ZonalLayout(model.basis(), allocator);
        shapes = couplings.stream().map(pair -> PatchShape.of(pair, allocator)).toList();

        List<PatchShape> all = shapes.stream().flatMap(List::stream).toList();
        productsSize = all.stream().mapToInt(PatchShape::productsSize).max().orElse(0);
        work = all.stream().mapToLong(shape -> shape.work(layout.rings)).sum();
        tasks = Math.clamp(work / WORK_PER_TASK, 1, MAX_TASKS);

        Regions regions = new Regions();
        turnScratch = regions.reserve(RingTurns.scratchSize(layout));
        copies = regions.reserve(BlockEvaluator.OPERANDS * blocks * layout.groups() * layout.copySize);
        rates = regions.reserve(tasks * layout.groups() * groupStride());
        evaluatorSize = regions.size();
    }

    int copy(int operand, int block, int group) {
        return copies + ((operand * blocks + block) * layout.groups() + group) * layout.copySize;
    }

    /** Those of every block. */
    int rates(int task, int group) {
        return rates + (task * layout.groups() + group) * groupStride();
    }

    int groupStride() {
        return blocks * layout.ratesSize;
    }

    @Override
    public int tasks() {
        return tasks;
    }

    @Override
    public Footprint tables() {
        long patches = shapes.stream()
                .flatMap(List::stream)
                .mapToLong(shape -> BYTES_PER_PATCH + Double.BYTES * shape.weights())
                .sum();
        return new Footprint(0, patches)
                .plus(RingTurns.footprint(layout))
                .plus(SphericalState.Transforms.footprint(layout.basis.full()));
    }

    @Override
    public Footprint evaluator() {
        return new Footprint(evaluatorSize, 0)
                .plus(SphericalState.footprint(layout.basis))
                .plus(Footprint.ofDoubles(layout.basis.full().size()))
                .plus(BlockEvaluator.footprint(model));
    }

    @Override
    public Footprint worker() {
        return new Footprint((long) BlockEvaluator.OPERANDS * productsSize, 0);
    }

    @Override
    public Supplier<Evaluator> build(@Nullable ForkJoinPool pool) {
        Workers<Vectors> workers =
                new Workers<>(() -> layout.allocator.allocate(BlockEvaluator.OPERANDS * productsSize), pool);
        SphericalState.Transforms transforms = new SphericalState.Transforms(layout.basis.full(), layout.allocator);
        RingTurns turns = new RingTurns(layout);
        Patch[][] patches = byTask(patches(pool));
        return () -> new ZonalEvaluator(this, new SphericalState(transforms), turns, patches, workers);
    }

    private List<Patch> patches(@Nullable ForkJoinPool pool) {
        TensorBuilder.Shared shared = new TensorBuilder.Shared(new AxialBasis(layout.order));
        List<Patch> patches = new ArrayList<>();
        List<Runnable> fills = new ArrayList<>();
        for (int pair = 0; pair < couplings.size(); pair++) {
            RadialTable table = new RadialTable(this, pair, shared);
            patches.addAll(table.patches);
            Coupling coupling = couplings.get(pair);
            IntStream.range(0, coupling.feeds().size()).forEach(feed -> fills.add(() -> table.fill(coupling, feed)));
        }
        new Workers<>(Object::new, pool)
                .forEach(fills.size(), true, (index, _) -> fills.get(index).run());
        return patches;
    }

    /** Cuts the list into stretches of equal work. */
    private Patch[][] byTask(List<Patch> patches) {
        Patch[][] stretches = new Patch[tasks][];
        long done = 0;
        for (int task = 0, end = 0; task < tasks; task++) {
            int first = end;
            while (end < patches.size() && done * tasks < (task + 1) * work) {
                done += patches.get(end++).shape.work(layout.rings);
            }
            stretches[task] = patches.subList(first, end).toArray(Patch[]::new);
        }
        return stretches;
    }
}
