package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.SphericalState;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.SphericalLayout;
import org.jspecify.annotations.Nullable;

/** One evaluator's part in a {@link MeridianSampling}. Loading and fitting are O(N³), and take plain loops. */
final class MeridianSampler implements Sampling.Sampler {
    private final MeridianSampling sampling;
    private final MeridianTables tables;
    private final int order;
    private final Vectors states;
    private final double[] moments;
    private final double[] rates;
    private @Nullable SphericalState spherical;

    MeridianSampler(MeridianSampling sampling, MeridianTables tables) {
        this.sampling = sampling;
        this.tables = tables;
        order = sampling.order;
        states = sampling.allocator.allocate(sampling.position(sampling.states, 0));
        moments = new double[sampling.directions];
        rates = new double[sampling.basis.size()];
    }

    @Override
    public void load(double[] c, int state) {
        for (int degree = 0, first = 0; degree <= order; degree++) {
            Matrix block = tables.toSpherical[degree];
            for (int row = 0; row < block.rows(); row++) {
                double sum = 0;
                for (int mode = 0; mode < block.columns(); mode++) {
                    sum += block.get(row, mode) * c[first + mode];
                }
                int l = 2 * row + degree % 2;
                states.broadcast(sampling.position(state, l) + (degree - l) / 2, sum);
            }
            first += block.columns();
        }
    }

    /** Step 1 is only a scaling: the mode (n, l) gives its share to each order m. */
    @Override
    public void turn(int state, int group, Vectors work, int to) {
        boolean round = sampling.isRound(group);
        SphericalLayout turned = sampling.turned;
        for (int l = 0; l <= sampling.maxL; l++) {
            work.rowScaling(states, sampling.position(state, l))
                    .size((order - l) / 2 + 1, round ? 1 : l + 1)
                    .from(tables.shares, sampling.shares(group, l), 0)
                    .into(turned.position(l, l), turned.radialStride(), 1);
        }
        work.run(round ? tables.roundToPolar : tables.toPolar, 0, to);
    }

    @Override
    public void fit(int task, Vectors own, int from, int stride, Vectors work) {
        int lanes = sampling.allocator.lanes();
        for (int degree = 0, next = 0; degree <= order; degree++) {
            for (int first = 0, at = from + Sampling.moment(order, degree);
                    first < moments.length;
                    first += lanes, at += stride) {
                for (int lane = 0; lane < Math.min(lanes, moments.length - first); lane++) {
                    moments[first + lane] = own.get(at, lane);
                }
            }
            Matrix fit = tables.fit[degree];
            for (int mode = 0; mode < fit.columns(); mode++) {
                double sum = 0;
                for (int direction = 0; direction < moments.length; direction++) {
                    sum += fit.get(direction, mode) * moments[direction];
                }
                rates[next++] = sum;
            }
        }
    }

    @Override
    public void store(double factor, double[] q) {
        for (int i = 0; i < rates.length; i++) {
            q[i] = factor * rates[i];
        }
    }

    @Override
    public SphericalState sphericalState() {
        if (spherical == null) {
            spherical = new SphericalState(tables.transforms());
        }
        return spherical;
    }
}
