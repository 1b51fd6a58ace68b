package dev.sonine.system;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.FrameTemperature;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Start;
import dev.sonine.distribution.Symmetry;
import dev.sonine.flow.Cells;
import dev.sonine.gas.Mixture;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The frame of its own that suits each species, at the start and as it changes (docs/reference/frames.md, "Own
 * frames").
 */
public final class FrameRule {
    /** All frames are renewed when one is off by this much. Then 0.7 of a tail has become 0.55, and still holds it. */
    public static final double STALE = 0.25;

    /** A moment this small in a frame does no harm there, and may be the error of the cut at the order. */
    private static final double HARMLESS = 0.05;

    /** Above this order a frame must hold what one collision makes of a gas: without that, 12 ran and 24 did not. */
    private static final int FORGIVING_ORDER = 16;

    /** At any order its top coefficients, with the drift counted, may be this large: half of a double's digits. */
    private static final double BORNE_GROWTH = 1e8;

    /** The common frame may be this much hotter than a species needs: order 12 was found to hold that to 1e-3. */
    private static final double COMMON_RANGE = 3;

    /** Coulomb rates rest on the slowest particles: a frame that was off by 1.7 cost 8 % at order 8. */
    private static final double COMMON_RANGE_OF_CHARGES = 1.1;

    private static final int TYPICAL_ORDER = 12;

    private final Basis basis;
    private final Basis radial;
    private final Cells cells;
    private final double[] centred;
    private final double[] full;
    private final double[] isotropic;

    /** For states in a basis. */
    public FrameRule(Basis basis) {
        this.basis = basis;
        radial = basis.with(Symmetry.SPHERE);
        cells = Cells.of(basis);
        centred = new double[basis.size()];
        full = new double[basis.full().size()];
        isotropic = new double[radial.size()];
    }

    /** How far a frame is from another, in the logarithm of the temperature or in thermal speeds. */
    public static double offset(Frame frame, Frame other) {
        double drift = Math.sqrt(squaredDrift(frame, other)) / frame.thermalSpeed();
        return Math.max(drift, Math.abs(StrictMath.log(other.temperature() / frame.temperature())));
    }

    public static double squaredDrift(Frame one, Frame other) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> one.velocity(axis) - other.velocity(axis))
                .map(d -> d * d)
                .sum();
    }

    /** The same moments in another frame, and read around no Maxwellian. */
    public static Distribution moved(Distribution f, Frame frame) {
        double[] moved = new double[f.basis().size()];
        Cells.of(f.basis())
                .changeFrames(MeetingFrames.listed(f.frame()), MeetingFrames.listed(frame), f.coefficients(), moved);
        return Distribution.of(f.basis(), frame, moved);
    }

    /** Molecules keep the common frame, in which alone their layers collide. */
    public static void checkServes(Mixture mixture) {
        if (mixture.hasMolecules()) {
            throw new IllegalArgumentException(
                    "frames of their own serve only atoms; molecules that rotate need the common frame");
        }
    }

    /** Whether the common frame of a start is near enough to what each species and its collisions need. */
    public static boolean commonServes(Mixture mixture, List<Start> starts) {
        if (mixture.size() == 1 || mixture.hasMolecules()) {
            return true;
        }
        Frame common = mixture.commonFrame(TYPICAL_ORDER, starts);
        List<Frame> own = ofStart(mixture, TYPICAL_ORDER, starts, Set.of());
        int[] present = IntStream.range(0, starts.size())
                .filter(a -> !isEmpty(starts.get(a)))
                .toArray();
        return Arrays.stream(present).allMatch(a -> {
            double drift = Arrays.stream(present)
                    .mapToDouble(
                            b -> mixture.reducedMass(a, b) / mixture.mass(a) * squaredDrift(own.get(a), own.get(b)) / 3)
                    .max()
                    .orElseThrow();
            return mixture.frame(a, common).temperature()
                    <= (mixture.hasCharges() ? COMMON_RANGE_OF_CHARGES : COMMON_RANGE)
                            * (own.get(a).temperature() + drift);
        });
    }

    private static boolean isEmpty(Start start) {
        return start.hottestTemperature() == 0;
    }

    /** Expands the start of each species in its own frame. */
    public static List<Distribution> project(
            Mixture mixture, Basis basis, List<Start> starts, Set<Integer> backgrounds) {
        checkServes(mixture);
        List<Frame> frames = ofStart(mixture, basis.order(), starts, backgrounds);
        return IntStream.range(0, frames.size())
                .mapToObj(a -> starts.get(a).project(basis, frames.get(a)))
                .toList();
    }

    /** An absent species has the common frame. */
    private static List<Frame> ofStart(Mixture mixture, int order, List<Start> starts, Set<Integer> backgrounds) {
        @Nullable Frame[] gases = new Frame[starts.size()];
        Arrays.setAll(gases, a -> isEmpty(starts.get(a)) ? null : starts.get(a).frame(Basis.MIN_ORDER));
        return IntStream.range(0, gases.length)
                .mapToObj(a -> {
                    Frame gas = gases[a];
                    if (gas == null) {
                        return mixture.frame(a, mixture.commonFrame(order, starts));
                    }
                    double tail = starts.get(a).tailTemperature(order, new double[] {gas.vx(), gas.vy(), gas.vz()});
                    return suited(
                            gas, tail, backgrounds.contains(a) ? 0 : forCollisions(mixture, order, a, gas, gases));
                })
                .toList();
    }

    private static Frame suited(Frame gas, double tail, double forCollisions) {
        double temperature = Math.max(FrameTemperature.forHottest(tail), forCollisions);
        return new Frame(gas.vx(), gas.vy(), gas.vz(), Math.max(gas.temperature(), temperature));
    }

    /** The least variance of a frame that holds what one collision makes of a species. */
    private static double forCollisions(Mixture mixture, int order, int a, Frame gas, @Nullable Frame[] gases) {
        double hottest = 0;
        for (int b = 0; b < gases.length; b++) {
            Frame partner = gases[b];
            if (partner != null && mixture.kernel(a, b).collides()) {
                double share = FinalState.handedOn(mixture, a, b);
                double inertia = share * mixture.mass(b) / mixture.mass(a);
                double heated = (1 - share) * gas.temperature() + inertia * partner.temperature();
                hottest = Math.max(hottest, order > FORGIVING_ORDER ? FrameTemperature.forTail(heated) : 0);
                hottest = Math.max(
                        hottest,
                        StrictMath.pow(BORNE_GROWTH, -2.0 / order)
                                * (heated + inertia * squaredDrift(gas, partner) / 3));
            }
        }
        return hottest;
    }

    /** The frames that suit a state now. A species that cannot change keeps its own. */
    public List<Frame> ofState(KineticSystem system, double[] state) {
        double[] densities = system.densities(state);
        List<Distribution> species = system.split(state);
        @Nullable Frame[] gases = new Frame[densities.length];
        Arrays.setAll(
                gases,
                a -> densities[a] == 0
                        ? null
                        : Maxwellian.of(species.get(a).moments()).frame());
        return IntStream.range(0, gases.length)
                .mapToObj(a -> {
                    Frame gas = gases[a];
                    return gas == null || !system.moves(a, densities)
                            ? species.get(a).frame()
                            : suited(
                                    gas,
                                    tail(species.get(a), gas),
                                    forCollisions(system.mixture(), basis.order(), a, gas, gases));
                })
                .toList();
    }

    /**
     * The largest ratio of the moments {@code m_k = ⟨c^2k⟩/(2k + 1)!!} about the mean velocity. Each counts only up to
     * the frame in which its moment is harmless. So the rule does not depend on the present frame, and cannot chatter,
     * and a frame never chases the error of its top moments.
     */
    private double tail(Distribution f, Frame gas) {
        double unit = f.frame().temperature();
        double[] moments = moments(f, gas);
        double largest = 0;
        double last = 1;
        for (int k = 1; k < moments.length; k++) {
            double moment = Math.max(moments[k], StrictMath.pow(gas.temperature() / unit, k));
            double harmless = StrictMath.pow(moment / HARMLESS, 1.0 / k) / FrameTemperature.forHottest(1);
            largest = Math.max(largest, Math.min(moment / last, harmless));
            last = moment;
        }
        return unit * largest;
    }

    /** The {@code m_k} about the velocity of a frame, in units of the variance of f's own frame. */
    double[] moments(Distribution f, Frame about) {
        cells.changeFrames(
                MeetingFrames.listed(f.frame()),
                new double[] {about.vx(), about.vy(), about.vz(), f.frame().temperature()},
                f.coefficients(),
                centred);
        basis.expand(centred, 0, full, 0);
        radial.restrict(full, 0, isotropic, 0);
        double[] moments = new double[isotropic.length];
        for (int k = 0; k < moments.length; k++) {
            double weight = 1 / isotropic[0];
            for (int n = 0; n <= k; n++) {
                moments[k] += weight * isotropic[n];
                weight *= (n - k) / Math.sqrt((n + 1) * (n + 1.5));
            }
        }
        return moments;
    }
}
