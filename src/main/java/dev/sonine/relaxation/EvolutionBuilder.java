package dev.sonine.relaxation;

import dev.sonine.collision.CollisionMethod;
import dev.sonine.collision.MixtureSpec;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Moments;
import dev.sonine.distribution.Space;
import dev.sonine.distribution.Start;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.relaxation.Evolution.Snapshot;
import dev.sonine.system.Axes;
import dev.sonine.system.Collisions;
import dev.sonine.system.DriveSymmetry;
import dev.sonine.system.FinalState;
import dev.sonine.system.FrameRule;
import dev.sonine.system.KineticSystem;
import dev.sonine.system.SymmetryFinder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says how an {@link Evolution} is to run, and starts or resumes it. What is not set is left to Sonine. */
public final class EvolutionBuilder {
    /** Frames this near the final Maxwellians need not change again, and are corrected about those. */
    private static final double NEAR_THE_END = 1.2 * FrameRule.STALE;

    private final Mixture mixture;
    private final Set<Integer> backgrounds = new HashSet<>();
    private CollisionMethod method = CollisionMethod.exact();
    private Stepping stepping = Stepping.adaptive();
    private StepMethod stepMethod = StepMethod.AUTO;
    private Frames frames = Frames.AUTO;
    private Drive drive = Drive.NONE;
    private boolean usesSymmetry = true;
    private boolean corrects = true;
    private @Nullable ForkJoinPool pool;

    EvolutionBuilder(Mixture mixture) {
        this.mixture = Objects.requireNonNull(mixture, "mixture");
    }

    /** Holds a species at its start. The others collide with it. */
    public EvolutionBuilder background(int species) {
        backgrounds.add(Objects.checkIndex(species, mixture.size()));
        return this;
    }

    /**
     * Puts all species but the backgrounds under a field and a velocity gradient. Their frames then follow them, unless
     * they are molecules.
     */
    public EvolutionBuilder drive(Drive newDrive) {
        drive = Objects.requireNonNull(newDrive, "drive");
        return this;
    }

    /** The paper's method has no symmetry, no correction and no frame that follows. */
    public EvolutionBuilder method(CollisionMethod newMethod) {
        method = Objects.requireNonNull(newMethod, "method");
        return this;
    }

    /** Fixed steps, or the tolerance of adaptive ones. */
    public EvolutionBuilder stepping(Stepping newStepping) {
        stepping = Objects.requireNonNull(newStepping, "stepping");
        return this;
    }

    /** Explicit or stiff adaptive steps. */
    public EvolutionBuilder stepMethod(StepMethod newMethod) {
        stepMethod = Objects.requireNonNull(newMethod, "method");
        return this;
    }

    /** Where a new start is expanded. A snapshot keeps the choice that it began with. */
    public EvolutionBuilder frames(Frames newFrames) {
        frames = Objects.requireNonNull(newFrames, "frames");
        return this;
    }

    /** With false, all modes are stepped whatever the start. */
    public EvolutionBuilder symmetry(boolean used) {
        usesSymmetry = used;
        return this;
    }

    /** With false, a new start runs without the equilibrium correction. */
    public EvolutionBuilder correction(boolean applied) {
        corrects = applied;
        return this;
    }

    /** Shares each evaluation with a pool. Without one, the calling thread works alone. */
    public EvolutionBuilder pool(ForkJoinPool newPool) {
        pool = Objects.requireNonNull(newPool, "pool");
        return this;
    }

    /** Starts at time 0, from the start of each species, in the frames that suit them. */
    public Evolution start(Basis basis, List<Start> starts) {
        Frame common = mixture.commonFrame(basis.order(), starts);
        if (frames == Frames.COMMON
                || (frames == Frames.AUTO && !followsDrive() && FrameRule.commonServes(mixture, starts))) {
            return start(0, mixture.project(basis, common, starts));
        }
        return start(0, FrameRule.project(mixture, basis, starts, backgrounds));
    }

    /** Starts from distributions of one basis. Unless they share a frame, each keeps its own, which then follows it. */
    public Evolution start(double time, List<Distribution> species) {
        check(species);
        boolean own = frames == Frames.OWN || followsDrive() || !shareFrame(species);
        if (own && frames == Frames.COMMON) {
            throw new IllegalArgumentException(
                    "the common frame is asked for, but the species are in different frames");
        }
        List<Distribution> plain = species.stream()
                .map(f -> Distribution.of(f.basis(), f.frame(), f.coefficients()))
                .toList();
        return resume(new Snapshot(time, corrects && isExact() ? corrected(plain, own) : plain, 0, own, List.of()));
    }

    /** Goes on from a snapshot. With the settings that it was made with, the bits are those of an unbroken run. */
    public Evolution resume(Snapshot snapshot) {
        check(snapshot.species());
        if (!snapshot.ownFrames() && !shareFrame(snapshot.species())) {
            throw new IllegalArgumentException(
                    "the snapshot has no frames of its own, but its species are in different frames");
        }
        if (stepping instanceof Stepping.Fixed && stepMethod == StepMethod.STIFF) {
            throw new IllegalArgumentException("stiff steps are adaptive, and cannot be fixed");
        }
        if (snapshot.ownFrames() && !isExact()) {
            throw new IllegalArgumentException("frames that follow the gas need the exact method");
        }
        if (snapshot.ownFrames()) {
            FrameRule.checkServes(mixture);
        }
        return new Evolution(copy(), snapshot);
    }

