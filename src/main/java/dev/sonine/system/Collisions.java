package dev.sonine.system;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.choice.MemoryBudget;
import dev.sonine.algorithm.choice.PlanChoice;
import dev.sonine.algorithm.directional.DirectionalEvaluator;
import dev.sonine.algorithm.directional.DirectionalPlan;
import dev.sonine.collision.CollisionMethod;
import dev.sonine.dense.Dense;
import dev.sonine.dense.Norms;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.model.Block;
import dev.sonine.model.Model;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** All collisions of a system, as one term that keeps its algorithm when the frames change. */
public final class Collisions implements Term, AutoCloseable {
    private final Arena arena = Arena.ofShared();

    /** Null in a common frame, where the algorithm takes the state as it is. */
    private final @Nullable MeetingFrames meetings;

    private final Evaluator evaluator;
    private final Block[] fed;

    /** By the model's blocks. */
    private final double[] states;

    private final double[] directions;
    private final double[] product;

    private Model model;
    private double temperature;
    private double rateBound;

    private Collisions(
            KineticSystem system,
            double[] densities,
            @Nullable MeetingFrames meetings,
            CollisionMethod method,
            @Nullable ForkJoinPool pool) {
        this.meetings = meetings;
        model = meetings != null
                ? meetings.modelOf(system)
                : Model.inCommonFrame(
                        system.mixture(), system.blocks().getFirst().basis(), (a, b) -> system.feels(a, b, densities));
        fed = model.fed();
        states = new double[model.size()];
        directions = new double[states.length];
        product = new double[states.length];
        try {
            Allocator allocator = Backend.active().allocator(arena);
            PlanChoice choice = new PlanChoice(model, allocator);
            Plan plan = method instanceof CollisionMethod.Paper paper
                    ? choice.paper(system.mixture().kernel(0, 0), paper.vbarNodes(), paper.innerDegree())
                    : meetings == null ? choice.forOneState() : new DirectionalPlan(model, allocator);
            new MemoryBudget(model, plan, null, allocator.lanes()).admit(pool);
            bound(system, densities);
            evaluator = plan.build(pool).get();
        } catch (RuntimeException | OutOfMemoryError e) {
            arena.close();
            throw e;
        }
    }

    /** For species that share a frame, whose temperature may change. */
    public static Collisions inCommonFrame(
            KineticSystem system, double[] densities, CollisionMethod method, @Nullable ForkJoinPool pool) {
        return new Collisions(system, densities, null, method, pool);
    }

    /** For atoms in frames of their own. */
    public static Collisions inOwnFrames(KineticSystem system, double[] densities, @Nullable ForkJoinPool pool) {
        return new Collisions(system, densities, new MeetingFrames(system, densities), CollisionMethod.exact(), pool);
    }

    /** Takes the same species in other frames, with their densities. */
    public void moveTo(KineticSystem system, double[] densities) {
        if (meetings != null) {
            model = meetings.modelOf(system);
            ((DirectionalEvaluator) evaluator).couple(model.couplings());
        }
        bound(system, densities);
    }

    private void bound(KineticSystem system, double[] densities) {
        temperature = meetings == null ? system.blocks().getFirst().frame().temperature() : 1;
        rateBound = model.rateBound(temperature, densities);
    }

    /** It is the response to the ground modes in the Maxwellians' own frames, taken straight to the present ones. */
    @Override
    public void addRatesOfMaxwellians(KineticSystem system, double[] densities, double[] rates) {
        if (meetings == null) {
            return;
        }
        Basis basis = model.basis();
        List<Distribution> ground = system.maxwellians().stream()
                .map(own -> Distribution.of(basis, own.frame(), own.coefficients(basis, own.frame())))
                .toList();
        try {
            moveTo(system.in(ground), densities);
            evaluator.evaluate(temperature, gather(KineticSystem.join(ground), states), product, true);
            meetings.returnTo(system);
            addProduct(1, rates);
        } finally {
            moveTo(system, densities);
        }
    }

    @Override
    public void addRates(double time, double[] state, double[] rates) {
        evaluator.evaluate(temperature, gather(state, states), product, true);
        addProduct(1, rates);
    }

    @Override
    public void addDerivative(double time, double[] state, double[] direction, double[] change) {
        evaluator.evaluateBilinear(temperature, gather(state, states), gather(direction, directions), product);
        addProduct(2, change);
    }

    private double[] gather(double[] state, double[] to) {
        if (meetings == null) {
            System.arraycopy(state, 0, to, 0, to.length);
        } else {
            meetings.toSlots(state, to);
        }
        return to;
    }

    private void addProduct(double factor, double[] rates) {
        if (!Double.isFinite(Norms.largest(product))) {
            throw new ArithmeticException("the rates overflow");
        }
        for (Block block : fed) {
            if (meetings != null) {
                meetings.addFromSlot(block.index(), factor, product, rates);
            } else {
                Dense.addScaled(factor, product, block.offset(), rates, block.offset(), block.size());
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
