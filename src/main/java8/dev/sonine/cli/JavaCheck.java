package dev.sonine.cli;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** The runnable jar's entry point. It is compiled for Java 8, so that an older Java gets a message and not a trace. */
public final class JavaCheck {
    private JavaCheck() {}

    public static void main(String[] args) throws Throwable {
        Class<?> main;
        try {
            main = Class.forName("dev.sonine.cli.Main");
        } catch (UnsupportedClassVersionError e) {
            System.err.println("error: Sonine needs Java 25 or newer, but this is Java "
                    + System.getProperty("java.version") + " in " + System.getProperty("java.home"));
            System.exit(1);
            return;
        }
        MethodHandles.publicLookup()
                .findStatic(main, "main", MethodType.methodType(void.class, String[].class))
                .invokeExact(args);
    }
}
