package dev.sonine.gas;

import java.io.Serializable;

/**
 * How the molecules of a species rotate, in the model of Larsen and Borgnakke that DSMC codes use.
 *
 * @param degrees of freedom: 2 for a linear molecule, 3 for any other, and 0 for an atom
 * @param probability that a collision shares the molecule's rotational energy with the pair's relative motion
 */
public record Rotation(int degrees, double probability) implements Serializable {
    /** An atom's. */
    public static final Rotation NONE = new Rotation(0, 0);

    /** The customary probability of one collision in five. */
    public static final double USUAL_PROBABILITY = 0.2;

    /** Checks both ranges. An atom's probability becomes 0. */
    public Rotation {
        if (degrees != 0 && degrees != 2 && degrees != 3) {
            throw new IllegalArgumentException("rotation must be 0, 2 or 3 degrees of freedom, not " + degrees);
        }
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException("the rotational probability must be from 0 to 1, not " + probability);
        }
        probability = degrees == 0 ? 0 : probability + 0.0;
    }

    /**
     * The degrees of freedom that follow the temperature, and so count in the heat capacity: none if the probability is
     * 0.
     */
    public int activeDegrees() {
        return probability == 0 ? 0 : degrees;
    }
}
