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
    private final PolarLayout polar;
    private final int states;
    private final int stateSize;
    private final int scratchSize;

    /** Groups this far apart share their longitudes, and a copy of the state turned by those. */
    private final int copies;

    /** Regions of a worker's scratch. */
    private final int turnScratch;

    private final int fitted;

    SpiralSampling(Basis basis, int states, Allocator allocator, Regions scratch) {
        this.basis = basis;
        this.states = states;
        this.allocator = allocator;
        order = basis.order();
        mirror = basis.symmetry() == Symmetry.MIRROR;
        polar = new PolarLayout(order, true);
        Turn.Layout layout = new Turn.Layout(order);
        stateSize = layout.stateSize();
        scratchSize = layout.scratchSize();
        copies = Directions.planes(order, mirror) / allocator.lanes();
        turnScratch = scratch.reserve(scratchSize);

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

    /**
     * A sampler's vectors hold the scratch of a turn, and then the copies of each state. The last takes the state's own
     * place.
     */
    private int position(int state, int copy) {
        return scratchSize + (state * copies + copy) * stateSize;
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
                .plus(new Footprint(position(states, 0), 0))
                .plus(Footprint.ofDoubles(basis.full().size()));
    }

    @Override
    public Supplier<Sampler> build() {

        Tables tables = new Tables(
                new SphericalState.Transforms(basis.full(), allocator),
                new Turn(basis.full(), polar, allocator),
                groupTables(),
                factors());
        return () -> new SpiralSampler(tables);
    }

    private GroupTables groupTables() {
        AxisSwap[] swaps =
                IntStream.rangeClosed(0, order).mapToObj(AxisSwap::new).toArray(AxisSwap[]::new);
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

    /** The {@link #fitScales}, which are the same in every lane. */
    private Vectors factors() {
        Vectors factors = allocator.allocate(fitScales(order + 1));
        Matrix[] axial = PairGeometry.axialBlocks(order, order);
        for (int degree = 0; degree <= order; degree++) {

            for (int l = degree % 2; l <= degree; l += 2) {
                factors.broadcast(fitScales(l) + (degree - l) / 2, 1 / axial[degree].get(l / 2, 0));
            }
        }
        return factors;
    }

    /** By n: {@code 1/U_(2n+l)[l,0]}. */
    private int fitScales(int l) {
        return l * (order / 2 + 1);
    }

    private record Tables(SphericalState.Transforms transforms, Turn turn, GroupTables directions, Vectors factors) {}

    private final class SpiralSampler implements Sampler {
        private final Tables tables;
        private final SphericalState spherical;
        private final Vectors loaded = allocator.allocate(position(states, 0));
        private final double[] full = new double[basis.full().size()];

        SpiralSampler(Tables tables) {
            this.tables = tables;
            spherical = new SphericalState(tables.transforms);
        }

        @Override
        public void load(double[] c, int state) {
            basis.expand(c, 0, full, 0);
            int unturned = position(state, copies - 1);
            tables.turn.load(full, loaded, unturned);
            for (int group = 0; group < copies; group++) {
                tables.turn.toPlane(loaded, unturned, tables.directions, group, position(state, group));
            }
        }

        @Override
        public void turn(int state, int group, Vectors work, int to) {
            tables.turn.toDirection(
                    loaded, position(state, group % copies), tables.directions, group, work, turnScratch, to);
        }

        /** Each lane keeps its own share of the rates. */
        @Override
        public void fit(int l, Vectors own, int from, int stride, Vectors work) {
            GroupTables directions = tables.directions;
            int harmonics = 2 * l + 1;
            int modes = (order - l) / 2 + 1;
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
        public void store(double factor, double[] q) {
            spherical.storeSum(factor, full);
            basis.restrict(full, 0, q, 0);
        }

        @Override
        public SphericalState sphericalState() {
            return spherical;
        }
    }
}
