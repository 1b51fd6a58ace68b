package dev.sonine.transform;

import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.polynomial.SphericalFunctions;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Products;
import dev.sonine.simd.Schedule;
import dev.sonine.simd.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Spherical harmonics ↔ values on a {@link SphereGrid}, one angle at a time, for all its inputs or outputs at once.
 * They are the columns of each product, which is cut into panels because a function has no harmonic above its number.
 * The zeros that remain inside a panel are places that nothing ever writes to.
 */
public final class SphereTransform {
    /** The first Fourier mode of each symmetry class: even cosines, odd cosines, even sines, odd sines. */
    private static final int[] FIRST_MODE = {0, 2, 5, 3};

    private final SphereGrid grid;
    private final Allocator panels;

    /** By the lowest l, as m and {@code l - m}. */
    private final Matrix[][] latitudeValues;

    private final Matrix[][] latitudeWeights;

    /** By symmetry class. */
    private final Matrix[] longitudeValues = new Matrix[4];

    private final Matrix[] longitudeWeights = new Matrix[4];

    /** By block and band. */
    private final Schedule[][] toLatitudes;

    private final Schedule[][] fromLatitudes;

    /** For ring 0. */
    private final Schedule toLongitudes;

    private final Schedule fromLongitudes;

    public SphereTransform(SphereGrid grid, Allocator panels) {
        this.grid = grid;
        this.panels = panels;
        latitudeValues = new Matrix[grid.maxL + 1][2];
        latitudeWeights = new Matrix[grid.maxL + 1][2];
        GaussRule rule = OrthonormalFamily.legendre().gaussRule(grid.latitudes);
        for (int m = 0; m <= grid.maxL; m++) {
            buildLatitudes(m, rule);
        }
        int nodes = grid.quadrantNodes();
        for (int symmetry = 0; symmetry < 4; symmetry++) {
            int first = FIRST_MODE[symmetry];
            Matrix values = Matrix.of(nodes, modesUpTo(symmetry, grid.maxL), (node, row) -> {
                int m = first / 2 + 2 * row;
                return SphericalFunctions.azimuthal(Math.max(0, 2 * m - 1 + first % 2), 2 * node + 1, 4 * nodes);
            });
            longitudeValues[symmetry] = values;
            longitudeWeights[symmetry] =
                    Matrix.of(values.columns(), nodes, (row, node) -> values.get(node, row) * Math.PI / (2 * nodes));
        }
        toLatitudes = new Schedule[grid.blocks()][grid.bands()];
        fromLatitudes = new Schedule[grid.blocks()][grid.bands()];
        IntStream.range(0, grid.blocks()).forEach(block -> {
            Arrays.setAll(
                    toLatitudes[block], band -> Schedule.record(panels, work -> planToLatitudes(work, block, band)));
            Arrays.setAll(
                    fromLatitudes[block],
                    band -> Schedule.record(panels, work -> planFromLatitudes(work, block, band)));
        });
        toLongitudes = Schedule.record(panels, this::planToLongitudes);
        fromLongitudes = Schedule.record(panels, this::planFromLongitudes);
    }

    public void toLatitudes(Vectors work, int block, int band) {
        work.run(toLatitudes[block][band], 0, 0);
    }

    public void toLongitudes(Vectors work, int ring) {
        work.run(toLongitudes, ring * grid.ringInputStride, 0);
    }

    public void fromLongitudes(Vectors work, int ring) {
        work.run(fromLongitudes, 0, ring * grid.outputRow);
    }

    public void fromLatitudes(Vectors work, int block, int band) {
        work.run(fromLatitudes[block][band], 0, 0);
    }

    private void buildLatitudes(int m, GaussRule rule) {
        int rings = grid.halfLatitudes;
        int skipped = rule.size() - rings;
        double[][] polar = new double[rings][];
        Arrays.setAll(polar, ring -> SphericalFunctions.polar(m, grid.maxL, rule.node(skipped + ring)));
        for (int offset = 0; offset < 2; offset++) {
            int first = m + offset;
            Matrix values = Matrix.of(rings, (grid.maxL - first + 2) / 2, (ring, row) -> polar[ring][first + 2 * row]);
            latitudeValues[m][offset] = values;
            // Every ring but the equator stands for its mirror image too.
            latitudeWeights[m][offset] = Matrix.of(
                    values.columns(),
                    rings,
                    (row, ring) -> values.get(ring, row)
                            * rule.weight(skipped + ring)
                            * (rule.node(skipped + ring) == 0 ? 1 : 2));
        }
    }

