package dev.sonine.cli;

/**
 * Adds the Vector API to a JVM that was started without {@code --add-modules}, which a jar's manifest cannot ask for.
 * The runnable jar's manifest exports the JDK's own module loader to us instead.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Returns whether the module is there. If not, the library falls back on plain loops and says how to fix that. */
    static boolean load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return true;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
