package dev.sonine.verify;

import dev.sonine.io.text.Resources;

/** The case files of examples/, which the jar holds too. */
public final class Examples {
    private Examples() {}

    public static String path(String name) {
        return "examples/" + name + ".toml";
    }

    public static String text(String name) {
        return Resources.text(Examples.class, path(name));
    }
}
