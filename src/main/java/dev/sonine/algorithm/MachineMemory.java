package dev.sonine.algorithm;

import com.sun.management.OperatingSystemMXBean;
import dev.sonine.simd.Backend;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/** How much memory the machine has. {@code -XX:MaxDirectMemorySize} is no limit, since it ignores our shared arenas. */
public final class MachineMemory {
    /** Asking the operating system takes longer than building anything this small. */
    private static final long ALWAYS_FITS = 64L << 20;

    private MachineMemory() {}

    /** In a container this is the container's limit. A runtime without the management modules knows no limit. */
    public static long bytes() {
        try {
            return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
                    ? system.getTotalMemorySize()
                    : Long.MAX_VALUE;
        } catch (LinkageError e) {
            return Long.MAX_VALUE;
        }
    }

    /** Whether the heap ran out, and not what the system grants outside it. Only the JVM's message tells. */
    public static boolean isOfHeap(OutOfMemoryError error) {
        String message = String.valueOf(error.getMessage());
        return message.contains("heap space") || message.contains("GC overhead");
    }

    /** Refuses what cannot fit, before the system would end the process. */
    public static void require(String subject, long heapBytes, long vectorBytes) {
        long total = heapBytes + vectorBytes;
        long heap = Backend.active() == Backend.PLAIN ? total : heapBytes;
        // The machine comes first, since no larger heap would help there.
        if (total > ALWAYS_FITS && total > bytes()) {
            throw refusal(subject, total, "of memory, but this machine has", bytes(), "");
        }
        if (heap > Runtime.getRuntime().maxMemory()) {
            throw refusal(
                    subject,
                    heap,
                    "of heap, but -Xmx allows",
                    Runtime.getRuntime().maxMemory(),
                    ", or raise -Xmx");
        }
    }

    private static IllegalArgumentException refusal(String subject, long need, String but, long limit, String remedy) {
        return new IllegalArgumentException(String.format(
                Locale.ROOT,
                "%s needs %d MB %s %d MB; lower the order%s",
                subject,
                Math.ceilDiv(need, 1_000_000),
                but,
                limit / 1_000_000,
                remedy));
    }
}
