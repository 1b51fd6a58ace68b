package dev.sonine.scattering;

import static dev.sonine.scattering.EnergyTable.MAX_L;
import static dev.sonine.scattering.LegendreFit.POINTS;
import static dev.sonine.scattering.LegendreFit.RULE;

import java.io.Serial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Tabulates a potential's classical cross-sections on adaptive panels in ln E. The panels halve from a fixed lattice,
 * so tables over different ranges agree exactly where they overlap, and share their work.
 */
public final class PotentialScattering {
    private static final double WIDEST_PANEL = 3;
    private static final int MAX_DEPTH = 6;

    /** A potential that is too rough for one tolerance, as a table with few digits is, gets the next. */
    private static final double[] TOLERANCES = {1e-6, 3e-5, 1e-3};

    /** At one energy. A smooth potential needs under half of this. */
    private static final int MOST_WORK = 5000;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Panel(double from, double to, double[][] seriesByL) {}

    private final PotentialScan scan;
    private final Map<Integer, List<Panel>> finished = new HashMap<>();

    /** The length is any distance within a few decades of the molecule's size. */
    public PotentialScattering(DoubleUnaryOperator potential, double length) {
        scan = new PotentialScan(potential, length);
    }

    /** The potential's highest value. */
    public double coreHeight() {
        return scan.energies[0];
    }

    public synchronized EnergyTable table(double lowestEnergy, double highestEnergy) {
        List<Panel> panels = new ArrayList<>();
        double last = StrictMath.log(highestEnergy) / WIDEST_PANEL;
        for (int i = (int) Math.floor(StrictMath.log(lowestEnergy) / WIDEST_PANEL); i <= last; i++) {
            panels.addAll(finished.computeIfAbsent(i, at -> fit(at * WIDEST_PANEL, (at + 1) * WIDEST_PANEL, 0, 0)));
        }
        double[] edges = new double[panels.size() + 1];
        Arrays.setAll(edges, i -> i == 0 ? panels.getFirst().from : panels.get(i - 1).to);
        return new Table(edges, panels.stream().map(Panel::seriesByL).toArray(double[][][]::new));
    }

    private List<Panel> fit(double from, double to, int depth, int roughness) {
        double half = (to - from) / 2;
        double tolerance = TOLERANCES[roughness];
        int mostWork = roughness + 1 < TOLERANCES.length ? MOST_WORK : Integer.MAX_VALUE;
        double[][] series = new double[MAX_L + 1][POINTS];
        for (int i = 0; i < POINTS; i++) {
            double energy = StrictMath.exp(from + half * (1 + RULE.node(i)));
            Optional<double[]> values = ImpactIntegral.crossSections(scan, energy, tolerance, mostWork);
            if (values.isEmpty()) {
                return fit(from, to, depth, roughness + 1);
            }
            for (int l = 0; l <= MAX_L; l++) {
                series[l][i] = values.get()[l];
            }
        }
        boolean resolved = true;
        for (int l = 0; l <= MAX_L; l++) {
            series[l] = LegendreFit.series(series[l]);
            // A high l ripples with the energy, and matters little.
            resolved &= l == 0 || LegendreFit.tail(series[l]) * half <= 3 * tolerance * l * l * l * series[l][0];
        }
        if (resolved || depth == MAX_DEPTH) {
            return List.of(new Panel(from, to, series));
        }
        List<Panel> panels = new ArrayList<>(fit(from, from + half, depth + 1, roughness));
        panels.addAll(fit(from + half, to, depth + 1, roughness));
        return panels;
    }

    private static final class Table implements EnergyTable {
        @Serial
        private static final long serialVersionUID = 1;

        private final double[] edges;
        private final double[][][] series;

        Table(double[] edges, double[][][] series) {
            this.edges = edges;
            this.series = series;
        }

        @Override
        public double crossSection(int l, double energy) {
            double log = Math.clamp(StrictMath.log(energy), edges[0], edges[series.length]);
            int found = Arrays.binarySearch(edges, log);
            int panel = Math.clamp(found < 0 ? -found - 2 : found, 0, series.length - 1);
            return LegendreFit.value(
                    series[panel][l], 2 * (log - edges[panel]) / (edges[panel + 1] - edges[panel]) - 1);
        }

        @Override
        public double[] knots() {
            return Arrays.stream(edges).map(StrictMath::exp).toArray();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Table table
                    && Arrays.equals(edges, table.edges)
                    && Arrays.deepEquals(series, table.series);
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(edges) + Arrays.hashCode(series[0][2]);
        }
    }
}
