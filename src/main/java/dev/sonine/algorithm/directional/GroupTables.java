package dev.sonine.algorithm.directional;

import dev.sonine.simd.Allocator;
import dev.sonine.simd.Vectors;

/**
 * The tables that depend on the direction, laid out by <i>group</i>: the directions that go through the algorithm side
 * by side. For one state the lanes hold a group; with a state in each lane, a group is one direction in all of them.
 */
final class GroupTables {
    private final int order;
    private final int groups;
    private final int directionsPerGroup;
    private final int anglesSize;
    private final Vectors vectors;

    GroupTables(Directions directions, int order, boolean statesInLanes, Allocator allocator) {
        this.order = order;
        directionsPerGroup = statesInLanes ? 1 : allocator.lanes();
        groups = directions.count() / directionsPerGroup;
        anglesSize = statesInLanes ? 0 : groups * Directions.tableSize(order);
        vectors = allocator.allocate(size(order, groups, statesInLanes));
        for (int direction = 0; !statesInLanes && direction < directions.count(); direction++) {
            for (int entry = 0; entry < Directions.tableSize(order); entry++) {
                put(angles(direction / directionsPerGroup) + entry, direction, directions.angle(direction, entry));
            }
        }
    }

    /** With a state in each lane the angles are not needed: {@link Turn#asOneProduct} holds them. */
    static int size(int order, int groups, boolean statesInLanes) {
        return groups * ((statesInLanes ? 0 : Directions.tableSize(order)) + (order + 1) * (order + 1));
    }

    /** Takes, by direction, the weights that fit the harmonics of one parity, which follow one another by l and μ. */
    void putFit(int parity, double[][] weights) {
        for (int direction = 0; direction < weights.length; direction++) {
            for (int l = parity, column = 0; l <= order; l += 2) {
                for (int mu = 0; mu <= 2 * l; mu++) {
                    put(
                            fit(l) + direction / directionsPerGroup * (2 * l + 1) + mu,
                            direction,
                            weights[direction][column++]);
                }
            }
        }
    }

    private void put(int at, int direction, double value) {
        if (directionsPerGroup > 1) {
            vectors.set(at, direction % directionsPerGroup, value);
        } else {
            vectors.broadcast(at, value);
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
        return anglesSize + groups * l * l;
    }
}
