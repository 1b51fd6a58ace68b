package dev.sonine.algorithm;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** How much memory the machine has. */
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
}
