package dev.sonine.casefile;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;

/** The times at which a run writes a row, besides its start and its end. */
public sealed interface Outputs {
    /** An output this close to a time, as a share of the interval, is that time. */
    double SNAP = 1e-9;

    /** The first one after a time; infinite if there is none. */
    double after(double time);

    /** Sums are decimal, so 5.5 + 3 × 0.1 is 5.8. */
    record Even(double start, double interval) implements Outputs {
        @Override
        public double after(double time) {
            long count = Math.max(0, (long) ((time - start) / interval) - 1);
            double next;
            do {
                count++;
                next = BigDecimal.valueOf(interval)
                        .multiply(BigDecimal.valueOf(count))
                        .add(BigDecimal.valueOf(start))
                        .doubleValue();
            } while (next <= time + SNAP * interval);
            return next;
        }
    }

    /** At rising times. */
    record Listed(List<Double> times) implements Outputs {
        @Override
        public double after(double time) {
            int found = Collections.binarySearch(times, time + 0.0);
            int next = found >= 0 ? found + 1 : -found - 1;
            return next < times.size() ? times.get(next) : Double.POSITIVE_INFINITY;
        }
    }

    /** Evenly spaced in the logarithm of the time since the start. Whole decades are decimal. */
    record ByDecade(double start, double first, int count) implements Outputs {
        @Override
        public double after(double time) {
            int index = time < first
                    ? 0
                    : Math.max(0, (int) (count * StrictMath.log10((time - start) / (first - start))) - 1);
            while (at(index) - start <= (time - start) * (1 + SNAP)) {
                index++;
            }
            return at(index);
        }

        private double at(int index) {
            BigDecimal origin = BigDecimal.valueOf(start);
            return BigDecimal.valueOf(first)
                    .subtract(origin)
                    .multiply(BigDecimal.valueOf(StrictMath.pow(10, index % count / (double) count)))
                    .scaleByPowerOfTen(index / count)
                    .add(origin)
                    .doubleValue();
        }
    }
}