    /** An evolution keeps its settings, whatever becomes of its builder. */
    private EvolutionBuilder copy() {
        EvolutionBuilder copy = new EvolutionBuilder(mixture)
                .method(method)
                .stepping(stepping)
                .stepMethod(stepMethod)
                .drive(drive)
                .symmetry(usesSymmetry);
        copy.pool = pool;
        backgrounds.forEach(copy::background);
        return copy;
    }

    private boolean followsDrive() {
        return frames == Frames.AUTO && drive.acts() && !mixture.hasMolecules();
    }

    private boolean isExact() {
        return method instanceof CollisionMethod.Exact;
    }

    private boolean shareFrame(List<Distribution> species) {
        return IntStream.range(0, species.size())
                .allMatch(a -> areClose(
                        species.get(a).frame(),
                        mixture.frame(a, species.getFirst().frame()),
                        1e-14));
    }

    static boolean areClose(Frame one, Frame other, double tolerance) {
        return Math.abs(one.temperature() / other.temperature() - 1) <= tolerance
                && IntStream.range(0, 3)
                        .allMatch(axis -> Math.abs(one.velocity(axis) - other.velocity(axis))
                                <= tolerance * other.thermalSpeed());
    }

    static void checkIsGas(Mixture mixture, int species, Distribution f) {
        Moments moments = f.moments();
        if (!(moments.density() > 0 && moments.temperature() > 0)
                && Arrays.stream(f.coefficients()).anyMatch(c -> c != 0)) {
            throw new IllegalArgumentException(
                    mixture.label(species) + " needs a positive density and temperature, not " + moments.density()
                            + " and " + moments.temperature());
        }
    }

    private void check(List<Distribution> species) {
        double[] densities = MixtureMoments.of(mixture, species).densities();
        for (int a = 0; a < densities.length; a++) {
            Basis expected = mixture.basis(a, species.getFirst().basis());
            if (!species.get(a).basis().equals(expected)) {
                throw new IllegalArgumentException(mixture.label(a) + " has "
                        + species.get(a).basis() + ", but needs " + expected + " beside " + mixture.label(0));
            }
            checkIsGas(mixture, a, species.get(a));
            if (backgrounds.contains(a) && densities[a] == 0) {
                throw new IllegalArgumentException(
                        "the background " + mixture.label(a) + " has no start to be held at");
            }
        }
        checkDrive(species.getFirst().basis(), densities);
        KineticSystem system = systemOf(species);
        if (IntStream.range(0, densities.length).noneMatch(a -> system.moves(a, densities))) {
            throw new IllegalArgumentException(
                    "nothing can change: every gas is absent, a background, or collides with none that is present");
        }
    }

    private void checkDrive(Basis basis, double[] densities) {
        if (drive.hasField()
                && IntStream.range(0, densities.length)
                        .noneMatch(a -> densities[a] != 0 && mixture.charge(a) != 0 && !backgrounds.contains(a))) {
            throw new IllegalArgumentException(
                    "the electric field has no charge to act on: every gas is neutral, absent or a background");
        }
        if (drive.acts() && !(isExact() && basis.space() == Space.TOTAL)) {
            throw new IllegalArgumentException("a drive needs the exact method, in the total space");
        }
        if (!DriveSymmetry.keeps(drive, basis.symmetry())) {
            throw new IllegalArgumentException("the drive breaks the symmetry of " + basis);
        }
    }

    Drive drive() {
        return drive;
    }

    /**
     * The species read around the Maxwellians of the correction: the final ones, unless the frames have yet to get
     * there, and then their own. In a common frame, a gas with no known end is not corrected.
     */
    List<Distribution> corrected(List<Distribution> species, boolean ownFrames) {
        KineticSystem system = systemOf(species);
        double[] densities = system.densities(KineticSystem.join(species));
        Optional<List<Maxwellian>> ends = FinalState.of(system, species)
                .filter(all -> !ownFrames
                        || IntStream.range(0, all.size())
                                .filter(a -> system.moves(a, densities))
                                .allMatch(a -> FrameRule.offset(
                                                species.get(a).frame(),
                                                all.get(a).frame())
                                        <= NEAR_THE_END));
        if (ends.isEmpty() && !ownFrames) {
            return species;
        }
        return IntStream.range(0, species.size())
                .mapToObj(a -> {
                    Distribution f = species.get(a);
                    return f.around(ends.map(all -> all.get(a))
                            .orElseGet(() ->
                                    densities[a] == 0 ? new Maxwellian(0, f.frame()) : Maxwellian.of(f.moments())));
                })
                .toList();
    }

    KineticSystem systemOf(List<Distribution> species) {
        return systemOf(species, drive);
    }

    /** @param turned the drive in the axes of the species */
    KineticSystem systemOf(List<Distribution> species, Drive turned) {
        return KineticSystem.of(mixture, species, backgrounds, turned);
    }

    Axes axesOf(List<Distribution> species) {
        Basis basis = species.getFirst().basis();
        boolean searched =
                usesSymmetry && isExact() && basis.symmetry() == Symmetry.NONE && basis.space() == Space.TOTAL;
        return searched ? SymmetryFinder.axesOf(species, drive) : Axes.unchanged(basis);
    }

    Collisions collisionsOf(KineticSystem system, double[] densities, boolean ownFrames) {
        MixtureSpec checked =
                new MixtureSpec(mixture, system.blocks().getFirst().basis(), method);
        return ownFrames && mixture.size() > 1
                ? Collisions.inOwnFrames(system, densities, pool)
                : Collisions.inCommonFrame(system, densities, checked.method(), pool);
    }

    Stepper.Policy policy(boolean ownFrames, Axes axes) {
        return new Stepper.Policy(stepping, stepMethod, ownFrames, axes);
    }
}
