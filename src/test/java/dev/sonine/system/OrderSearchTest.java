package dev.sonine.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sonine.collision.SolverException;
import dev.sonine.system.OrderSearch.Found;
import dev.sonine.system.OrderSearch.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class OrderSearchTest {
    private final List<Integer> tried = new ArrayList<>();
    private final List<String> told = new ArrayList<>();

    private Found<Integer> trials(int freeUpTo, IntFunction<Trial<Integer>> solver) {
        return new OrderSearch(1e-4, 8, 64, freeUpTo, told::add).run(order -> {
            tried.add(order);
            return solver.apply(order);
        });
    }

    private Found<Integer> search(IntToDoubleFunction estimate) {
        return trials(0, order -> new Trial<>(order, estimate.applyAsDouble(order)));
    }

    private static SolverException failure(int order) {
        return new SolverException("no result at " + order) {};
    }

    @Test
    void itTakesTheFirstOrderWithinTheToleranceAndTellsOfTheOthers() {
        assertThat(search(order -> 0.3 * Math.pow(10, -order / 4.0))).isEqualTo(new Found<>(16, 16, ""));
        assertThat(told)
                .containsExactly(
                        "Order 8 misses basis.tolerance with 0.0030, so order 12 is tried",
                        "Order 12 misses basis.tolerance with 0.00030, so order 16 is tried");
    }

    @Test
    void aLuckyEstimateDoesNotEndIt() {
        assertThat(search(order -> order == 8 ? 2e-4 : order < 20 ? 1e-3 : 5e-5).order())
                .isEqualTo(20);
    }

    @Test
    void itKeepsTheBestAfterThreeThatAreNoBetter() {
        assertThat(search(order -> order == 12 ? 1e-3 : 1e-2))
                .isEqualTo(new Found<>(12, 12, "the orders up to 24 do no better"));
    }

    @Test
    void itGivesUpOnACrawl() {
        assertThat(search(order -> 0.1 / Math.sqrt(order)).shortfall()).contains("too slowly");
        assertThat(tried).containsExactly(8, 12, 16);
    }

    @Test
    void itFollowsACrawlThatWillArrive() {
        assertThat(search(order -> 1e-4 * Math.sqrt(30.0 / order)).order()).isEqualTo(32);
    }

    @Test
    void itGoesOnShortOfTheToleranceWhileMuchIsToBeGained() {
        assertThat(search(order -> 1e9 * Math.pow(10, -order / 5.0)))
                .isEqualTo(new Found<>(64, 64, "the search ends at order 64"));
    }

    @Test
    void ordersThatAreFreeAreAllTried() {
        assertThat(trials(64, order -> new Trial<>(order, order < 48 ? 0.1 : 1e-5))
                        .order())
                .isEqualTo(48);
    }

    @Test
    void aTrialThatGetsFurtherIsBetterButNeverWithinTheTolerance() {
        assertThat(trials(0, order -> new Trial<>(order, 1e-6 * order, Math.min(order, 28), false))
                        .order())
                .isEqualTo(28);
        assertThat(tried.getLast()).isEqualTo(40);
    }

    @Test
    void aSolverMayEndIt() {
        trials(0, order -> new Trial<>(order, 1.0 / order, Double.POSITIVE_INFINITY, order == 12));
        assertThat(tried).containsExactly(8, 12);
    }

    @Test
    void anOrderThatFailsIsSkippedAndOneThatDoesNotFitEndsIt() {
        Found<Integer> found = search(order -> switch (order) {
            case 8 -> throw failure(order);
            case 12 -> 0.01;
            default -> throw new IllegalArgumentException("too large");
        });
        assertThat(found).isEqualTo(new Found<>(12, 12, "order 16 cannot be used: too large"));
        assertThat(told).first().isEqualTo("Order 8 fails, so order 12 is tried");
    }

    @Test
    void withNoResultTheLastFailureIsPassedOn() {
        assertThatThrownBy(() -> search(order -> {
                    throw failure(order);
                }))
                .hasMessage("no result at 16");
        assertThatIllegalArgumentException().isThrownBy(() -> new OrderSearch(Double.NaN, 64));
    }
}
