package dev.sonine.scattering;

/** The constants of electricity, in SI units (CODATA 2018). */
public final class Codata {
    /** Also the electronvolt in J. */
    public static final double ELEMENTARY_CHARGE = 1.602176634e-19;

    public static final double ELECTRON_MASS = 9.1093837015e-31;
    public static final double LIGHT_SPEED = 299_792_458;
    public static final double PERMITTIVITY = 8.8541878128e-12;
    public static final double REDUCED_PLANCK = 1.054571817e-34;

    /** {@code e²/(4π ε₀)}. */
    public static final double COULOMB = ELEMENTARY_CHARGE * ELEMENTARY_CHARGE / (4 * Math.PI * PERMITTIVITY);

    /** The density of an ideal gas at 273.15 K and 101,325 Pa. */
    public static final double LOSCHMIDT = 2.686780111e25;

    private Codata() {}
}
