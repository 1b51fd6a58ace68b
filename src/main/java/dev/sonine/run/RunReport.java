package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.collision.CollisionMethod;
import dev.sonine.report.Axis;
import dev.sonine.report.Curve;
import dev.sonine.report.Page;
import dev.sonine.report.Picture;
import dev.sonine.report.Plot;
import dev.sonine.report.Views;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers what the report shows of a run. */
final class RunReport {
    private static final List<String> AXES = List.of("1", "2", "3");
    private static final List<String> DIAGONAL = List.of("11", "22", "33");
    private static final List<String> PAIRS = List.of("11", "22", "33", "12", "13", "23");

    private final Case run;
    private final MomentColumns columns;
    private final History history;
    private final Map<String, Object> record;
    private final Axis time;
    private final double[] times;
    private final List<Map<String, Double>> exact;

    /** A column of moments.csv, and its name in a legend. */
    private record Column(String name, String words) {}

    /** @param record the content of run.json */
    RunReport(Case run, MomentColumns columns, History history, Map<String, Object> record) {
        this.run = run;
        this.columns = columns;
        this.history = history;
        this.record = record;
        Axis linear = new Axis("Time", unit("s"));
        time = history.spansDecades() ? linear.logarithmic() : linear;
        times = history.plotted("t");
        exact = Arrays.stream(times).mapToObj(columns::exactValues).toList();
    }

    /** @param pictures by species */
    Page page(Account account, List<List<Picture>> pictures) {
        String status = recorded("status").toString();
        return account.page(
                facts(),
                status.startsWith("failed") ? List.of(status) : List.of(),
                Optional.of(new Views(
                        time,
                        "t",
                        unit("m/s"),
                        unit("s³/m⁶"),
                        run.start().present().stream()
                                .map(a -> species(a, pictures.get(a)))
                                .toList())),
                panels(),
                record);
    }

    private String unit(String si) {
        return run.units().isSi() ? si : Axis.REDUCED;
    }

    private Object recorded(String key) {
        return Objects.requireNonNull(record.get(key), key);
    }

    private List<String> facts() {
        return List.of(
                (run.spec().method() instanceof CollisionMethod.Exact ? "exact" : "paper") + " method, "
                        + run.spec().basis(),
                "mean collision time " + time.show((Double) recorded("mean_collision_time")),
                recorded("status").toString().replaceFirst("(?s):.*", ""));
    }

    private Views.Species species(int index, List<Picture> pictures) {
        List<Views.Limit> end =
                Trajectory.ends(run).map(ends -> new Views.Limit("final Maxwellian", ends.get(index))).stream()
                        .toList();
        Optional<Views.Exact> bkw = columns.bkw()
                .map(solution -> (t, v) ->
                        solution.bkwValues(t, new double[] {v[0]}, new double[] {v[1]}, new double[] {v[2]})[0]);
        return new Views.Species(run.isMixture() ? run.mixture().label(index) : "", pictures, end, bkw);
    }

    private List<Page.Panel> panels() {
        List<Page.Panel> panels = new ArrayList<>();
        if (run.isMixture()) {
            panels.addAll(speciesPanels());
        }
        List<Plot> moments = new ArrayList<>(List.of(
                moment(
                        "Temperature",
                        "K",
                        Stream.concat(
                                        components("T", DIAGONAL).stream(),
                                        Stream.of(new Column(MomentColumns.ROTATION, "rotation")))
                                .toList()),
                moment("Stress", "Pa", components("stress", PAIRS)),
                moment("Heat flux", "W/m²", components("heat_flux", AXES)),
                moment("Momentum flux", "m⁻¹ s⁻²", components("P", PAIRS)),
                moment("Energy flux", "s⁻³", components("q", AXES)),
                moment("Fourth moment", "m/s⁴", List.of(new Column("m4", "fourth moment")))));
        if (columns.bkw().isPresent()) {
            // Only the fourth moment changes in the BKW solution.
            moments.addFirst(moments.removeLast());
        }
        panels.add(new Page.Panel(moments));
        panels.add(Page.Panel.of(moment("Entropy", "m⁻³", List.of(new Column("entropy", "entropy")))));
        panels.add(error(
                "Resolution and equilibrium",
                new Axis("Relative size", ""),
                new Column("tail", "tail of the spectrum"),
                new Column("negativity", "negative part of f"),
                new Column("equilibrium_distance", "distance from equilibrium")));
        if (history.names().contains("l2_error")) {
            panels.add(error(
                    "Error against the BKW solution",
                    new Axis("Error of f", unit("")),
                    new Column("l2_error", "L² norm"),
                    new Column("max_error", "largest")));
        }
        if (history.names().contains(MomentColumns.ERROR_ESTIMATE)) {
            panels.add(error(
                    "Error estimate",
                    new Axis("Relative error of the moments", ""),
                    bySpecies(MomentColumns.ERROR_ESTIMATE, "against order " + record.get("companion_order"))
                            .toArray(Column[]::new)));
        }
        List<String> conserved = List.of("mass", "momentum", "energy");
        List<Curve> drifts = IntStream.range(0, history.isClosed() ? 3 : 1)
                .mapToObj(quantity -> Curve.line(conserved.get(quantity), times, history.plottedDrift(quantity)))
                .toList();
        panels.add(Page.Panel.of(new Plot("Conservation", time, new Axis("Relative drift", ""), drifts)));
        return panels;
    }

