package dev.sonine.simd.kernel;

import java.lang.foreign.MemorySegment;

/** A product whose output fits in registers. Positions in segments are in bytes. */
public abstract class Tile {
    public static final int MAX_ROWS = 6;

    /** With 16 registers 6 × 2 fits, and measures a tenth faster than 4 × 3, which leaves C2 none to spare. */
    public static final int MAX_COLUMNS = Registers.ARE_MANY ? 4 : 2;

    record Shape(int rows, int columns) {}

    /**
     * Computes the steps from {@code first} to {@code end}, which all have this tile's shape. Shifts are in vectors.
     */
    public abstract void multiply(Step[] steps, int first, int end, MemorySegment memory, int fromShift, int toShift);

    /** For tiles of one or two rows. */
    public abstract void multiplyLanes(
            MemorySegment a,
            long at,
            long step,
            int depth,
            MemorySegment in,
            long from,
            long fromStride,
            MemorySegment out,
            long to,
            long rowStride,
            long columnStride);

    /** Where {@link #loadAll} puts the tile of a shape. */
    public static int index(int rows, int columns) {
        return (rows - 1) * MAX_COLUMNS + columns - 1;
    }

    public static Tile[] loadAll() {
        Tile[] tiles = new Tile[MAX_ROWS * MAX_COLUMNS];
        for (int rows = 1; rows <= MAX_ROWS; rows++) {
            for (int columns = 1; columns <= MAX_COLUMNS; columns++) {
                tiles[index(rows, columns)] = Templates.load(TileTemplate.class, Tile.class, new Shape(rows, columns));
            }
        }
        return tiles;
    }
}
