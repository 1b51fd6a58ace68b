package dev.sonine.channel;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.system.SpeciesBlock;
import java.util.stream.DoubleStream;

/**
 * A long channel's gradients, each as {@code X = d ln(·)/dy}. To first order they act on the walls' Maxwellian M alone,
 * and so are a constant source for each species:
 *
 * <pre>-c₂ M (X_p + X_x + (m c²/2kT - 5/2 + I - δ/2) X_T)</pre>
 */
final class Gradients {
    final double ofPressure;
    private final double ofTemperature;
    private final double[] ofFractions;

    /** The least size of what they do to f, as a share of it: the largest X over a free flight. */
    final double signal;

    /** The largest X over the gap or a mean free path, whichever is longer. The theory needs it small. */
    final double strength;

    private final ChannelSpec spec;

    Gradients(ChannelSpec spec, ChannelConditions conditions, double knudsen) {
        this.spec = spec;
        ofPressure = conditions.pressureGradient() / spec.pressure();
        ofTemperature = conditions.temperatureGradient() / spec.temperature();
        ofFractions = new double[spec.mixture().size()];
        spec.presentSpecies()
                .forEach(a -> ofFractions[a] =
                        conditions.fractionGradient(a) / spec.fractions().get(a));
        double overGap = spec.gap() * all().map(Math::abs).max().orElseThrow();
        signal = overGap * Math.min(1, knudsen);
        strength = overGap * Math.max(1, knudsen);
    }

    private DoubleStream all() {
        return DoubleStream.concat(DoubleStream.of(ofPressure, ofTemperature), DoubleStream.of(ofFractions));
    }

    /** The first X that is not zero, or else 0. */
    double leading() {
        return all().filter(gradient -> gradient != 0).findFirst().orElse(0);
    }

    /** The source's coefficients, for a block whose first coefficient is {@code amount}. */
    double[] source(SpeciesBlock block, double amount) {
        Basis basis = block.basis();
        // The bracket times M, in M's own frame. There m c²/2kT - 3/2 is the sum of the three squares' modes over √2.
        double[] slope = new double[basis.size()];
        slope[0] = -amount * (ofPressure + ofFractions[block.species()] - ofTemperature);
        for (int square : new int[] {basis.indexOf(2, 0, 0), basis.indexOf(0, 2, 0), basis.indexOf(0, 0, 2)}) {
            slope[square] = -amount * ofTemperature / Math.sqrt(2);
        }
        if (basis.rotation() > 0) {
            slope[basis.layerStart(1)] = amount * ofTemperature * Math.sqrt(basis.rotation() / 2.0);
        }
        double variance = spec.mixture().variance(block.species(), spec.temperature());
        double[] source = new double[basis.size()];
        basis.multiplyByVelocity(Frame.atRest(variance), 1, slope, source);
        return Distribution.of(basis, new Frame(0, spec.velocity(), 0, variance), source)
                .in(basis, block.frame())
                .coefficients();
    }
}
