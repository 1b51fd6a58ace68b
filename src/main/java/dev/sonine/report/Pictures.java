package dev.sonine.report;

import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Maxwellian;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One species' pictures for the report's slider: at most 64 of those offered, evenly spread, with the first and the
 * latest among them. The first is cut through its peaks, and the line of the others follows that one.
 */
public final class Pictures {
    private static final int MAX = 64;

    private final List<Picture> kept;

    /** Most rows of a long run are dropped by the next, so the latest is drawn only when it is asked for. */
    private @Nullable Supplier<Picture> latest;

    /** Goes on from a checkpoint's pictures, or from none. */
    public Pictures(List<Picture> earlier) {
        kept = new ArrayList<>(earlier);
    }

    /**
     * Offers the next distribution.
     *
     * @param row counts the calls, from 0
     * @param position the time or place, rising
     */
    public void add(long row, double position, Distribution f) {
        add(row, position, f, f.equilibrium().stream().toList());
    }

    /** The same, with f read around several Maxwellians in place of its own. */
    public void add(long row, double position, Distribution f, List<Maxwellian> exact) {
        long stride = Math.max(1, Long.highestOneBit(row / (MAX / 2)));
        kept.removeIf(picture -> picture.row() % stride != 0);
        latest = () -> Picture.of(row, position, f, exact, kept.isEmpty() ? null : kept.getFirst());
        if (row % stride == 0) {
            drawLatest();
        }
    }

    public List<Picture> all() {
        drawLatest();
        return List.copyOf(kept);
    }

    private void drawLatest() {
        if (latest != null) {
            kept.add(latest.get());
            latest = null;
        }
    }
}
