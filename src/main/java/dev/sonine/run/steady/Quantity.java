package dev.sonine.run.steady;

import java.util.function.ToDoubleFunction;

/** A column of a profile, and how to read it from the state S at one place. */
public record Quantity<S>(String column, String words, String siUnit, ToDoubleFunction<S> reading) {
    public static <S> Quantity<S> density(ToDoubleFunction<S> reading) {
        return new Quantity<>("density", "Number density", "m⁻³", reading);
    }

    /** The direction is empty for the mean of all three. */
    public static <S> Quantity<S> temperature(String column, String direction, ToDoubleFunction<S> reading) {
        return new Quantity<>(column, ("Temperature " + direction).strip(), "K", reading);
    }

    public static <S> Quantity<S> rotation(ToDoubleFunction<S> reading) {
        return new Quantity<>("T_rot", "Rotational temperature", "K", reading);
    }

    public double of(S state) {
        return reading.applyAsDouble(state);
    }

    boolean isRotation() {
        return column.equals("T_rot");
    }

    /** What tells a temperature from the others in one plot. */
    String direction() {
        return isRotation() ? "rotation" : column.equals("T") ? "mean" : words.substring(words.indexOf(' ') + 1);
    }
}
