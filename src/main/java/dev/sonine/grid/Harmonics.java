package dev.sonine.grid;

import dev.sonine.algorithm.SphericalState;
import dev.sonine.algorithm.linear.LinearBlock;
import dev.sonine.distribution.Symmetry;
import dev.sonine.model.Block;
import dev.sonine.simd.Vectors;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Carries a state in each lane to spherical harmonics and back. There it stands by l, then by the modes of that l's
 * linear block, then by the harmonics that the symmetry allows. One thread uses it at a time.
 */
final class Harmonics {
    /** By l: how many harmonics there are. */
    final int[] counts;

    private final List<Block> blocks;
    private final SphericalState spherical;

    /** By block: pairs of a position among the vectors and one in a state, which is -1 beyond the block's order. */
    private final int[][] places;

    Harmonics(GridPlan plan, List<List<LinearBlock.Mode>> modes) {
        blocks = plan.model.blocks();
        spherical = new SphericalState(plan.toHarmonics);
        boolean mirrored = plan.model.basis().symmetry() == Symmetry.MIRROR;
        counts = IntStream.rangeClosed(0, plan.order)
                .map(l -> mirrored ? l + 1 : 2 * l + 1)
                .toArray();
        places = blocks.stream().map(block -> places(block, modes, mirrored)).toArray(int[][]::new);
    }

    private int[] places(Block block, List<List<LinearBlock.Mode>> modes, boolean mirrored) {
        IntStream.Builder pairs = IntStream.builder();
        for (int l = 0, start = 0; l < counts.length; start += modes.get(l).size() * counts[l], l++) {
            for (int n = 0; l + 2 * n < counts.length; n++) {
                int mode = modes.get(l).indexOf(new LinearBlock.Mode(block.species(), block.layer(), n));
                for (int mu = 0, harmonic = 0; mu <= 2 * l; mu++) {
                    // A mirror leaves the orders m that have the parity of l.
                    if (!mirrored || ((mu + 1) / 2 + l) % 2 == 0) {
                        pairs.add(spherical.layout().position(l + 2 * n, l) + mu);
                        pairs.add(mode < 0 ? -1 : start + mode * counts[l] + harmonic++);
                    }
                }
            }
        }
        return pairs.build().toArray();
    }

    void fromHermite(double[][] hermite, double[][] harmonic, int lanes) {
        Vectors vectors = spherical.vectors();
        for (int b = 0; b < places.length; b++) {
            spherical.loadLanes(hermite, blocks.get(b));
            int[] pairs = places[b];
            for (int at = 0; at < pairs.length; at += 2) {
                for (int lane = 0; lane < lanes && pairs[at + 1] >= 0; lane++) {
                    harmonic[lane][pairs[at + 1]] = vectors.get(pairs[at], lane);
                }
            }
        }
    }

    void toHermite(double[][] harmonic, double[][] hermite, int lanes) {
        Vectors vectors = spherical.vectors();
        for (int b = 0; b < places.length; b++) {
            int[] pairs = places[b];
            for (int at = 0; at < pairs.length; at += 2) {
                for (int lane = 0; lane < lanes; lane++) {
                    vectors.set(pairs[at], lane, pairs[at + 1] < 0 ? 0 : harmonic[lane][pairs[at + 1]]);
                }
            }
            spherical.storeLanes(hermite, blocks.get(b));
        }
    }
}
