package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.SphericalState;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Schedule;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.SphericalBlocks;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the samplers of a {@link MeridianSampling} share. */
final class MeridianTables {
    /** By degree: from the short modes (columns) to the spherical ones, with a row for each l of its parity. */
    final Matrix[] toSpherical;

    /** By degree D: from {@code m_D} along each direction (rows) to the rate of each short mode (columns). */
    final Matrix[] fit;

    /** {@link Meridian#share}, with a direction in each lane. */
    final Vectors shares;

    /** Step 2 for every order m, and for m = 0 alone. */
    final Schedule toPolar;

    final Schedule roundToPolar;

    private final MeridianSampling sampling;
    private SphericalState.@Nullable Transforms transforms;

    MeridianTables(MeridianSampling sampling) {
        this.sampling = sampling;
        int order = sampling.order;
        int maxL = sampling.maxL;
        Matrix[] axial = PairGeometry.axialBlocks(order, maxL);
        toSpherical = new Matrix[order + 1];
        Arrays.setAll(
                toSpherical,
                degree -> maxL > 0 ? axial[degree] : Matrix.of(1 - degree % 2, 1 - degree % 2, (_, _) -> 1));

        Meridian meridian = new Meridian(sampling.directions, maxL);
        double[][][] weights = {meridian.fit(0), meridian.fit(1)};
        fit = new Matrix[order + 1];
        Arrays.setAll(fit, degree -> fit(weights[degree % 2], axial[degree], toSpherical[degree]));

        int lanes = sampling.allocator.lanes();
        shares = sampling.allocator.allocate(sampling.shares(sampling.groups(), 0));
        for (int direction = 0; direction < sampling.directions; direction++) {
            for (int l = 0; l <= maxL; l++) {
                for (int m = 0; m <= l; m++) {
                    shares.set(
                            sampling.shares(direction / lanes, l) + m,
                            direction % lanes,
                            meridian.share(direction, l, m));
                }
            }
        }
        Matrix[][] blocks = SphericalBlocks.build(order, 1, maxL, maxL);
        toPolar = PolarTransform.record(blocks, maxL, sampling.turned, sampling.polar(), sampling.allocator);
        roundToPolar = PolarTransform.record(blocks, 0, sampling.turned, sampling.polar(), sampling.allocator);
    }

    /** Fits {@code m_D = Σ_l U_D[l,0] q_l P_l(cos θ)}, and takes the {@code q_l} back to the short modes. */
    private Matrix fit(double[][] weights, Matrix axial, Matrix toSpherical) {
        return Matrix.of(sampling.directions, toSpherical.columns(), (direction, mode) -> {
            double sum = 0;
            for (int row = 0; row < toSpherical.rows(); row++) {
                sum += toSpherical.get(row, mode) * weights[direction][row] / axial.get(row, 0);
            }
            return sum;
        });
    }

    /** Only the linearised operator needs these, so they wait for it. */
    synchronized SphericalState.Transforms transforms() {
        if (transforms == null) {
            transforms = new SphericalState.Transforms(sampling.basis.full(), sampling.allocator);
        }
        return transforms;
    }
}
