package dev.sonine.transform;

import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.polynomial.SphericalFunctions;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import java.util.Arrays;

/**
 * Spherical harmonics ↔ values on a {@link SphereGrid}, one angle at a time, for all its inputs or outputs at once. They
 * are the columns of each product, which is cut into panels because a function has no harmonic above its number. The
 * zeros that remain inside a panel are places that nothing ever writes to.
 */
public final class SphereTransform {
    /** The first Fourier mode of each symmetry class: even cosines, odd cosines, even sines, odd sines. */
    private static final int[] FIRST_MODE = {0, 2, 5, 3};

    private final SphereGrid grid;
    private final Allocator panels;

    /** By the lowest l, as m and {@code l - m}. */
    private final Matrix[][] toLatitudes;

    private final Matrix[][] fromLatitudes;

    /** By symmetry class. */
    private final Matrix[] toLongitudes = new Matrix[4];

    private final Matrix[] fromLongitudes = new Matrix[4];

    public SphereTransform(SphereGrid grid, Allocator panels) {
        this.grid = grid;
        this.panels = panels;
        toLatitudes = new Matrix[grid.maxL + 1][2];
        fromLatitudes = new Matrix[grid.maxL + 1][2];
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
            toLongitudes[symmetry] = values;
            fromLongitudes[symmetry] =
                    Matrix.of(values.columns(), nodes, (row, node) -> values.get(node, row) * Math.PI / (2 * nodes));
        }
    }

    private void buildLatitudes(int m, GaussRule rule) {
        int rings = grid.halfLatitudes();
        int skipped = rule.size() - rings;
        double[][] polar = new double[rings][];
        Arrays.setAll(polar, ring -> SphericalFunctions.polar(m, grid.maxL, rule.node(skipped + ring)));
        for (int offset = 0; offset < 2; offset++) {
            int first = m + offset;
            Matrix values = Matrix.of(rings, (grid.maxL - first + 2) / 2, (ring, row) -> polar[ring][first + 2 * row]);
            toLatitudes[m][offset] = values;
            // Every ring but the equator stands for its mirror image too.
            fromLatitudes[m][offset] = Matrix.of(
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

    public void toLatitudes(Vectors work, int block) {
        int rings = grid.rings(block);
        for (int mu = 0; mu <= 2 * grid.maxL; mu++) {
            int m = SphericalFunctions.order(mu);
            for (int l = m; l <= Math.min(m + 1, grid.maxL); l++) {
                Matrix matrix = toLatitudes[m][l - m];
                int corner = matrix.corner(grid.firstRing(block), 0);
                int from = grid.harmonicInput(l) + mu * grid.harmonicInputStride();
                int to = grid.ringInput(0, ringMode(mu)) + l;
                int columns = (grid.inputs() - l + 1) / 2;
                for (int done = 0, width; done < columns; done += width) {
                    width = panels.nextPanel(columns - done);
                    int depth = Math.min(done + width, matrix.columns());
                    work.multiply(
                            matrix,
                            corner,
                            rings,
                            depth,
                            width,
                            work,
                            from + done,
                            2 * grid.harmonicInputRow(),
                            to + 2 * done,
                            grid.ringInputStride(),
                            2);
                }
            }
        }
    }

    public void toLongitudes(Vectors work, int ring) {
        int columns = grid.inputs();
        for (int done = 0, width; done < columns; done += width) {
            width = panels.nextPanel(columns - done);
            for (int symmetry = 0; symmetry < 4; symmetry++) {
                int depth = Math.max(1, modesUpTo(symmetry, done + width - 1));
                int from = grid.ringInput(ring, FIRST_MODE[symmetry]) + done;
                int to = grid.nodeValues(0) + 4 * done + symmetry;
                work.multiply(
                        toLongitudes[symmetry],
                        0,
                        grid.quadrantNodes(),
                        depth,
                        width,
                        work,
                        from,
                        4 * columns,
                        to,
                        grid.nodeValuesStride(),
                        4);
            }
        }
    }

    public void fromLongitudes(Vectors work, int ring) {
        int columns = grid.outputRow();
        for (int symmetry = 0; symmetry < 4; symmetry++) {
            int from = grid.nodeProducts(0, 0) + symmetry * grid.classStride();
            int to = grid.ringOutput(ring, FIRST_MODE[symmetry]);
            for (int done = 0, width; done < columns; done += width) {
                width = panels.nextPanel(columns - done);
                int rows = modesUpTo(symmetry, highestOutput(done, width));
                work.multiply(
                        fromLongitudes[symmetry],
                        0,
                        rows,
                        grid.quadrantNodes(),
                        width,
                        work,
                        from + done,
                        columns,
                        to + done,
                        4 * grid.ringOutputModeStride(),
                        1);
            }
        }
    }

    /** The highest J in a panel of a row that holds the even outputs, then the odd ones. */
    private int highestOutput(int first, int width) {
        int last = first + width - 1;
        int evens = grid.outputs(0);
        return first >= evens ? 2 * (last - evens) + 1 : 2 * last;
    }

    public void fromLatitudes(Vectors work, int block) {
        int rings = grid.rings(block);
        int lStride = 2 * grid.harmonicOutputLStride();
        int outputStride = grid.harmonicOutputStride();
        for (int mu = 0; mu <= 2 * grid.maxL; mu++) {
            int m = SphericalFunctions.order(mu);
            for (int l = m; l <= Math.min(m + 1, grid.maxL); l++) {
                Matrix matrix = fromLatitudes[m][l - m];
                int corner = matrix.corner(0, grid.firstRing(block));
                int from = grid.ringOutput(0, ringMode(mu)) + l % 2 * grid.outputs(0) + l / 2;
                int to = grid.harmonicOutput(l) + mu;
                int columns = grid.outputsFrom(l);
                for (int done = 0, width; done < columns; done += width) {
                    width = panels.nextPanel(columns - done);
                    int rows = Math.min(done + width, matrix.rows());
                    work.multiply(
                            matrix,
                            corner,
                            rows,
                            rings,
                            width,
                            work,
                            from + done,
                            grid.outputRow(),
                            to + done * outputStride,
                            lStride,
                            outputStride);
                }
            }
        }
    }
}