    private int modesUpTo(int symmetry, int m) {
        return (Math.min(m, grid.maxL) - FIRST_MODE[symmetry] / 2 + 2) / 2;
    }

    private static int ringMode(int mu) {
        return mu == 0 ? 0 : mu + 1;
    }

    private void planToLatitudes(Products work, int block, int band) {
        int rings = grid.rings(block);
        for (int slot = 0; slot < grid.harmonics(band, grid.maxL); slot++) {
            int mu = grid.firstMu(band) + slot;
            int m = SphericalFunctions.order(mu);
            for (int l = m; l <= Math.min(m + 1, grid.maxL); l++) {
                Matrix matrix = latitudeValues[m][l - m];
                int corner = matrix.corner(grid.firstRing(block), 0);
                int from = grid.harmonicInput(l) + slot * grid.harmonicInputStride();
                int to = grid.ringInput(0, ringMode(mu)) + l;
                int columns = (grid.inputs() - l + 1) / 2;
                for (int done = 0, width; done < columns; done += width) {
                    width = panels.nextPanel(columns - done);
                    int depth = Math.min(done + width, matrix.columns());
                    work.product(matrix, corner)
                            .size(rings, depth, width)
                            .from(from + done, 2 * grid.harmonicInputRow)
                            .into(to + 2 * done, grid.ringInputStride, 2);
                }
            }
        }
    }

    private void planToLongitudes(Products work) {
        int columns = grid.inputs();
        for (int done = 0, width; done < columns; done += width) {
            width = panels.nextPanel(columns - done);
            for (int symmetry = 0; symmetry < 4; symmetry++) {
                int depth = Math.max(1, modesUpTo(symmetry, done + width - 1));
                int from = grid.ringInput(0, FIRST_MODE[symmetry]) + done;
                int to = grid.nodeValues(0) + 4 * done + symmetry;
                work.product(longitudeValues[symmetry])
                        .size(grid.quadrantNodes(), depth, width)
                        .from(from, 4 * columns)
                        .into(to, grid.nodeValuesStride, 4);
            }
        }
    }

    private void planFromLongitudes(Products work) {
        int columns = grid.outputRow;
        for (int symmetry = 0; symmetry < 4; symmetry++) {
            int from = grid.nodeProducts(0, 0) + symmetry * grid.classStride();
            int to = grid.ringOutput(0, FIRST_MODE[symmetry]);
            for (int done = 0, width; done < columns; done += width) {
                width = panels.nextPanel(columns - done);
                int rows = modesUpTo(symmetry, highestOutput(done, width));
                work.product(longitudeWeights[symmetry])
                        .size(rows, grid.quadrantNodes(), width)
                        .from(from + done, grid.nodeProductsStride)
                        .into(to + done, 4 * grid.ringOutputModeStride, 1);
            }
        }
    }

    /** The highest J in a panel of a row that holds the even outputs, then the odd ones. */
    private int highestOutput(int first, int width) {
        int last = first + width - 1;
        int evens = grid.outputs(0);
        return first >= evens ? 2 * (last - evens) + 1 : 2 * last;
    }

    private void planFromLatitudes(Products work, int block, int band) {
        int rings = grid.rings(block);
        int lStride = 2 * grid.harmonicOutputLStride;
        int outputStride = grid.harmonicOutputStride();
        for (int slot = 0; slot < grid.harmonics(band, grid.maxL); slot++) {
            int mu = grid.firstMu(band) + slot;
            int m = SphericalFunctions.order(mu);
            for (int l = m; l <= Math.min(m + 1, grid.maxL); l++) {
                Matrix matrix = latitudeWeights[m][l - m];
                int corner = matrix.corner(0, grid.firstRing(block));
                int from = grid.ringOutput(0, ringMode(mu)) + l % 2 * grid.outputs(0) + l / 2;
                int to = grid.harmonicOutput(l) + slot;
                int columns = grid.outputsFrom(l);
                for (int done = 0, width; done < columns; done += width) {
                    width = panels.nextPanel(columns - done);
                    int rows = Math.min(done + width, matrix.rows());
                    work.product(matrix, corner)
                            .size(rows, rings, width)
                            .from(from + done, grid.outputRow)
                            .into(to + done * outputStride, lStride, outputStride);
                }
            }
        }
    }
}
