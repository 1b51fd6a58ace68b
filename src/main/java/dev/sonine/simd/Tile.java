package dev.sonine.simd;

import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.util.Objects;

/** A product whose output fits in registers. Positions in segments are in bytes. */
abstract class Tile {
    static final int MAX_ROWS = 6;

    /** With 16 registers 6 × 2 fits, and measures a tenth faster than 4 × 3, which leaves C2 none to spare. */
    static final int MAX_COLUMNS = Registers.ARE_MANY ? 4 : 2;

    record Shape(int rows, int columns) {}

    abstract void multiply(
            double[] a,
            int at,
            int step,
            int depth,
            MemorySegment memory,
            long from,
            long fromStride,
            long to,
            long rowStride,
            long columnStride);

    /** For tiles of one or two rows. */
    abstract void multiplyLanes(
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
    static int index(int rows, int columns) {
        return (rows - 1) * MAX_COLUMNS + columns - 1;
    }

    /** Loads {@link TileTemplate} once for each shape, as a hidden class that carries the shape. */
    static Tile[] loadAll() {
        try {
            byte[] template = bytesOf(TileTemplate.class);
            Tile[] tiles = new Tile[MAX_ROWS * MAX_COLUMNS];
            for (int rows = 1; rows <= MAX_ROWS; rows++) {
                for (int columns = 1; columns <= MAX_COLUMNS; columns++) {
                    tiles[index(rows, columns)] = MethodHandles.lookup()
                            .defineHiddenClassWithClassData(template, new Shape(rows, columns), true)
                            .lookupClass()
                            .asSubclass(Tile.class)
                            .getDeclaredConstructor()
                            .newInstance();
                }
            }
            return tiles;
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load the vector kernels", e);
        }
    }

    /** It takes the class and not its name, so that a tool that drops unused classes from a jar sees the use. */
    static byte[] bytesOf(Class<?> template) throws IOException {
        String name = "/" + template.getName().replace('.', '/') + ".class";
        try (InputStream stream = template.getResourceAsStream(name)) {
            return Objects.requireNonNull(stream, name).readAllBytes();
        }
    }

    static Shape shapeOf(MethodHandles.Lookup hiddenClass) {
        try {
            return MethodHandles.classData(hiddenClass, ConstantDescs.DEFAULT_NAME, Shape.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("cannot read the shape of a tile", e);
        }
    }
}
