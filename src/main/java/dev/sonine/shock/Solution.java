package dev.sonine.shock;

import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.dense.Dense;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.system.KineticSystem;
import dev.sonine.system.Orders;
import dev.sonine.system.SpeciesBlock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * The converged states of one order on one mesh, in the solver's units. Each cell's cubic is bent by Radau polynomials
 * to meet the upwind states at its faces, which makes the profile continuous and one degree more accurate.
 */
final class Solution {
    /** Holds every moment of a profile. */
    private static final Basis MOMENTS = Basis.of(3);

    private static final Distribution NOTHING = Start.empty().project(MOMENTS, Frame.atRest(1));

    final ShockSetup setting;
    final KineticSystem gas;
    final AxialBasis basis;
    final ShockMesh mesh;
    final double drift;
    final double residual;

    private final double[][] states;

    /** By cell: the upwind state at a face, less the cell's own. */
    private final double[][] leftGaps;

    private final double[][] rightGaps;

    /** Where the continuous density is half way. */
    private final double origin;

    Solution(Equations equations, double[][] states, double drift, double residual) {
        MomentSystem system = equations.system;
        setting = system.setting;
        gas = system.gas;
        basis = system.basis;
        mesh = equations.mesh;
        this.states = states;
        this.drift = drift;
        this.residual = residual;
        leftGaps = new double[mesh.cells()][];
        rightGaps = new double[mesh.cells()][];
        for (int face = 0; face <= mesh.cells(); face++) {
            double[] step = equations.after(states, face).clone();
            Dense.addScaled(-1, equations.before(states, face), step);
            if (face > 0) {
                rightGaps[face - 1] = system.backward.partOf(step);
            }
            if (face < mesh.cells()) {
                leftGaps[face] = system.forward.partOf(step);
                Dense.scale(-1, leftGaps[face]);
            }
        }
        double reach = mesh.width(equations.centre) / 2;
        double low = -reach;
        double high = reach;
        while (high - low > 1e-14 * reach) {
            double middle = (low + high) / 2;
            if (setting.densityOffset(gas, onMesh(middle)) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        origin = low;
    }

    /** Beyond the domain the state stays as it is at the end. */
    double[] at(double x) {
        return onMesh(x + origin);
    }

    /** A member's distribution in the mixture's units, cut to a basis. */
    Distribution distribution(double[] state, int member, Basis velocities) {
        SpeciesBlock block = gas.blocks().get(member);
        Basis cut = gas.mixture().basis(block.species(), velocities);
        double density = setting.spec.density() * setting.fraction(member);
        return Distribution.of(
                cut, block.frame(), MathArrays.scale(density, basis.toHermite(state, block.offset(), cut)));
    }

    /** Some members together, about their own mean velocity. */
    FlowState flow(double[] state, IntPredicate isCounted) {
        MixtureMoments moments = moments(state, isCounted);
        return new FlowState(
                moments.density(),
                moments.velocity(0),
                moments.temperature(0),
                moments.temperature(1),
                moments.heatFlux(0));
    }

    MixtureMoments moments(double[] state, IntPredicate isCounted) {
        Mixture mixture = gas.mixture();
        List<Distribution> species = new ArrayList<>(Collections.nCopies(mixture.size(), NOTHING));
        IntStream.range(0, setting.members.length)
                .filter(isCounted)
                .forEach(member -> species.set(setting.members[member], distribution(state, member, MOMENTS)));
        return MixtureMoments.of(mixture, species);
    }

    /** A member's density, velocity and temperatures, in units of their jumps. */
    private double[] shares(double[] state, int member) {
        Jump jump = setting.jump;
        double heating = setting.spec.temperature() * (jump.heating() - 1);
        MixtureMoments own = moments(state, counted -> counted == member);
        boolean rotates = gas.blocks().get(member).basis().rotation() > 0;
        return new double[] {
            own.density() / (setting.spec.density() * setting.fraction(member) * (jump.compression() - 1)),
            own.velocity(0) / (setting.speed * jump.slowing()),
            own.temperature(0) / heating,
            own.temperature(1) / heating,
            rotates ? own.rotationalTemperature() / heating : 0
        };
    }

    private double[] onMesh(double x) {
        int cell = mesh.cellAt(x);
        double local = Math.clamp(mesh.local(cell, x), -1, 1);
        double[] state = Element.combine(Element.lagrange(local), states, cell);
        Dense.addScaled(Element.radau(-local), leftGaps[cell], state);
        Dense.addScaled(Element.radau(local), rightGaps[cell], state);
        return state;
    }

    /** How far a cell's cubic misses its faces, as a share of the jump. The bent profile's error is smaller. */
    double miss(int cell, int member) {
        return Math.max(
                distance(Element.combine(Element.LEFT, states, cell), onMesh(mesh.face(cell)), member),
                distance(Element.combine(Element.RIGHT, states, cell), onMesh(mesh.face(cell + 1)), member));
    }

    /** The largest error that the mesh and the domain show. */
    double meshError(int member) {
        return IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> miss(cell, member))
                .reduce(Math.max(tail(0, member), tail(mesh.cells(), member)), Math::max);
    }

    /** How much the outer third of the domain still changes, before the first face or the last. */
    double tail(int face, int member) {
        return distance(onMesh(mesh.face(face)), onMesh(mesh.face(face) * 2 / 3), member);
    }

    private double distance(double[] one, double[] other, int member) {
        return Orders.change(shares(one, member), shares(other, member));
    }

    /** By member, the largest difference from another solution, as a share of the jump. */
    double[] distancesTo(Solution other) {
        double[] largest = new double[setting.members.length];
        for (double x : mesh.samples(2 * ShockMesh.NODES)) {
            double[] own = at(x);
            double[] others = other.at(x);
            Arrays.setAll(largest, a -> Math.max(largest[a], Orders.change(shares(own, a), other.shares(others, a))));
        }
        return largest;
    }
}
