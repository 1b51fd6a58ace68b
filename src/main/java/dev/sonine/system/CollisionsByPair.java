package dev.sonine.system;

import dev.sonine.algorithm.Coupling;
import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.MachineMemory;
import dev.sonine.algorithm.directional.DirectionalEvaluator;
import dev.sonine.algorithm.directional.DirectionalPlan;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.flow.Cells;
import dev.sonine.ode.Norms;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * The pair terms of species in frames of their own, or of which some are held (docs/internals/method.md, "Own frames").
 * Two species meet in frames of one velocity, so each is copied to a <i>slot</i> of the directional algorithm in that
 * frame, and its rates are taken back. A change of frame keeps every moment, and so what collisions conserve.
 */
public final class CollisionsByPair implements Collisions {
    /** The pair's frame is at least this share of the temperature of its relative motion, the drift included. */
    private static final double SHARE_OF_DRIFT = 0.7;

    /** A block as it meets a partner. One that needs no other frame is its own partner. */
    private record Slot(int block, int partner) {}

    private final Arena arena = Arena.ofShared();
    private final Basis basis;
    private final Cells cells;
    private final List<Slot> slots = new ArrayList<>();

    /** The two slots of each coupling. */
    private final List<int[]> pairs = new ArrayList<>();

    private final DirectionalEvaluator evaluator;

    /** By slot, its block's frame and its own, as {@link Cells} takes them. */
    private final double[][] blockFrames;

    private final double[][] slotFrames;
    private final double[] states;
    private final double[] directions;
    private final double[] slotRates;
    private final double[] before;
    private final double[] after;
    private double rateBound;

    /** @param drifts whether two frames may ever differ in velocity */
    public CollisionsByPair(KineticSystem system, double[] densities, boolean drifts, @Nullable ForkJoinPool pool) {
        basis = system.blocks().getFirst().basis();
        cells = Cells.of(basis);
        for (int a = 0; a < densities.length; a++) {
            for (int b = 0; b <= a; b++) {
                if (system.meet(a, b) && densities[a] != 0 && densities[b] != 0) {
                    int first = system.mixture().mass(a) > system.mixture().mass(b) ? a : b;
                    int second = a + b - first;
                    pairs.add(new int[] {slot(first, drifts ? second : first), slot(second, drifts ? first : second)});
                }
            }
        }
        blockFrames = new double[slots.size()][];
        slotFrames = new double[slots.size()][];
        states = new double[slots.size() * basis.size()];
        directions = new double[states.length];
        slotRates = new double[states.length];
        before = new double[basis.size()];
        after = new double[basis.size()];
        try {
            Allocator allocator = Backend.active().allocator(arena);
            DirectionalPlan plan = new DirectionalPlan(slots.size(), couplings(system, densities), basis, allocator);
            int threads = pool == null ? 1 : Math.min(pool.getParallelism(), plan.tasks());
            Footprint need =
                    plan.tables().plus(plan.evaluator()).plus(plan.worker().times(threads));
            MachineMemory.require(
                    "the operator of " + basis, need.heapBytes(), need.vectors() * allocator.lanes() * Double.BYTES);
            evaluator = plan.evaluators(pool).get();
        } catch (RuntimeException | OutOfMemoryError e) {
            arena.close();
            throw e;
        }
    }

    private int slot(int block, int partner) {
        Slot slot = new Slot(block, partner);
        if (!slots.contains(slot)) {
            slots.add(slot);
        }
        return slots.indexOf(slot);
    }

    @Override
    public void moveTo(KineticSystem system, double[] densities) {
        evaluator.couple(couplings(system, densities));
    }

    /** It is the response to the ground modes in the Maxwellians' own frames, taken straight to the present ones. */
    @Override
    public void addRatesOfMaxwellians(KineticSystem system, double[] densities, double[] rates) {
        List<Distribution> ground = system.maxwellians().stream()
                .map(own -> Distribution.of(basis, own.frame(), own.coefficients(basis, own.frame())))
                .toList();
        try {
            moveTo(system.in(ground), densities);
            toSlots(KineticSystem.join(ground), states);
            evaluator.evaluate(1, states, slotRates, true);
            Arrays.setAll(
                    blockFrames,
                    i -> listed(system.blocks().get(slots.get(i).block).frame()));
            addFromSlots(1, rates);
        } finally {
            moveTo(system, densities);
        }
    }

