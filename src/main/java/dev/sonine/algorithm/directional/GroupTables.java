package dev.sonine.algorithm.directional;

import dev.sonine.simd.Allocator;
import dev.sonine.simd.Vectors;

/**
 * The tables that depend on the direction, laid out by <i>group</i>: the directions that the lanes hold side by side.
 */
final class GroupTables {
    private final int order;
    private final int lanes;
    private final int groups;
    private final Vectors vectors;

    GroupTables(Directions directions, int order, Allocator allocator) {
        this.order = order;
        lanes = allocator.lanes();
        groups = directions.count() / lanes;
        vectors = allocator.allocate(size(order, groups));
        for (int direction = 0; direction < directions.count(); direction++) {
            for (int entry = 0; entry < Directions.tableSize(order); entry++) {
                vectors.set(angles(direction / lanes) + entry, direction % lanes, directions.angle(direction, entry));
            }
        }
    }

    static int size(int order, int groups) {
        return groups * (Directions.tableSize(order) + (order + 1) * (order + 1));
    }

    /** Takes, by direction, the weights that fit the harmonics of one parity, which follow one another by l and μ. */
    void putFit(Directions directions, int parity, double[][] weights) {
        for (int l = parity, column = 0; l <= order; l += 2) {
            for (int mu : directions.fitted(l)) {
                for (int direction = 0; direction < weights.length; direction++) {
                    vectors.set(
                            fit(l) + direction / lanes * (2 * l + 1) + mu,
                            direction % lanes,
                            weights[direction][column]);
                }
                column++;
            }
        }
    }

    int groups() {
        return groups;
    }

    Vectors vectors() {
        return vectors;
    }

    /** Where a group's table of {@link Directions} stands. */
    int angles(int group) {
        return group * Directions.tableSize(order);
    }

    /** Where the fit of one l stands, by group and then μ. */
    int fit(int l) {
        return angles(groups) + groups * l * l;
    }
}
