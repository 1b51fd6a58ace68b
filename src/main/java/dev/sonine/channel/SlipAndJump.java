package dev.sonine.channel;

import java.util.List;
import java.util.stream.Stream;

/**
 * The three coefficients that a slow flow's boundary conditions need at a wall.
 *
 * @param lengths the viscous slip and the temperature jump, each with its own estimate
 * @param creep the thermal slip, with its own
 * @param warnings why they may be wrong, and what to change
 */
public record SlipAndJump(WallCoefficients lengths, ThermalSlip creep, List<String> warnings) {
    /** The viscous slip coefficient. */
    public double slip() {
        return lengths.slip();
    }

    /** The temperature jump coefficient. */
    public double jump() {
        return lengths.jump();
    }

    /** The thermal slip coefficient. */
    public double thermalSlip() {
        return creep.coefficient();
    }

    /** The largest relative error of the three. */
    public double errorEstimate() {
        return Math.max(lengths.errorEstimate(), creep.errorEstimate());
    }

    /** The highest order that gave one of them. */
    public int order() {
        return Math.max(lengths.order(), creep.order());
    }

    /** The same with more warnings, ahead of its own. */
    public SlipAndJump warnedOf(List<String> more) {
        return new SlipAndJump(
                lengths, creep, Stream.concat(more.stream(), warnings.stream()).toList());
    }
}
