package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.AxisSwap;
import dev.sonine.transform.SphericalLayout;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** For a state with no symmetry or a mirror: a spiral of {@link Directions}, a {@link Turn}, and a fit for each l. */
final class SpiralSampling implements Sampling {
    private static final int SHARED_FROM_ORDER = 13;

    private final Basis basis;
    private final int order;
    private final boolean mirror;
    private final Allocator allocator;
    private final BandLayout state;
    private final PolarLayout polar;

    /** Regions of a worker's scratch. */
    private final Turn.Scratch turnScratch;

    private final int fitted;

    SpiralSampling(Basis basis, Allocator allocator, Regions scratch) {
        this.basis = basis;
        this.allocator = allocator;
        order = basis.order();
        mirror = basis.symmetry() == Symmetry.MIRROR;
        state = new BandLayout(order);
        polar = new PolarLayout(order, true);
        turnScratch = Turn.Scratch.reserve(scratch, state);
        fitted = scratch.reserve((order + 2) * (order + 2) / 2);
    }

    @Override
    public PolarLayout polar() {
        return polar;
    }

    @Override
    public int groups() {
        return Directions.count(order, mirror) / allocator.lanes();
    }

    @Override
    public boolean isRound(int group) {
        return false;
    }

    @Override
    public int stateSize() {
        return state.size();
    }

    @Override
    public int fitTasks() {
        return order + 1;
    }

    @Override
    public boolean worthSharing() {
        return order >= SHARED_FROM_ORDER;
    }

    @Override
    public Footprint tables() {
        // The fit of one parity passes through the heap.
        long passing = (long) Directions.count(order, mirror)
                * (Directions.harmonicsToFit(order, mirror) + 4 * Directions.tableSize(order));
        return new Footprint((long) GroupTables.size(order, groups()) + fitScales(order + 1), 0)
                .plus(Footprint.ofDoubles(passing))
                .plus(Turn.footprint(basis.full()))
                .plus(SphericalState.Transforms.footprint(basis.full()));
    }

    @Override
    public Footprint sampler() {
        return SphericalState.footprint(basis)
                .plus(Footprint.ofDoubles(basis.full().size()));
    }

    @Override
    public Supplier<Sampler> build() {
        AxisSwap[] swaps =
                IntStream.rangeClosed(0, order).mapToObj(AxisSwap::new).toArray(AxisSwap[]::new);
        Tables tables = new Tables(
                new SphericalState.Transforms(basis.full(), allocator),
                new Turn(swaps, state, turnScratch, polar, allocator),
                groupTables(swaps),
                factors());
        return () -> new SpiralSampler(tables);
    }

    private GroupTables groupTables(AxisSwap[] swaps) {
        Directions spiral = new Directions(order, mirror);
        GroupTables tables = new GroupTables(spiral, order, allocator);
        // One array for both parities, since it is the largest that the heap has to hold.
        double[][] weights = new double[spiral.count()][Directions.harmonicsToFit(order, mirror)];
        for (int parity = 0; parity < 2; parity++) {
            int firstL = parity;
            Arrays.stream(weights).forEach(row -> Arrays.fill(row, 0));
            LeftInverse.compute(
                    (order - parity) / 2 + 1,
                    block -> spiral.harmonics(2 * block + firstL, swaps[2 * block + firstL]),
                    weights);
            tables.putFit(spiral, parity, weights);
        }
        return tables;
    }

    /** Numbers that are the same in every lane: ones, and then the {@link #fitScales}. */
    private Vectors factors() {
        Vectors factors = allocator.allocate(fitScales(order + 1));
        Matrix[] axial = PairGeometry.axialBlocks(order, order);
        for (int degree = 0; degree <= order; degree++) {
            factors.broadcast(degree / 2, 1);
            for (int l = degree % 2; l <= degree; l += 2) {
                factors.broadcast(fitScales(l) + (degree - l) / 2, 1 / axial[degree].get(l / 2, 0));
            }
        }
        return factors;
    }

    /** By n: {@code 1/U_(2n+l)[l,0]}. */
    private int fitScales(int l) {
        return (l + 1) * (order / 2 + 1);
    }

    private record Tables(SphericalState.Transforms transforms, Turn turn, GroupTables directions, Vectors factors) {}

    private final class SpiralSampler implements Sampler {
        private final Tables tables;
        private final SphericalState spherical;
        private final double[] full = new double[basis.full().size()];

        SpiralSampler(Tables tables) {
            this.tables = tables;
            spherical = new SphericalState(tables.transforms);
        }

        /** Copies the spherical coefficients into the layout that a turn reads, where no sine follows m = 0. */
        @Override
        public void load(double[] c, int offset, Vectors own, int to) {
            basis.expand(c, offset, full, 0);
            spherical.load(full, 0);
            SphericalLayout layout = spherical.layout();
            for (int l = 0; l <= order; l++) {
                int modes = state.columns(l);
                int from = layout.position(l, l);
                int start = to + state.start(l);
                int row = state.bandOf(l).stride();
                own.rowScaling(tables.factors, 0)
                        .size(modes, 1)
                        .from(spherical.vectors(), from, layout.radialStride())
                        .into(start, 1, 0);
                own.rowScaling(tables.factors, 0)
                        .size(modes, 2 * l)
                        .from(spherical.vectors(), from + 1, layout.radialStride())
                        .into(start + 2 * row, 1, row);
            }
        }

        @Override
        public void turn(Vectors own, int from, int group, Vectors work, int to) {
            tables.turn.apply(work, own, from, tables.directions, group, to);
        }

        /** Each lane keeps its own share of the rates. */
        @Override
        public void fit(int l, Vectors own, int from, int stride, Vectors work) {
            GroupTables directions = tables.directions;
            int harmonics = 2 * l + 1;
            int modes = state.columns(l);
            work.laneProduct(directions.vectors(), directions.fit(l), harmonics)
                    .size(harmonics, directions.groups(), modes)
                    .from(own, from + Sampling.moment(order, l), stride)
                    .into(fitted, 1, harmonics);
            SphericalLayout layout = spherical.layout();
            work.rowScaling(tables.factors, fitScales(l))
                    .size(modes, harmonics)
                    .from(work, fitted, harmonics)
                    .into(spherical.vectors(), layout.position(l, l), layout.radialStride(), 1);
        }

        @Override
        public void store(double factor, double[] q, int offset) {
            spherical.storeSum(factor, full, 0);
            basis.restrict(full, 0, q, offset);
        }

        @Override
        public SphericalState sphericalState() {
            return spherical;
        }
    }
}
