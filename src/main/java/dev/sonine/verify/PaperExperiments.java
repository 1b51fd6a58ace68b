package dev.sonine.verify;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.CaseDocument;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.collision.OperatorSpec;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import dev.sonine.io.text.Resources;
import dev.sonine.run.ExactSolution;
import dev.sonine.run.Trajectory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hipparchus.util.MathArrays;

/**
 * The four experiments of Kitzler and Schöberl, run from the case files in examples/, against their published figures.
 */
final class PaperExperiments {
    private static final double BKW_TOLERANCE = 0.005;

    /** How far above the paper's error ours may be. */
    private static final double MARGIN = 1.25;

    /** At N = 8 the pipeline's cut at degree N, not the space, sets the error. */
    private static final double PIPELINE_ERROR = 1e-3;

    private static final String PAPER_METHOD = "method.name=paper";

    /** The paper's largest error among six moments over time, by order. */
    private static final Map<Integer, Double> MAXWELL_ERRORS = Map.of(8, 9.7203e-5, 12, 5.2053e-7, 16, 2.9164e-9);

    private static final Map<Integer, Double> HARD_SPHERE_ERRORS =
            Map.of(8, 2.8914e-4, 12, 2.4764e-5, 16, 2.7523e-6, 20, 2.3021e-7);

    private final Function<OperatorSpec, CollisionOperator> operators;
    private final Scorecard card;
    private final boolean full;

    PaperExperiments(Function<OperatorSpec, CollisionOperator> operators, Scorecard card, boolean full) {
        this.operators = operators;
        this.card = card;
        this.full = full;
    }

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

    /** The paper's errors here come from projecting the start by quadrature; ours are those of the time step. */
    void maxwellMolecules() {
        card.section("2. Maxwell molecules: largest error of P and q against their closed forms", "paper");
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
        card.atMost("N = 8, paper's pipeline", published(MAXWELL_ERRORS, 8), error, 1e-10);
        for (int order : List.of(8, 12, 16)) {
            error = largestError(states(example("maxwell-molecules", "basis.order=" + order)), closedForm);
            card.atMost("N = " + order + ", exact operator", published(MAXWELL_ERRORS, order), error, 1e-10);
        }
    }

    /** The paper does not say by what quadrature it projected its start, so its errors are bounds here, not targets. */
    void hardSpheres() {
        card.section("3. Hard spheres: largest error of P and q against a run at N = 22", "paper");
        Map<Double, Distribution> reference = states(example("hard-spheres", "basis.order=22"));
        DoubleFunction<double[]> expected = time -> moments(Objects.requireNonNull(reference.get(time)));
        double error = largestError(states(example("hard-spheres", "basis.order=8", PAPER_METHOD)), expected);
        card.atMost("N = 8, paper's pipeline", published(HARD_SPHERE_ERRORS, 8), error, PIPELINE_ERROR);
        for (int order : full ? List.of(8, 12, 16, 20) : List.of(8, 12, 16)) {
            double paper = published(HARD_SPHERE_ERRORS, order);
            error = largestError(states(example("hard-spheres", "basis.order=" + order)), expected);
            card.atMost("N = " + order + ", exact operator", paper, error, MARGIN * paper);
        }
    }

    /** The paper only plots this one, so the figures to match are those of an independent implementation. */
    void argon() {
        card.section("4. Argon kernel: largest error of P and q against a stored run at N = 12", "paper");
        Map<Double, double[]> stored = table("beams-argon-12.csv").stream()
                .collect(Collectors.toMap(row -> row[0], row -> Arrays.copyOfRange(row, 1, 7)));
        DoubleFunction<double[]> expected = time -> Objects.requireNonNull(stored.get(time));
        String outputs = "time.output_every=0.5";
        double error = largestError(states(example("argon-kernel", outputs, "basis.order=8", PAPER_METHOD)), expected);
        card.atMost("N = 8, paper's pipeline", Double.NaN, error, PIPELINE_ERROR);
        card.atMost(
                "N = 12, exact operator",
                Double.NaN,
                largestError(states(example("argon-kernel", outputs)), expected),
                1e-8);
    }

    private static double published(Map<Integer, Double> errors, int order) {
        return errors.getOrDefault(order, Double.NaN);
    }

    private static Case example(String name, String... overrides) {
        String file = "examples/" + name + ".toml";
        return Case.read(
                new CaseDocument(Path.of(file), Resources.text(PaperExperiments.class, file), List.of(overrides)),
                Case.Needs.TIME);
    }

    private static List<double[]> table(String resource) {
        return Resources.text(PaperExperiments.class, resource)
                .lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private Map<Double, Distribution> states(Case run) {
        Map<Double, Distribution> states = new TreeMap<>();
        try (CollisionOperator operator = operators.apply(run.spec())) {
            Trajectory.follow(run, operator, (f, time) -> states.put(time, f));
        }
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
