package dev.sonine.system;

import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.algorithm.axial.AxialOperator;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import dev.sonine.model.Model;
import dev.sonine.polynomial.HermiteConstants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A gas as the solvers see it: a state is a list of {@link SpeciesBlock}s, which may be held or driven. The time steps
 * take it as {@link Rates}, and a shock as {@link #axialOperator}. Immutable.
 */
public final class KineticSystem {
    private final Mixture mixture;
    private final List<SpeciesBlock> blocks = new ArrayList<>();

    /** By block, the Maxwellian that it is read around; empty if there are none. */
    private final List<Maxwellian> equilibrium;

    /** The species that are held as they are. */
    private final Set<Integer> backgrounds;

    private final Drive drive;

    private KineticSystem(Mixture mixture, List<Maxwellian> equilibrium, Set<Integer> backgrounds, Drive drive) {
        this.drive = drive;
        this.backgrounds = Set.copyOf(backgrounds);
        this.mixture = mixture;
        this.equilibrium = equilibrium;
    }

    /** Some species of a mixture, which share the velocity and the temperature of its first species' frame. */
    public static KineticSystem inCommonFrame(Mixture mixture, IntStream species, Basis basis, Frame ofFirst) {
        return inFrames(mixture, species, basis, a -> mixture.frame(a, ofFirst));
    }

    /** Some species of a mixture, each in a frame of its own. */
    public static KineticSystem inFrames(Mixture mixture, IntStream species, Basis basis, IntFunction<Frame> frames) {
        KineticSystem system = new KineticSystem(mixture, List.of(), Set.of(), Drive.NONE);
        species.forEach(a -> system.add(a, mixture.basis(a, basis), frames.apply(a)));
        return system;
    }

    /** The system that a distribution of each species lives in. */
    public static KineticSystem of(Mixture mixture, List<Distribution> species) {
        return of(mixture, species, Set.of(), Drive.NONE);
    }

    /** The same, with some species held as they are, and a drive on the others. */
    public static KineticSystem of(Mixture mixture, List<Distribution> species, Set<Integer> backgrounds, Drive drive) {
        KineticSystem system = new KineticSystem(
                mixture, species.stream().flatMap(f -> f.equilibrium().stream()).toList(), backgrounds, drive);
        species.forEach(f -> system.add(system.blocks.size(), f.basis(), f.frame()));
        return system;
    }

    private void add(int species, Basis basis, Frame frame) {
        blocks.add(new SpeciesBlock(species, basis, frame, size()));
    }

    public Mixture mixture() {
        return mixture;
    }

    public List<SpeciesBlock> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    /** The doubles in a state. */
    public int size() {
        return blocks.isEmpty() ? 0 : blocks.getLast().end();
    }

    /** Where each block starts, and the last one ends. */
    public int[] edges() {
        return IntStream.concat(IntStream.of(0), blocks.stream().mapToInt(SpeciesBlock::end))
                .toArray();
    }

    /** The same gas in other bases and frames. */
    public KineticSystem in(List<Distribution> species) {
        return of(mixture, species, backgrounds, drive);
    }

    public Drive drive() {
        return drive;
    }

    /** Whether the drive acts on a species. */
    public boolean isDriven(int species) {
        return !isBackground(species) && (drive.hasGradient() || (drive.hasField() && mixture.charge(species) != 0));
    }

    public boolean isBackground(int species) {
        return backgrounds.contains(species);
    }

    /** Whether collisions between two species change either. */
    public boolean meet(int a, int b) {
        return mixture.kernel(a, b).collides() && !(isBackground(a) && isBackground(b));
    }

    /** Whether a species has rates from a partner, in a state with these densities. */
    boolean feels(int species, int partner, double[] densities) {
        return densities[species] != 0 && densities[partner] != 0 && !isBackground(species) && meet(species, partner);
    }

    /** Whether a species can change, in a state with these densities. */
    public boolean moves(int species, double[] densities) {
        return densities[species] != 0
                && !isBackground(species)
                && (isDriven(species)
                        || IntStream.range(0, densities.length).anyMatch(b -> densities[b] != 0 && meet(species, b)));
    }

    /** By block, in a state. */
    public double[] densities(double[] state) {
        return blocks.stream()
                .mapToDouble(block -> state[block.offset()] * HermiteConstants.PI_TO_THREE_QUARTERS)
                .toArray();
    }

    /** By block, the Maxwellian that it is read around; empty if there are none. */
    List<Maxwellian> maxwellians() {
        return equilibrium;
    }

    /** Refuses two species that do not collide, for a solver that needs their diffusion. */
    public static void requireCollisions(Mixture mixture, String solver) {
        for (int a = 0; a < mixture.size(); a++) {
            for (int b = 0; b < a; b++) {
                if (!mixture.kernel(a, b).collides()) {
                    throw new IllegalArgumentException(mixture.label(b) + " and " + mixture.label(a)
                            + " do not collide, so they diffuse without bound; " + solver
                            + " needs a model for that pair");
                }
            }
        }
    }

    /** The state of the distribution of each species. */
    public static double[] join(List<Distribution> species) {
        return species.stream()
                .map(Distribution::coefficients)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The inverse of {@link #join}. */
    public List<Distribution> split(double[] state) {
        List<Distribution> species = new ArrayList<>();
        for (SpeciesBlock block : blocks) {
            Distribution f = Distribution.of(
                    block.basis(), block.frame(), Arrays.copyOfRange(state, block.offset(), block.end()));
            species.add(equilibrium.isEmpty() ? f : f.around(equilibrium.get(block.species())));
        }
        return species;
    }

    /** The projection P M of the blocks' Maxwellians, if they have them. */
    public Optional<double[]> equilibrium() {
        return equilibrium.isEmpty()
                ? Optional.empty()
                : Optional.of(blocks.stream()
                        .map(block -> equilibrium.get(block.species()).coefficients(block.basis(), block.frame()))
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
    }

    /**
     * The collisions as tensors, for a system with an axis whose frames share their velocity.
     *
     * @param densities by block, the density that its coefficients are measured in, times the unit of time
     */
    public AxialOperator axialOperator(AxialBasis basis, double[] densities, @Nullable ForkJoinPool pool) {
        double[] bySpecies = new double[mixture.size()];
        List<Model.Member> members = new ArrayList<>();
        for (SpeciesBlock block : blocks) {
            bySpecies[block.species()] = densities[members.size()];
            members.add(new Model.Member(block.species(), block.frame()));
        }
        return new AxialOperator(
                Model.inFrames(mixture, blocks.getFirst().basis(), members, Model.Wanted.ALL), basis, bySpecies, pool);
    }
}
