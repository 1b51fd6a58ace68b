package dev.sonine.bench;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Schedule;
import dev.sonine.simd.Vectors;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The main kernel beside OpenBLAS's dgemm. A shape is rows × depth × columns, in doubles; these are the paper's shift
 * at N = 16 and 32, and the isotropic algorithm's ring transform at N = 32 and 64.
 */
public class ProductBenchmark extends Timed {
    private static final int ROW_MAJOR = 101;
    private static final int AS_IS = 111;

    private static final class Blas {
        static final MethodHandle DGEMM = Linker.nativeLinker()
                .downcallHandle(
                        dgemm().orElseThrow(),
                        FunctionDescriptor.ofVoid(
                                JAVA_INT,
                                JAVA_INT,
                                JAVA_INT,
                                JAVA_INT,
                                JAVA_INT,
                                JAVA_INT,
                                JAVA_DOUBLE,
                                ADDRESS,
                                JAVA_INT,
                                ADDRESS,
                                JAVA_INT,
                                JAVA_DOUBLE,
                                ADDRESS,
                                JAVA_INT),
                        Linker.Option.critical(false));
    }

    @Param({"25x9x32", "49x17x32", "17x24x32", "33x48x32"})
    public String shape;

    private int rows;
    private int depth;
    private int columns;
    private Vectors work;
    private Schedule schedule;
    private MemorySegment a;
    private MemorySegment b;
    private MemorySegment c;

    static Optional<MemorySegment> dgemm() {
        try {
            return SymbolLookup.libraryLookup("libopenblas.so.0", Arena.global())
                    .find("cblas_dgemm");
        } catch (IllegalArgumentException notInstalled) {
            return Optional.empty();
        }
    }

    static int[] sizes(String shape) {
        return Arrays.stream(shape.split("x", -1)).mapToInt(Integer::parseInt).toArray();
    }

    @Setup
    public void fill() {
        int[] sizes = sizes(shape);
        rows = sizes[0];
        depth = sizes[1];
        columns = sizes[2];
        Random random = new Random(1);
        Allocator allocator = Backend.active().allocator(Arena.ofAuto());
        int lanes = allocator.lanes();
        int width = columns / lanes;
        Matrix matrix = Matrix.of(rows, depth, (_, _) -> random.nextDouble());
        work = allocator.allocate((depth + rows) * width);
        for (int i = 0; i < depth * columns; i++) {
            work.set(i / lanes, i % lanes, random.nextDouble());
        }
        schedule = Schedule.record(
                allocator,
                products -> products.product(matrix)
                        .size(rows, depth, width)
                        .from(0, width)
                        .into(depth * width, width, 1));
        a = aligned(random, rows * depth);
        b = aligned(random, depth * columns);
        c = aligned(random, rows * columns);
    }

    private static MemorySegment aligned(Random random, int count) {
        return Arena.global()
                .allocate(8L * count, 64)
                .copyFrom(MemorySegment.ofArray(random.doubles(count).toArray()));
    }

    @Benchmark
    public void sonine() {
        work.run(schedule, 0, 0);
    }

    @Benchmark
    public void openBlas() throws Throwable {
        Blas.DGEMM.invokeExact(
                ROW_MAJOR, AS_IS, AS_IS, rows, columns, depth, 1.0, a, depth, b, columns, 0.0, c, columns);
    }
}
