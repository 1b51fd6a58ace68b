package dev.sonine.algorithm;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** How much memory the machine has. {@code -XX:MaxDirectMemorySize} is no limit, since it ignores our shared arenas. */
public final class MachineMemory {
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
}
