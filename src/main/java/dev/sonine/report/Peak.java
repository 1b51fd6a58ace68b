package dev.sonine.report;

import dev.sonine.distribution.Frame;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A local maximum of f. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Peak(double[] velocity, double height) {
    private static final int SIDE = 33;
    private static final int ZOOM_SIDE = 9;

    /** Below this share of the highest, a maximum is taken for a ripple of the expansion. */
    private static final double LOWEST = 0.02;

    /** Up to three, the highest first. */
    static List<Peak> highest(Sampler f, Frame window) {
        double[][] axes = Picture.axes(window, SIDE);
        double spacing = axes[0][1] - axes[0][0];
        double[] values = f.onGrid(axes);
        double floor = Math.max(0, LOWEST * values[indexOfLargest(values)]);
        List<Peak> peaks = new ArrayList<>();
        for (int index = 0; index < values.length; index++) {
            if (values[index] > floor && isMaximum(values, index)) {
                peaks.add(at(axes, values, index));
            }
        }
        return peaks.stream()
                .sorted(Comparator.comparingDouble(Peak::height).reversed())
                .limit(3)
                .map(peak -> peak.refined(f, spacing))
                .toList();
    }

    /** Of equal neighbours, the first counts. */
    private static boolean isMaximum(double[] values, int index) {
        for (int step = 0; step < 27; step++) {
            int other = index + ((step / 9 - 1) * SIDE + step / 3 % 3 - 1) * SIDE + step % 3 - 1;
            boolean inside = other >= 0 && other < values.length;
            if (inside && (other < index ? values[other] >= values[index] : values[other] > values[index])) {
                return false;
            }
        }
        return true;
    }

    private Peak refined(Sampler f, double spacing) {
        Peak best = this;
        for (double reach = spacing; reach > spacing / 100; reach *= 2.0 / (ZOOM_SIDE - 1)) {
            double[][] axes = Picture.axes(best.velocity, reach, ZOOM_SIDE);
            double[] values = f.onGrid(axes);
            best = at(axes, values, indexOfLargest(values));
        }
        return best;
    }

    private static Peak at(double[][] axes, double[] values, int index) {
        int side = axes[0].length;
        double[] velocity = {axes[0][index / side / side], axes[1][index / side % side], axes[2][index % side]};
        return new Peak(velocity, values[index]);
    }

    private static int indexOfLargest(double[] values) {
        int largest = 0;
        for (int index = 1; index < values.length; index++) {
            largest = values[index] > values[largest] ? index : largest;
        }
        return largest;
    }
}
