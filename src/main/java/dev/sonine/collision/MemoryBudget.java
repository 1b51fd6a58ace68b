package dev.sonine.collision;

import com.sun.management.OperatingSystemMXBean;
import dev.sonine.algorithm.Plan;
import dev.sonine.distribution.Basis;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/** What an operator will need, so that one that cannot fit is refused before the system would end the process. */
record MemoryBudget(Basis basis, int threads, long total, long heap) {
    /** Asking the operating system takes longer than building an operator this small. */
    private static final long ALWAYS_FITS = 64L << 20;

    static MemoryBudget of(Plan plan, Basis basis, Allocator allocator, int threads) {
        long heap = plan.heapBytes() + Session.bytes(basis);
        long total = heap + plan.vectors(threads) * allocator.lanes() * Double.BYTES;
        return new MemoryBudget(basis, threads, total, Backend.active() == Backend.PLAIN ? total : heap);
    }

    void check() {
        checkAgainst(Runtime.getRuntime().maxMemory(), total > ALWAYS_FITS ? machineMemory() : Long.MAX_VALUE);
    }

    void checkAgainst(long heapLimit, long machineLimit) {
        if (heap > heapLimit) {
            throw refusal(heap, "of heap, but -Xmx allows", heapLimit);
        }
        if (total > machineLimit) {
            throw refusal(total, "of memory, but this machine has", machineLimit);
        }
    }

    /** In a container this is the container's limit. */
    private static long machineMemory() {
        return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
                ? system.getTotalMemorySize()
                : Long.MAX_VALUE;
    }

    private IllegalArgumentException refusal(long need, String but, long limit) {
        return new IllegalArgumentException(String.format(
                Locale.ROOT,
                "the operator of %s on %d thread(s) needs %d MB %s %d MB; lower the order or the number of threads",
                basis,
                threads,
                Math.ceilDiv(need, 1_000_000),
                but,
                limit / 1_000_000));
    }
}
