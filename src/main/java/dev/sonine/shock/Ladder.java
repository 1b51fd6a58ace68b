package dev.sonine.shock;

import dev.sonine.distribution.Basis;
import dev.sonine.gas.Mixture;
import dev.sonine.relaxation.Frames;
import dev.sonine.system.OrderSearch;
import dev.sonine.system.Orders;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Climbs from a cheap order, which fits the mesh, through the order of the error estimate to the one asked for. */
final class Ladder {
    private static final int PILOT_ORDER = 8;
    private static final double PILOT_TOLERANCE = 1e-6;
    private static final double TOLERANCE = 1e-8;
    private static final int MAX_REFINEMENTS = 5;

    /** Round-off stalls Newton's method not far below this. */
    private static final double LEAST_TOLERANCE = 1e-11;

    private final ShockSetup setting;
    private final @Nullable ForkJoinPool pool;
    private final Consumer<ShockProgress> progress;
    private MeshGoal goal = MeshGoal.USUAL;
    private ShockMesh mesh;

    /** In a search: the last solution, and the error of the layers, which is NaN until the first rung has shown it. */
    private @Nullable Solution below;

    private double layerError = Double.NaN;

    Ladder(ShockSetup setting, @Nullable ForkJoinPool pool, Consumer<ShockProgress> progress) {
        this.setting = setting;
        this.pool = pool;
        this.progress = progress;
        mesh = ShockMesh.graded(setting.viscousWidth, setting.width);
    }

    Rung climb() {
        int order = setting.spec.order();
        int lowerOrder = Orders.companionOf(order);
        checkMemory(order, mesh);
        Solution pilot = lowerOrder > PILOT_ORDER
                ? solve(PILOT_ORDER, null, PILOT_TOLERANCE, true).orElse(null)
                : null;
        checkMemory(order, mesh);
        Solution lower = solve(lowerOrder, pilot, PILOT_TOLERANCE, pilot == null)
                .orElseThrow(() -> failure("order " + lowerOrder + ", which estimates the error of order " + order));
        checkMemory(order, mesh);
        Solution top = solve(order, lower, TOLERANCE, false).orElseThrow(() -> failure("order " + order));
        return Rung.of(
                top,
                lower,
                layerError(pilot != null ? pilot : lowerOrder < PILOT_ORDER ? top : lower, PILOT_TOLERANCE));
    }

    /** Each order starts from the one below, and together those cost less than it does. */
    Rung search(double tolerance) {
        goal = MeshGoal.within(tolerance);
        double residual = Math.clamp(tolerance / 100, LEAST_TOLERANCE, TOLERANCE);
        checkMemory(Orders.FIRST_TRIED, mesh);
        below = solve(Orders.companionOf(Orders.FIRST_TRIED), null, residual, false)
                .orElse(null);
        return new OrderSearch(tolerance, setting.spec.order())
                .run(order -> next(order, tolerance, residual).asTrial(tolerance))
                .result();
    }

    private Rung next(int order, double tolerance, double residual) {
        checkMemory(order, mesh);
        Solution lower = below;
        Solution found = solve(order, lower, residual, Double.isNaN(layerError)).orElse(null);
        below = found != null ? found : lower;
        if (found == null || lower == null) {
            throw new ShockException(subject(setting) + " did not converge at any order; lower the Mach number");
        }
        layerError = Double.isNaN(layerError) ? layerError(found, residual) : layerError;
        Rung rung = Rung.of(found, lower, layerError);
        if (rung.errorEstimate() > tolerance && rung.meshError() > rung.orderError()) {
            below = fitMesh(new MomentSystem(setting, order, pool), found, residual);
            return Rung.of(below, lower, layerError);
        }
        return rung;
    }

    /** What one more layer changes. That hardly depends on the order, so a cheap one shows it. */
    private double layerError(Solution cheap, double tolerance) {
        int layers = setting.spec.mixture().internalOrder();
        if (setting.jump.rotation() == 0 || layers >= cheap.basis.order() / 2 || layers == Mixture.MAX_INTERNAL_ORDER) {
            return 0;
        }
        MomentSystem richer = new MomentSystem(
                new ShockSetup(setting.spec.withInternalOrder(layers + 1), Frames.COMMON), cheap.basis.order(), pool);
        Solution found = continueFrom(cheap, richer, cheap.mesh, tolerance)
                .orElseThrow(() -> failure("internal order " + (layers + 1) + ", which estimates the error"));
        return Arrays.stream(found.distancesTo(cheap)).max().orElseThrow();
    }

    private void checkMemory(int order, ShockMesh on) {
        ShockMemory.check(setting.spec, order, on.cells(), pool == null ? 1 : pool.getParallelism());
    }

    private boolean fits(int order, ShockMesh on) {
        try {
            checkMemory(order, on);
            return true;
        } catch (IllegalArgumentException tooLarge) {
            return false;
        }
    }

    private Optional<Solution> solve(int order, @Nullable Solution start, double tolerance, boolean fitMesh) {
        MomentSystem system = new MomentSystem(setting, order, pool);
        Optional<Solution> found = Optional.ofNullable(start)
                .flatMap(from -> continueFrom(from, system, mesh, tolerance))
                .or(() -> Newton.solve(
                        new Equations(system, mesh), x -> system.blend(setting.blend(x)), tolerance, pool, progress));
        return fitMesh ? found.map(coarse -> fitMesh(system, coarse, tolerance)) : found;
    }

    private Solution fitMesh(MomentSystem system, Solution coarse, double tolerance) {
        Solution finest = coarse;
        for (int round = 0; round < MAX_REFINEMENTS; round++) {
            Solution last = finest;
            Optional<Solution> fine = goal.after(last)
                    .filter(finer -> fits(system.basis.order(), finer))
                    .flatMap(finer -> continueFrom(last, system, finer, tolerance));
            if (fine.isEmpty()) {
                break;
            }
            finest = fine.get();
        }
        mesh = finest.mesh;
        return finest;
    }

    private Optional<Solution> continueFrom(Solution start, MomentSystem system, ShockMesh on, double tolerance) {
        return Newton.solve(new Equations(system, on), x -> system.raise(start, x), tolerance, pool, progress);
    }

    private ShockException failure(String where) {
        return new ShockException(
                subject(setting) + " did not converge at " + where + "; " + advice(setting, setting.spec.order()));
    }

    static String subject(ShockSetup setting) {
        return "the shock at Mach "
                + BigDecimal.valueOf(setting.spec.mach()).stripTrailingZeros().toPlainString();
    }

    static String advice(ShockSetup setting, int order) {
        int higher = Math.min(Orders.advised(order, Double.NaN), Basis.MAX_ORDER);
        return (higher > order ? "raise the order, say to " + higher + ", or " : "")
                + "lower the Mach number"
                + (setting.isCramped() ? "; or give each gas a frame of its own" : "")
                + (setting.jump.heaviest() > 2 ? "; a small share of a heavy gas needs the highest orders" : "");
    }
}
