package dev.sonine.verify;

import static dev.sonine.verify.ReferenceTable.table;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.toml.CaseDocument;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import dev.sonine.run.ExactSolution;
import dev.sonine.run.Trajectory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The four experiments of Kitzler and Schöberl, run from the case files in examples/, against their published figures.
 */
record PaperExperiments(@Nullable ForkJoinPool pool, Scorecard card, boolean full) {
    private static final double BKW_TOLERANCE = 0.005;

    private static final double HARD_SPHERE_TOLERANCE = 0.1;

    private static final String PAPER_METHOD = "method.name=paper";

    /** The stored runs are good to 1e-9. */
    private static final double STORED_TOLERANCE = 1e-8;

    /** The paper's largest error among six moments over time, by order. */
    private static final Map<Integer, Double> HARD_SPHERE_ERRORS = new TreeMap<>(Map.of(8, 2.8914e-4, 12, 2.4764e-5));

    void bkw() {
        card.section("1. BKW: L2 error at t = 8.4, and the whole curve", "paper");
        List<double[]> published = table("paper-bkw.csv");
        for (int order : full ? List.of(8, 12, 16, 24) : List.of(8, 12)) {
            for (int nodes : List.of((3 * order + 2) / 2, 3 * order / 4, order / 2)) {
                Case run = example("bkw", "basis.order=" + order, "method.vbar_nodes=" + nodes, "time.end=8.4");
                ExactSolution exact = ExactSolution.of(run).orElseThrow();
                TreeMap<Double, Double> errors = new TreeMap<>();
                states(run).forEach((time, f) -> errors.put(time, exact.bkwErrors(f, time)[0]));
                List<double[]> curve = published.stream()
                        .filter(row -> row[0] == order && row[1] == nodes)
                        .toList();
                double worst = curve.stream()
                        .mapToDouble(row -> Math.abs(errors.getOrDefault(row[2], Double.NaN) / row[3] - 1))
                        .max()
                        .orElseThrow();
                String rule =
                        String.format(Locale.ROOT, "within %.3f %%, allowed %.1f %%", 100 * worst, 100 * BKW_TOLERANCE);
                card.check(
                        "N = " + order + ", " + nodes + " nodes",
                        curve.getLast()[3],
                        errors.lastEntry().getValue(),
                        rule,
                        worst <= BKW_TOLERANCE);
            }
        }
    }

    /** The paper's errors here come from projecting the start by quadrature, so they are no measure of ours. */
    void maxwellMolecules() {
        card.section("2. Maxwell molecules: largest error of P and q against their closed forms", "");
        DoubleFunction<double[]> closedForm = time -> {
            double decay = Math.exp(-time / 2);
            return new double[] {
                (7 * decay + 8) / 3,
                (11 - 2 * decay) / 3,
                (8 - 5 * decay) / 3,
                2 * decay,
                2 * decay,
                (43 - 4 * decay) / 6
            };
        };
        double error = largestError(states(example("maxwell-molecules", PAPER_METHOD)), closedForm);
        card.atMost("N = 8, paper's pipeline", error, 1e-10);
        for (int order : List.of(8, 12, 16)) {
            error = largestError(states(example("maxwell-molecules", "basis.order=" + order)), closedForm);
            card.atMost("N = " + order + ", exact operator", error, 1e-10);
        }
    }

    /**
     * The paper's errors come from the tensor space, N + 1 nodes and the inner degree 2N. They peak before t = 1.5,
     * between the rows of the stored run, so they are measured against ours at that order, which the stored one checks.
     */
    void hardSpheres() {
        card.section("3. Hard spheres: largest error of P and q against a stored run at N = 28", "paper");
        String times = "time={end=" + (full ? 6 : 1.5) + ", output_every=0.25, tolerance=1e-10}";
        Map<Double, Distribution> finest = states(example("hard-spheres", times, "basis.order=28"));
        Map<Double, Distribution> atStoredTimes = new TreeMap<>(finest);
        atStoredTimes.keySet().removeIf(time -> time % 0.5 != 0);
        double error = largestError(atStoredTimes, stored("beams-hard-spheres-28.csv"));
        card.atMost("N = 28, exact operator", error, STORED_TOLERANCE);
        DoubleFunction<double[]> expected = time -> moments(Objects.requireNonNull(finest.get(time)));
        HARD_SPHERE_ERRORS.forEach((order, paper) -> {
            Case run = example(
                    "hard-spheres",
                    times,
                    "time.tolerance=1e-7",
                    "basis.order=" + order,
                    "basis.space=tensor",
                    PAPER_METHOD,
                    "method.inner_degree=" + 2 * order);
            card.within(
                    "N = " + order + ", as in the paper",
                    paper,
                    largestError(states(run), expected),
                    HARD_SPHERE_TOLERANCE);
        });
    }

    /** The paper only plots this one, so the figures to match are those of an independent implementation. */
    void argon() {
        card.section("4. Argon kernel: largest error of P and q against a stored run at N = 12", "");
        double error =
                largestError(states(example("argon-kernel", "time.output_every=0.5")), stored("beams-argon-12.csv"));
        card.atMost("N = 12, exact operator", error, STORED_TOLERANCE);
    }

    /** By time, the six moments of a stored run. */
    private static DoubleFunction<double[]> stored(String resource) {
        Map<Double, double[]> rows =
                table(resource).stream().collect(Collectors.toMap(row -> row[0], row -> Arrays.copyOfRange(row, 1, 7)));
        return time -> Objects.requireNonNull(rows.get(time));
    }

    private static Case example(String name, String... overrides) {
        return Case.read(
                new CaseDocument(Path.of(Examples.path(name)), Examples.text(name), List.of(overrides)),
                Case.Needs.TIME);
    }

    private Map<Double, Distribution> states(Case run) {
        Map<Double, Distribution> states = new TreeMap<>();
        Trajectory.follow(run, pool, gas -> states.put(gas.time(), gas.species().getFirst()));
        return states;
    }

    /** P11, P22, P33, P12, q1 and q2. */
    private static double[] moments(Distribution f) {
        Moments m = f.moments();
        return new double[] {
            m.momentumFlux(0, 0),
            m.momentumFlux(1, 1),
            m.momentumFlux(2, 2),
            m.momentumFlux(0, 1),
            m.energyFlux(0),
            m.energyFlux(1)
        };
    }

    private static double largestError(Map<Double, Distribution> states, DoubleFunction<double[]> expected) {
        return states.entrySet().stream()
                .mapToDouble(state -> MathArrays.distanceInf(moments(state.getValue()), expected.apply(state.getKey())))
                .max()
                .orElseThrow();
    }
}
