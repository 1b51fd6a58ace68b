package dev.sonine.grid;

import dev.sonine.algorithm.batch.BatchEvaluator;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.polynomial.GaussianMeans;
import dev.sonine.polynomial.RotationalModes;
import java.util.Arrays;
import java.util.stream.IntStream;

/** {@code r(δ) = q(c_M + δ) − q(c_M)} at unit density, for a cell in each lane. One thread uses it at a time. */
final class LaneRates {
    private final GridPlan plan;
    private final BatchEvaluator evaluator;
    private final BatchEvaluator spherical;
    private final Basis[] spheres;

    /** By lane: {@code c_M} and {@code q(c_M)}. */
    private final double[][] maxwellians;

    private final double[][] drifts;

    /** For each mode of even degrees in the full basis: its position, and its three degrees. */
    private final int[] evenModes;

    private final double[] means;
    private final double[] full;

    LaneRates(GridPlan plan) {
        this.plan = plan;
        evaluator = plan.batch.newEvaluator();
        spherical = plan.sphericalBatch.newEvaluator();
        spheres = Arrays.stream(plan.species)
                .map(a -> a.basis().with(Symmetry.SPHERE))
                .toArray(Basis[]::new);
        maxwellians = new double[plan.allocator.lanes()][plan.stateSize];
        drifts = new double[plan.allocator.lanes()][plan.stateSize];
        Basis basis = Basis.of(plan.order);
        evenModes = IntStream.range(0, basis.size())
                .filter(i -> (basis.degree(i, 0) | basis.degree(i, 1) | basis.degree(i, 2)) % 2 == 0)
                .flatMap(i -> IntStream.of(i, basis.degree(i, 0), basis.degree(i, 1), basis.degree(i, 2)))
                .toArray();
        means = new double[plan.order + 1];
        full = new double
                [Arrays.stream(spheres).mapToInt(own -> own.full().size()).max().orElseThrow()];
    }

    /** Takes the cells, which must be on one rung. */
    void begin(Cell[] cells, int lanes) {
        boolean anyDrifts = false;
        for (int lane = 0; lane < lanes; lane++) {
            double[] sphere = spherical.prepare(lane, cells[lane].frame);
            for (int a = 0, at = 0; a < spheres.length; at += spheres[a++].size()) {
                Species species = plan.species[a];
                fillMaxwellian(cells[lane], species);
                species.basis().restrict(full, 0, maxwellians[lane], species.stateOffset());
                spheres[a].restrict(full, 0, sphere, at);
            }
            anyDrifts |= drifts(cells[lane]);
            Arrays.fill(drifts[lane], 0);
        }
        if (anyDrifts) {
            spherical.evaluate(plan.rung(cells[0].rung).ofMaxwellians(), lanes);
        }
        for (int lane = 0; lane < lanes; lane++) {
            for (int a = 0, at = 0; a < spheres.length && drifts(cells[lane]); at += spheres[a++].size()) {
                spheres[a].expand(spherical.rates(lane), at, full, 0);
                plan.species[a].basis().restrict(full, 0, drifts[lane], plan.species[a].stateOffset());
            }
        }
    }

    /** In a frame of another temperature a Maxwellian's expansion is cut short, and then is not quite at rest. */
    private static boolean drifts(Cell cell) {
        return cell.frame != cell.temperature;
    }

    private void fillMaxwellian(Cell cell, Species species) {
        Arrays.fill(full, 0);
        double ratio = cell.temperature / cell.frame;
        GaussianMeans.fill(0, ratio / 2, AxisFunctions.FIRST, means);
        Basis basis = species.basis().full();
        int a = species.number();
        for (int layer = 0; layer < species.arrays() && cell.holds(species); layer++) {
            double factor = cell.fractions[a]
                    * (species.rotation().activeDegrees() > 0
                            ? RotationalModes.rescaled(species.rotation().degrees(), layer, 0, ratio)
                            : plan.layers[a].mean(layer, cell.rotationalMeans[a], cell.frame));
            int start = basis.layerStart(layer);
            int size = basis.layerSize(layer);
            for (int at = 0; at < evenModes.length && evenModes[at] < size; at += 4) {
                full[start + evenModes[at]] =
                        factor * means[evenModes[at + 1]] * means[evenModes[at + 2]] * means[evenModes[at + 3]];
            }
        }
    }

    /** Writes r for each cell's departure, plus a change of it. The rates may take the changes' place. */
    void evaluate(Cell[] cells, int lanes, double[][] changes, double[][] rates) {
        for (int lane = 0; lane < lanes; lane++) {
            double[] state = evaluator.prepare(lane, cells[lane].frame);
            double[] departure = cells[lane].departure;
            for (int i = 0; i < state.length; i++) {
                state[i] = maxwellians[lane][i] + (departure[i] + changes[lane][i]);
            }
        }
        evaluator.evaluate(plan.rung(cells[0].rung).rates(), lanes);
        for (int lane = 0; lane < lanes; lane++) {
            double[] own = evaluator.rates(lane);
            for (int i = 0; i < own.length; i++) {
                rates[lane][i] = own[i] - drifts[lane][i];
            }
        }
    }
}
