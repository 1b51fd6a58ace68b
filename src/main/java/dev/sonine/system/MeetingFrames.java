package dev.sonine.system;

import dev.sonine.dense.Dense;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Symmetry;
import dev.sonine.flow.Cells;
import dev.sonine.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Where atoms in frames of their own meet (docs/internals/laws.md, "Own frames"). Two species meet in frames of one
 * velocity, so each is copied to a <i>slot</i> in that frame, and its rates are taken back. A change of frame keeps
 * every moment, and so what collisions conserve.
 */
final class MeetingFrames {
    /** The pair's frame is at least this share of the temperature of its relative motion, the drift included. */
    private static final double SHARE_OF_DRIFT = 0.7;

    /** A species as it meets a partner. One that needs no other frame is its own partner. */
    private record Slot(int species, int partner) {}

    private final Basis basis;
    private final Cells cells;
    private final List<Slot> slots = new ArrayList<>();

    /** The slots whose rates are wanted, each with the slot that it meets. */
    private final Set<List<Integer>> wanted = new HashSet<>();

    /** By slot, its species' frame and its own, as {@link Cells} takes them. */
    private final double[][] ownFrames;

    private final double[][] slotFrames;
    private final double[] before;
    private final double[] after;

    MeetingFrames(KineticSystem system, double[] densities) {
        basis = system.blocks().getFirst().basis();
        cells = Cells.of(basis);
        boolean drifts = basis.symmetry() != Symmetry.SPHERE;
        for (int a = 0; a < densities.length; a++) {
            for (int b = 0; b < densities.length; b++) {
                if (system.feels(a, b, densities)) {
                    wanted.add(List.of(slot(a, drifts ? b : a), slot(b, drifts ? a : b)));
                }
            }
        }
        ownFrames = new double[slots.size()][];
        slotFrames = new double[slots.size()][];
        before = new double[basis.size()];
        after = new double[basis.size()];
    }

    private int slot(int species, int partner) {
        Slot slot = new Slot(species, partner);
        if (!slots.contains(slot)) {
            slots.add(slot);
        }
        return slots.indexOf(slot);
    }

    /** Moves the slots to where the species of a system meet, and returns the model whose blocks they are. */
    Model modelOf(KineticSystem system) {
        List<Model.Member> members = slots.stream()
                .map(slot -> new Model.Member(slot.species, meetingFrame(system, slot)))
                .toList();
        Arrays.setAll(slotFrames, i -> listed(members.get(i).frame()));
        returnTo(system);
        return Model.inFrames(
                system.mixture(), basis, members, (own, partner) -> wanted.contains(List.of(own, partner)));
    }

    /** Lets states come from the frames of a system, and rates go to them. */
    void returnTo(KineticSystem system) {
        Arrays.setAll(
                ownFrames, i -> listed(system.blocks().get(slots.get(i).species).frame()));
    }

    /**
     * The velocity at which the two expansions are least displaced. Beams that are faster than they are wide would lie
     * outside both frames there, so those are then widened, each by the square of its recoil: a heavy molecule is
     * hardly scattered, and keeps the scale on which its rates are wanted.
     */
    private static Frame meetingFrame(KineticSystem system, Slot slot) {
        Frame own = system.blocks().get(slot.species).frame();
        Frame partner = system.blocks().get(slot.partner).frame();
        double[] drift = new double[3];
        double squaredDrift = 0;
        for (int axis = 0; axis < 3; axis++) {
            drift[axis] = partner.velocity(axis) - own.velocity(axis);
            squaredDrift += drift[axis] * drift[axis];
        }
        double variance = own.temperature() + partner.temperature();
        double lacking = Math.max(0, SHARE_OF_DRIFT * (variance + squaredDrift / 3) - variance);
        double massRatio =
                system.mixture().mass(slot.species) / system.mixture().mass(slot.partner);
        double widened = own.temperature() + lacking / (1 + massRatio * massRatio);
        double moved = widened / (variance + lacking);
        return new Frame(
                own.vx() + moved * drift[0], own.vy() + moved * drift[1], own.vz() + moved * drift[2], widened);
    }

    static double[] listed(Frame frame) {
        return new double[] {frame.vx(), frame.vy(), frame.vz(), frame.temperature()};
    }

    void toSlots(double[] state, double[] to) {
        for (int i = 0; i < slotFrames.length; i++) {
            System.arraycopy(state, slots.get(i).species * before.length, before, 0, before.length);
            cells.changeFrames(ownFrames[i], slotFrames[i], before, after);
            System.arraycopy(after, 0, to, i * after.length, after.length);
        }
    }

    void addFromSlot(int slot, double factor, double[] slotRates, double[] rates) {
        System.arraycopy(slotRates, slot * before.length, before, 0, before.length);
        cells.changeFrames(slotFrames[slot], ownFrames[slot], before, after);
        Dense.addScaled(factor, after, 0, rates, slots.get(slot).species * after.length, after.length);
    }
}