    /** Plots that compare the species. */
    private List<Page.Panel> speciesPanels() {
        List<Plot> temperatures =
                new ArrayList<>(List.of(compared("Temperature of each gas", "Temperature", "K", "T")));
        if (run.mixture().hasMolecules()) {
            temperatures.add(
                    compared("Rotational temperature of each gas", "Temperature", "K", MomentColumns.ROTATION));
        }
        List<Plot> motions = new ArrayList<>();
        for (String axis : AXES) {
            temperatures.add(compared("Temperature " + direction(axis), "Temperature", "K", "T" + axis + axis));
            motions.add(compared("Velocity " + direction(axis), "Mean velocity", "m/s", "V" + axis));
        }
        AXES.forEach(
                axis -> motions.add(compared("Heat flux " + direction(axis), "Heat flux", "W/m²", "heat_flux" + axis)));
        Axis relative = new Axis("Relative size", "");
        List<Plot> resolution = Stream.of(
                        new Column("equilibrium_distance", "Each gas's distance from equilibrium"),
                        new Column("tail", "Tail of each gas's spectrum"),
                        new Column("negativity", "Negative part of each gas"))
                .map(column ->
                        new Plot(column.words(), time, relative.logarithmic(), curves(bySpecies(column.name(), ""))))
                .toList();
        return List.of(new Page.Panel(temperatures), new Page.Panel(motions), new Page.Panel(resolution));
    }

    private Plot compared(String title, String quantity, String siUnit, String name) {
        List<Curve> curves = curves(bySpecies(name, ""));
        curves.add(new Curve("whole gas", Curve.Style.REFERENCE, times, history.plotted(name)));
        return new Plot(title, time, new Axis(quantity, unit(siUnit)), curves);
    }

    /** A column of each species that is present. In a mixture its words follow the label. */
    private List<Column> bySpecies(String name, String words) {
        return run.start().present().stream()
                .map(a -> new Column(
                        MomentColumns.of(run.mixture(), a, name),
                        ((run.isMixture() ? run.mixture().label(a) : "") + " " + words).strip()))
                .toList();
    }

    private static List<Column> components(String stem, List<String> indices) {
        return indices.stream()
                .map(index -> new Column(stem + index, direction(index)))
                .toList();
    }

    private static String direction(String index) {
        List<String> velocities = index.chars()
                .distinct()
                .mapToObj(digit -> "v" + "₁₂₃".charAt(digit - '1'))
                .toList();
        return (velocities.size() == 1 ? "along " : "shear ") + String.join("", velocities);
    }

    private Plot moment(String quantity, String siUnit, List<Column> shown) {
        return new Plot(quantity, time, new Axis(quantity, unit(siUnit)), curves(shown));
    }

    private Page.Panel error(String title, Axis axis, Column... shown) {
        return Page.Panel.of(new Plot(title, time, axis.logarithmic(), curves(List.of(shown))));
    }

    private List<Curve> curves(List<Column> shown) {
        List<Curve> curves = new ArrayList<>();
        for (Column column : shown) {
            if (history.names().contains(column.name())) {
                curves.add(Curve.line(column.words(), times, history.plotted(column.name())));
            }
            if (exact.getFirst().containsKey(column.name())) {
                double[] values = exact.stream()
                        .mapToDouble(row -> row.getOrDefault(column.name(), Double.NaN))
                        .toArray();
                curves.add(new Curve(column.words() + ", exact", Curve.Style.EXACT, times, values));
            }
        }
        return curves;
    }
}
