package dev.sonine.model;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.Mixture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The blocks of a state and the couplings between them. This is the one place that decides which pairs meet, and with
 * which matrices. It is cheap, since no matrix is computed until an algorithm asks for it. Threads may share it.
 */
public final class Model {
    /** A species in a frame. One species may be several members. */
    public record Member(int species, Frame frame) {}

    /** Tells which rates are wanted. A background is a member whose rates are wanted from no partner. */
    @FunctionalInterface
    public interface Wanted {
        Wanted ALL = (_, _) -> true;

        /** Takes the numbers of two members. */
        boolean test(int own, int partner);
    }

    /** A side of a pair whose rates are wanted. */
    private record Side(List<Block> own, List<Block> partner, boolean ofSecond, PairMatrices matrices) {}

    private final Mixture mixture;
    private final Basis basis;

    /** By member. */
    private final List<List<Block>> layers = new ArrayList<>();

    private final List<Block> blocks = new ArrayList<>();
    private final List<Coupling> couplings = new ArrayList<>();
    private final List<Side> sides = new ArrayList<>();
    private long tableBytes;

    private Model(Mixture mixture, Basis basis, List<Member> members, Wanted wanted, PairMatrices.Use use) {
        this.mixture = mixture;
        this.basis = basis.velocities();
        members.forEach(this::addLayers);
        for (int a = 0; a < members.size(); a++) {
            for (int b = 0; b <= a; b++) {
                boolean heavier = mixture.mass(members.get(a).species) > mixture.mass(members.get(b).species);
                addPair(heavier ? a : b, heavier ? b : a, wanted, use);
            }
        }
    }

    /** Every species in one frame, with all rates. */
    public static Model of(Mixture mixture, Basis basis) {
        return inCommonFrame(mixture, basis, Wanted.ALL);
    }

    /** Every species in one frame. Each evaluation gives its temperature, as {@code kT/m} of the first species. */
    public static Model inCommonFrame(Mixture mixture, Basis basis, Wanted wanted) {
        return new Model(mixture, basis, common(mixture, 1), wanted, new PairMatrices.Use.AnyTemperature());
    }

    /** Members in frames that may differ in temperature, but not in velocity. Evaluations have the temperature 1. */
    public static Model inFrames(Mixture mixture, Basis basis, List<Member> members, Wanted wanted) {
        return new Model(mixture, basis, members, wanted, new PairMatrices.Use.TheseFrames());
    }

    /**
     * Every species in one frame, with only the matrices that the linearised operator reads up to a highest l. They
     * cost far less. Evaluations have the temperature 1.
     */
    public static Model linearized(Mixture mixture, Basis basis, double varianceOfFirst, int highestL) {
        return new Model(
                mixture, basis, common(mixture, varianceOfFirst), Wanted.ALL, new PairMatrices.Use.Linear(highestL));
    }

    private static List<Member> common(Mixture mixture, double varianceOfFirst) {
        return IntStream.range(0, mixture.size())
                .mapToObj(a -> new Member(a, mixture.frame(a, Frame.atRest(varianceOfFirst))))
                .toList();
    }

    private void addLayers(Member member) {
        Basis own = mixture.basis(member.species, basis);
        int first = blocks.size();
        for (int layer = 0; layer <= own.internalOrder(); layer++) {
            int order = basis.order() - 2 * layer;
            blocks.add(
                    new Block(member.species, layer, order, member.frame, blocks.size(), size(), own.layerSize(layer)));
        }
        layers.add(List.copyOf(blocks.subList(first, blocks.size())));
    }

    private void addPair(int first, int second, Wanted wanted, PairMatrices.Use use) {
        List<Block> ofFirst = layers.get(first);
        List<Block> ofSecond = layers.get(second);
        PairMatrices matrices = new PairMatrices(mixture, basis, ofFirst.getFirst(), ofSecond.getFirst(), use);
        List<Side> fed = new ArrayList<>();
        if (wanted.test(first, second)) {
            fed.add(new Side(ofFirst, ofSecond, false, matrices));
        }
        if (first != second && wanted.test(second, first)) {
            fed.add(new Side(ofSecond, ofFirst, true, matrices));
        }
        if (matrices.kernel.collides() && !fed.isEmpty()) {
            sides.addAll(fed);
            couplings.addAll(couplings(ofFirst, ofSecond, fed, first == second));
            tableBytes += matrices.bytes();
        }
    }

    /**
     * One for each two layers from which a collision reaches a third.
     *
     * @param folded whether either molecule may be the first, so that one order of two layers serves
     */
    private static List<Coupling> couplings(List<Block> first, List<Block> second, List<Side> fed, boolean folded) {
        PairMatrices matrices = fed.getFirst().matrices;
        List<Coupling> found = new ArrayList<>();
        for (Block one : first) {
            for (Block other : folded ? second.subList(0, one.layer() + 1) : second) {
                List<Coupling.Feed> feeds = fed.stream()
                        .flatMap(side -> side.own.stream()
                                .flatMap(target -> matrices.feed(target, side.ofSecond, one, other, folded).stream()))
                        .toList();
                if (!feeds.isEmpty()) {
                    found.add(new Coupling(one, other, matrices.kernel, matrices.pairDegree(one, other), feeds));
                }
            }
        }
        return found;
    }

    /** That of layer 0. */
    public Basis basis() {
        return basis;
    }

    /** By member and layer. */
    public List<Block> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    /** The blocks of each member. */
    public List<List<Block>> layers() {
        return Collections.unmodifiableList(layers);
    }

    /** Those of one pair of members follow one another. */
    public List<Coupling> couplings() {
        return Collections.unmodifiableList(couplings);
    }

    /** The couplings that feed a few marked molecules of a species. Each has its own feeds on one side only. */
    public List<Coupling> ofMarked(int species) {
        return sides.stream()
                .filter(side -> side.own.getFirst().species() == species)
                .map(side -> side.ofSecond
                        ? couplings(side.partner, side.own, List.of(side), false)
                        : couplings(side.own, side.partner, List.of(side), false))
                .flatMap(List::stream)
                .toList();
    }

    /** The blocks that some coupling reads. The others cost nothing. */
    public Block[] read() {
        return couplings.stream()
                .flatMap(coupling -> Stream.of(coupling.first(), coupling.second()))
                .distinct()
                .toArray(Block[]::new);
    }

    /** The blocks whose rates some coupling feeds. Those of the others are zero. */
    public Block[] fed() {
        return couplings.stream()
                .flatMap(coupling -> coupling.feeds().stream())
                .map(Coupling.Feed::target)
                .distinct()
                .toArray(Block[]::new);
    }

    /** The doubles in a state. */
    public int size() {
        return blocks.isEmpty()
                ? 0
                : blocks.getLast().offset() + blocks.getLast().size();
    }

    /** An upper bound on the heap that the sources of the matrices take. */
    public long tableBytes() {
        return tableBytes;
    }

    /**
     * A bound on the fastest decay rate near the frames' Maxwellians. For power laws it allocates nothing once warm.
     *
     * @param densities by species
     */
    public double rateBound(double temperature, double[] densities) {
        double bound = 0;
        for (int species = 0; species < densities.length; species++) {
            double sum = 0;
            for (int index = 0; index < sides.size(); index++) {
                Side side = sides.get(index);
                if (side.own.getFirst().species() == species) {
                    sum += side.matrices.norm(temperature)
                            * densities[side.partner.getFirst().species()];
                }
            }
            bound = Math.max(bound, sum);
        }
        return bound;
    }
}
