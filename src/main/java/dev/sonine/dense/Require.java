package dev.sonine.dense;

/** Checks of arguments that every layer makes alike. */
public final class Require {
    private Require() {}

    public static void positive(String name, double value) {
        if (!(value > 0) || !Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be finite and positive, not " + value);
        }
    }

    public static void notNegative(String name, double value) {
        if (!(value >= 0) || !Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be finite and not negative, not " + value);
        }
    }
}