    private List<Coupling> couplings(KineticSystem system, double[] densities) {
        SpeciesBlock[] met = new SpeciesBlock[slots.size()];
        for (int i = 0; i < met.length; i++) {
            SpeciesBlock own = system.blocks().get(slots.get(i).block);
            Frame frame = meetingFrame(system.pair(slots.get(i).block, slots.get(i).partner));
            met[i] = new SpeciesBlock(own.species(), basis, frame, i * basis.size());
            blockFrames[i] = listed(own.frame());
            slotFrames[i] = listed(frame);
        }
        double[] bounds = new double[densities.length];
        List<Coupling> couplings = new ArrayList<>();
        for (int[] pair : pairs) {
            PairTerm term = system.pair(met[pair[0]], met[pair[1]]);
            double norm = term.norm();
            List<Coupling.Feed> feeds = new ArrayList<>();
            for (int side = 0; side < (term.isLike() ? 1 : 2); side++) {
                PairTerm own = system.pair(met[pair[side]], met[pair[1 - side]]);
                if (!system.isBackground(own.own().species())) {
                    feeds.add(Coupling.Feed.of(pair[side], side == 1, own.blocks(!term.isLike())));
                    bounds[own.own().species()] +=
                            norm * densities[own.partner().species()];
                }
            }
            couplings.add(new Coupling(
                    pair[0], pair[1], term.partnerShare() / term.ownShare(), term.kernel(), Coupling.FIXED, feeds));
        }
        rateBound = Arrays.stream(bounds).max().orElseThrow();
        return couplings;
    }

    /**
     * The velocity at which the two expansions are least displaced. Beams that are faster than they are wide would lie
     * outside both frames there, so those are then widened, each by the square of its recoil: a heavy molecule is
     * hardly scattered, and keeps the scale on which its rates are wanted.
     */
    private static Frame meetingFrame(PairTerm term) {

        Frame own = term.own().frame();
        double[] drift = new double[3];
        double squaredDrift = 0;
        for (int axis = 0; axis < 3; axis++) {
            drift[axis] = term.partner().frame().velocity(axis) - own.velocity(axis);
            squaredDrift += drift[axis] * drift[axis];
        }
        double lacking = Math.max(0, SHARE_OF_DRIFT * (term.variance() + squaredDrift / 3) - term.variance());
        double share = 1 / (1 + StrictMath.pow(1 / term.recoil() - 1, 2));
        double widened = own.temperature() + share * lacking;
        double moved = widened / (term.variance() + lacking);
        return new Frame(
                own.vx() + moved * drift[0], own.vy() + moved * drift[1], own.vz() + moved * drift[2], widened);
    }

    static double[] listed(Frame frame) {
        return new double[] {frame.vx(), frame.vy(), frame.vz(), frame.temperature()};
    }

    @Override
    public void addRates(double time, double[] state, double[] rates) {
        toSlots(state, states);
        evaluator.evaluate(1, states, slotRates, true);
        addFromSlots(1, rates);
    }

    @Override
    public void addDerivative(double time, double[] state, double[] direction, double[] change) {
        toSlots(state, states);
        toSlots(direction, directions);
        evaluator.evaluateBilinear(1, states, directions, slotRates);
        addFromSlots(2, change);
    }

    private void toSlots(double[] state, double[] to) {
        for (int i = 0; i < slotFrames.length; i++) {
            System.arraycopy(state, slots.get(i).block * before.length, before, 0, before.length);
            cells.changeFrames(blockFrames[i], slotFrames[i], before, after);
            System.arraycopy(after, 0, to, i * after.length, after.length);
        }
    }

    private void addFromSlots(double factor, double[] rates) {
        if (!Double.isFinite(Norms.euclidean(slotRates))) {
            throw new ArithmeticException("the rates overflow");
        }
        for (int i = 0; i < slotFrames.length; i++) {
            System.arraycopy(slotRates, i * before.length, before, 0, before.length);
            cells.changeFrames(slotFrames[i], blockFrames[i], before, after);
            for (int k = 0, at = slots.get(i).block * after.length; k < after.length; k++) {
                rates[at + k] += factor * after[k];
            }
        }
    }

    @Override
    public double rateBound() {
        return rateBound;
    }

    @Override
    public void close() {
        arena.close();
    }
}
