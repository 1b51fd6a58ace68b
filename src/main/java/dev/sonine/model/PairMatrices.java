package dev.sonine.model;

import dev.sonine.distribution.Basis;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.RadialProduct;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The matrices {@code K_l} of two members, which are all that any algorithm knows of their collisions. What they are
 * made from is built when it is first needed. Threads may share it.
 */
final class PairMatrices {
    /** What the matrices must serve. */
    sealed interface Use {
        /** A kernel that is no power law then has a table over its range. */
        record AnyTemperature() implements Use {}

        record TheseFrames() implements Use {}

        /** Only their square part is made, and it is kept. */
        record Linear(int highestL) implements Use {}
    }

    /** Frames whose temperatures are this close are one. */
    private static final double ROUND_OFF = 1e-14;

    /** The rates of layer i of one side, from its layer j and the partner's layer k. */
    private record Key(boolean ofSecond, int i, int j, int k, double variance) {}

    final CollisionKernel kernel;
    private final Mixture mixture;
    private final Basis basis;
    private final Block first;
    private final Block second;
    private final Use use;
    private final boolean like;
    private final boolean layered;

    /** One object for both sides, so that an algorithm can tell that they share their matrices. */
    private final Coupling.Source tabulated = (variance, room) -> table().fill(variance, room);

    private final Map<Key, Matrix[]> kept = new ConcurrentHashMap<>();
    private @Nullable InnerBlocks table;
    private @Nullable LayerBlocks layers;
    private volatile double unitNorm = Double.NaN;

    /** Takes layer 0 of each member. */
    PairMatrices(Mixture mixture, Basis basis, Block first, Block second, Use use) {
        this.mixture = mixture;
        this.basis = basis;
        this.first = first;
        this.second = second;
        this.use = use;
        kernel = mixture.kernel(first.species(), second.species());
        like = first.equals(second);
        layered = layerCount(first) + layerCount(second) > 2;
    }

    private int layerCount(Block of) {
        return mixture.basis(of.species(), basis).internalOrder() + 1;
    }

    /** For β = 0 no collision of atoms lowers the degree of a pair, so the highest that matters is the order. */
    int pairDegree(Block one, Block other) {
        return !layered && kernel.isPowerLaw() && kernel.beta() == 0 ? basis.order() : one.order() + other.order();
    }

    /**
     * How a layer of each member feeds a target, if it does. A molecule that keeps its energy stays in its layer, and
     * its partner sees only layer 0.
     */
    Optional<Coupling.Feed> feed(Block target, boolean ofSecond, Block one, Block other, boolean folded) {
        Block own = ofSecond ? other : one;
        Block partner = ofSecond ? one : other;
        if ((target.layer() != own.layer() && !sharesEnergy(own)) || (partner.layer() > 0 && !sharesEnergy(partner))) {
            return Optional.empty();
        }
        Coupling.Source computed = (variance, _) -> {
            Key key = new Key(ofSecond, target.layer(), own.layer(), partner.layer(), variance);
            return folded ? folded(key) : at(key, true);
        };
        boolean hasTable = use instanceof Use.AnyTemperature && !layered && folded == like;
        return Optional.of(new Coupling.Feed(target, ofSecond, hasTable ? tabulated : computed));
    }

    private boolean sharesEnergy(Block block) {
        return mixture.rotation(block.species()).probability() > 0;
    }

    /**
     * Within one gas either molecule may be the one in layer j. Exchanging them turns the relative velocity round, so
     * both cases share their products and one sum of matrices. Within one layer that leaves the even l.
     */
    private Matrix[] folded(Key key) {
        Matrix[] direct = at(key, false);
        Matrix[] exchanged = key.j == key.k ? direct : at(new Key(false, key.i, key.k, key.j, key.variance), true);
        double share = key.j == key.k ? 0.5 : 1;
        return IntStream.range(0, direct.length)
                .mapToObj(l -> Matrix.of(
                        direct[l].rows(),
                        direct[l].columns(),
                        (p, n) -> share * (direct[l].get(p, n) + (l % 2 == 0 ? 1 : -1) * exchanged[l].get(p, n))))
                .toArray(Matrix[]::new);
    }

    /** @param oddL false if the odd blocks of atoms may be left zero */
    private Matrix[] at(Key key, boolean oddL) {
        if (!(use instanceof Use.Linear linear)) {
            return layered ? ofLayers(key) : ofAtoms(key, oddL);
        }
        if (layered) {
            return kept.computeIfAbsent(key, this::ofLayers);
        }
        return kept.computeIfAbsent(
                new Key(false, 0, 0, 0, key.variance),
                _ -> kernel.isPowerLaw()
                        ? ofAtoms(key, kernel.hasOddEigenvalues())
                        : SquareBlocks.at(kernel, basis.order(), linear.highestL, key.variance));
    }

    private Matrix[] ofAtoms(Key key, boolean oddL) {
        double reach = reach(key.ofSecond);
        return Math.abs(reach - 1) < ROUND_OFF
                ? InnerBlocks.at(kernel, basis.order(), oddL, key.variance)
                : InnerBlocks.inOwnFrames(kernel, basis.order(), key.variance, reach);
    }

    private Matrix[] ofLayers(Key key) {
        if (Math.abs(reach(false) - 1) >= ROUND_OFF) {
            throw new IllegalArgumentException("molecules that rotate need the common frame");
        }
        return (key.ofSecond ? layers().reversed() : layers()).at(key.i, key.j, key.k, key.variance);
    }

    /** The λ of {@link Recoil}. */
    private double reach(boolean ofSecond) {
        Block own = ofSecond ? second : first;
        Block partner = ofSecond ? first : second;
        double recoil =
                mixture.mass(partner.species()) / (mixture.mass(own.species()) + mixture.mass(partner.species()));
        return recoil / (own.frame().temperature() / variance());
    }

    private double variance() {
        return first.frame().temperature() + second.frame().temperature();
    }

    private synchronized InnerBlocks table() {
        if (table == null) {
            table = new InnerBlocks(kernel, basis.order(), !like);
        }
        return table;
    }

    private synchronized LayerBlocks layers() {
        if (layers == null) {
            int pairDegree = (use instanceof Use.Linear ? 1 : 2) * basis.order();
            layers = new LayerBlocks(mixture, first.species(), second.species(), basis.order(), pairDegree);
        }
        return layers;
    }

    /** An upper bound on the heap that it takes. */
    long bytes() {
        return layered
                ? (like ? 1 : 2) * LayerBlocks.bytes(Math.max(layerCount(first), layerCount(second)), basis.order())
                : InnerBlocks.tableBytes(kernel, basis.order());
    }

    /** A bound on the decay that partners of unit density cause, as if the two frames had one temperature. */
    double norm(double temperature) {
        double variance = variance() * temperature;
        if (kernel.isPowerLaw()) {
            if (Double.isNaN(unitNorm)) {
                unitNorm = layered
                        ? LayerBlocks.norm(mixture, first.species(), second.species(), basis.order())
                        : InnerBlocks.norm(kernel, basis.maxDegree(), !like);
            }
            return unitNorm * Coupling.rate(kernel.beta(), variance);
        }
        Matrix[] blocks = use instanceof Use.AnyTemperature
                ? tabulated.at(variance, InnerBlocks.zeros(basis.order()))
                : InnerBlocks.at(kernel, basis.order(), !like, variance);
        return Arrays.stream(blocks).mapToDouble(RadialProduct::norm).max().orElseThrow();
    }
}
