package dev.sonine.shock;

import dev.sonine.distribution.Basis;
import dev.sonine.system.Orders;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Climbs from a cheap order, which fits the mesh, through the order of the error estimate to the one asked for. */
final class Ladder {

    private static final int PILOT_ORDER = 8;
    private static final double PILOT_TOLERANCE = 1e-6;
    private static final double TOLERANCE = 1e-8;
    private static final double MESH_TOLERANCE = 1e-4;
    private static final double TAIL_TOLERANCE = 2e-5;
    private static final int MAX_REFINEMENTS = 5;
    private static final int MAX_CELLS = 80;

    /** Above this Mach number the orders converge so slowly that more error is left than the last change. */
    private static final double STRONG = 4;

    /** The solution of the order that was asked for, and its error as a share of the jump. */
    record Top(Solution solution, double errorEstimate) {}

    private final Setting setting;
    private final @Nullable ForkJoinPool pool;
    private final Consumer<ShockProgress> progress;
    private Mesh mesh;

    Ladder(Setting setting, @Nullable ForkJoinPool pool, Consumer<ShockProgress> progress) {
        this.setting = setting;
        this.pool = pool;
        this.progress = progress;
        mesh = Mesh.graded(setting.viscousWidth, setting.width);
    }

    Top climb() {
        int order = setting.spec.order();
        int lowerOrder = Orders.companionOf(order);
        checkMemory();
        Solution pilot = lowerOrder > PILOT_ORDER
                ? solve(PILOT_ORDER, null, PILOT_TOLERANCE, true).orElse(null)
                : null;
        Solution lower = solve(lowerOrder, pilot, PILOT_TOLERANCE, pilot == null)
                .orElseThrow(() -> failure("order " + lowerOrder + ", which estimates the error of order " + order));
        Solution top = solve(order, lower, TOLERANCE, false).orElseThrow(() -> failure("order " + order));
        double remainder = setting.spec.mach() > STRONG ? 2 : 1;
        return new Top(top, remainder * top.distanceTo(lower) + meshError(top));
    }

    private void checkMemory() {
        ShockMemory.check(
                setting.spec.order(), setting.members.length, mesh.cells(), pool == null ? 1 : pool.getParallelism());
    }

    private Optional<Solution> solve(int order, @Nullable Solution start, double tolerance, boolean fitMesh) {
        MomentSystem system = new MomentSystem(setting, order, pool);
        Optional<Solution> found = Optional.ofNullable(start)
                .flatMap(from -> continueFrom(from, system, mesh, tolerance))
                .or(() -> Newton.solve(
                        new Equations(system, mesh), x -> system.blend(setting.blend(x)), tolerance, pool, progress));
        for (int round = 0; fitMesh && found.isPresent() && round < MAX_REFINEMENTS; round++) {
            Solution coarse = found.get();
            Mesh finer = mesh.refined(
                    cell -> coarse.meshError(cell) > MESH_TOLERANCE,
                    coarse.tail(0) > TAIL_TOLERANCE,
                    coarse.tail(mesh.cells()) > TAIL_TOLERANCE);
            if (finer.cells() == mesh.cells() || finer.cells() > MAX_CELLS) {
                break;
            }
            Optional<Solution> fine = continueFrom(coarse, system, finer, tolerance);
            if (fine.isEmpty()) {
                break;
            }
            found = fine;
            mesh = finer;
            checkMemory();
        }
        return found;
    }

    private Optional<Solution> continueFrom(Solution start, MomentSystem system, Mesh on, double tolerance) {
        return Newton.solve(
                new Equations(system, on), x -> system.raise(start.basis, start.at(x)), tolerance, pool, progress);
    }

    private ShockException failure(String where) {
        return new ShockException(subject(setting) + " did not converge at " + where + "; " + advice(setting));
    }

    static String subject(Setting setting) {
        return "the shock at Mach "
                + BigDecimal.valueOf(setting.spec.mach()).stripTrailingZeros().toPlainString();
    }

    static String advice(Setting setting) {
        int higher = Math.min(Orders.advised(setting.spec.order(), Double.NaN), Basis.MAX_ORDER);
        return (higher > setting.spec.order() ? "raise the order, say to " + higher + ", or " : "")
                + "lower the Mach number"
                + (setting.jump.heaviest() > 2 ? "; a small share of a heavy gas needs the highest orders" : "");
    }

    /** The largest error that the mesh and the domain show. */
    private static double meshError(Solution solution) {
        int cells = solution.mesh.cells();
        return IntStream.range(0, cells)
                .mapToDouble(solution::meshError)
                .reduce(Math.max(solution.tail(0), solution.tail(cells)), Math::max);
    }
}
