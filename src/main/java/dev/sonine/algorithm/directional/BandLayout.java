package dev.sonine.algorithm.directional;

import dev.sonine.simd.Regions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a state in the spherical basis stands for a {@link Turn}: in bands of l that fit in the first-level cache. A
 * band has the rows of an {@link AxisSwap}, and a column for each l and n. The highest l comes first, so that what a
 * row holds is a prefix of it.
 */
final class BandLayout {
    /** A band is turned in three buffers. */
    private static final int BAND_VECTORS = 240;

    /** @param lengths by m, the columns that have that order */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in a hot loop.
    record Band(int start, int lowestL, int highestL, int stride, int[] lengths) {
        int size() {
            return 2 * lengths.length * stride;
        }
    }

    private final int order;
    private final List<Band> bands = new ArrayList<>();
    private final int size;

    /** By l. */
    private final Band[] bandOf;

    BandLayout(int order) {
        this.order = order;
        bandOf = new Band[order + 1];
        int start = 0;
        for (int high = order, low; high >= 0; high = low - 1) {
            low = high;
            for (int held = coefficients(high); low > 0 && held + coefficients(low - 1) <= BAND_VECTORS; ) {
                held += coefficients(--low);
            }
            int[] lengths = new int[high + 1];
            for (int m = 0; m <= high; m++) {
                lengths[m] = IntStream.rangeClosed(Math.max(m, low), high)
                        .map(this::columns)
                        .sum();
            }
            Band band = new Band(start, low, high, Regions.stride(lengths[0]), lengths);
            bands.add(band);
            Arrays.fill(bandOf, low, high + 1, band);
            start += band.size();
        }
        size = start;
    }

    private int coefficients(int l) {
        return (2 * l + 1) * columns(l);
    }

    int order() {
        return order;
    }

    List<Band> bands() {
        return bands;
    }

    Band bandOf(int l) {
        return bandOf[l];
    }

    /** The number of n. */
    int columns(int l) {
        return (order - l) / 2 + 1;
    }

    /** Where the columns of one l start within its band. */
    int firstColumn(int l) {
        return bandOf[l].lengths[l] - columns(l);
    }

    int start(int l) {
        return bandOf[l].start + firstColumn(l);
    }

    int size() {
        return size;
    }

    int largestBand() {
        return bands.stream().mapToInt(Band::size).max().orElseThrow();
    }
}
