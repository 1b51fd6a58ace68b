package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Schedule;
import dev.sonine.transform.SphericalLayout;
import dev.sonine.transform.SphericalTransform;
import java.util.function.Supplier;

/**
 * For a state with an axis, whose moments {@code m_D} depend only on the angle from it, and which has only cosines
 * about any direction. A sphere is the case with no l but 0. See docs/internals/method.md, short states.
 */
final class MeridianSampling implements Sampling {
    private static final int SHARED_FROM_ORDER = 26;

    final Basis basis;
    final int states;
    final int order;
    final int maxL;
    final Allocator allocator;

    /** How many directions there are. The axis is the last. */
    final int directions;

    /** A region of a worker's scratch, with the cosines by m. */
    final SphericalLayout turned;

    private final PolarLayout polar;

    MeridianSampling(Basis basis, int states, Allocator allocator, Regions scratch) {
        this.basis = basis;
        this.states = states;
        this.allocator = allocator;
        order = basis.order();
        maxL = basis.symmetry() == Symmetry.SPHERE ? 0 : order;
        // One direction too many for whole vectors gets a group of its own: the axis, which costs little.
        int needed = maxL / 2 + 1;
        int lanes = allocator.lanes();
        directions = (needed - 1) % lanes == 0 ? needed : Math.ceilDiv(needed, lanes) * lanes;
        polar = new PolarLayout(order, false);
        int lStride = Regions.stride(maxL + 1);
        int shell = Regions.stride((maxL / 2 + 1) * lStride);
        turned = new SphericalLayout(scratch.reserve((order + 1) * shell), maxL, 1, 2 * shell, lStride);
    }

    @Override
    public PolarLayout polar() {
        return polar;
    }

    @Override
    public int groups() {
        return Math.ceilDiv(directions, allocator.lanes());
    }

    @Override
    public boolean isRound(int group) {
        return group * allocator.lanes() == directions - 1;
    }

    /** A sampler keeps the spherical coefficients of its states by l and n. */
    int position(int state, int l) {
        return (state * (maxL + 1) + l) * (order / 2 + 1);
    }

    /** Where a group's table has the shares of one l, by m. */
    int shares(int group, int l) {
        return (group * (maxL + 1) * (maxL + 2) + l * (l + 1)) / 2;
    }

    @Override
    public int fitTasks() {
        return 1;
    }

    @Override
    public boolean worthSharing() {
        return maxL >= SHARED_FROM_ORDER;
    }

    @Override
    public Footprint tables() {
        return new Footprint(
                        shares(groups(), 0),
                        SphericalTransform.tableBytes(order, 1, maxL) + 2L * Schedule.BYTES_PER_TILE * basis.size())
                .plus(Footprint.ofDoubles(directions * (2L * shares(1, 0) + basis.size())))
                .plus(SphericalState.Transforms.footprint(basis.full()));
    }

    @Override
    public Footprint sampler() {
        return SphericalState.footprint(basis)
                .plus(new Footprint(position(states, 0), 0))
                .plus(Footprint.ofDoubles((long) basis.size() + directions));
    }

    @Override
    public Supplier<Sampler> build() {
        MeridianTables tables = new MeridianTables(this);
        return () -> new MeridianSampler(this, tables);
    }
}
