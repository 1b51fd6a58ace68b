package dev.sonine.algorithm;

import com.sun.management.OperatingSystemMXBean;
import dev.sonine.simd.Backend;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/**
 * How much memory the machine and the heap have, in bytes. {@code -XX:MaxDirectMemorySize} is no limit, since it
 * ignores our shared arenas.
 */
public record MachineMemory(long machine, long heap) {
    /** Asking the operating system takes longer than building anything this small. */
    private static final long ALWAYS_FITS = 64L << 20;

    /** In bytes. */
    public record Need(long total, long heap) {
        /** The plain back end keeps its vectors on the heap. */
        public static Need of(long heapBytes, long vectorBytes) {
            long total = heapBytes + vectorBytes;
            return new Need(total, Backend.active() == Backend.PLAIN ? total : heapBytes);
        }
    }

    /** The limits that matter up to a need. */
    public static MachineMemory upTo(Need largest) {
        return new MachineMemory(
                largest.total > ALWAYS_FITS ? bytes() : Long.MAX_VALUE,
                Runtime.getRuntime().maxMemory());
    }

    /** In a container this is the container's limit. A runtime without the management modules knows no limit. */
    private static long bytes() {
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
        Need need = Need.of(heapBytes, vectorBytes);
        upTo(need).require(subject, need, "lower the order");
    }

    public void require(String subject, Need need, String remedy) {
        // The machine comes first, since no larger heap would help there.
        if (need.total > machine) {
            throw refusal(subject, need.total, "of memory, but this machine has", machine, remedy);
        }
        if (need.heap > heap) {
            throw refusal(subject, need.heap, "of heap, but -Xmx allows", heap, remedy + ", or raise -Xmx");
        }
    }

    private static IllegalArgumentException refusal(String subject, long need, String but, long limit, String remedy) {
        return new IllegalArgumentException(String.format(
                Locale.ROOT,
                "%s needs %d MB %s %d MB; %s",
                subject,
                Math.ceilDiv(need, 1_000_000),
                but,
                limit / 1_000_000,
                remedy));
    }
}
