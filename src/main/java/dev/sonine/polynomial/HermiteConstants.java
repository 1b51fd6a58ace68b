package dev.sonine.polynomial;

/** The scale of the constant Hermite mode in three dimensions. */
public final class HermiteConstants {
    /** The density that a coefficient {@code c_000} of 1 stands for. */
    public static final double PI_TO_THREE_QUARTERS = StrictMath.pow(Math.PI, 0.75);

    /** The coefficient {@code c_000} of a frame's own Maxwellian of unit density. */
    public static final double UNIT_MAXWELLIAN = StrictMath.pow(Math.PI, -0.75);

    private HermiteConstants() {}
}
