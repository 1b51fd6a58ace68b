package dev.sonine.gas;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import java.util.List;
import java.util.stream.IntStream;

/** The rule of {@link Mixture#commonFrame}. Rotation gives its heat to the motion, so the frame must hold that too. */
final class CommonFrame {
    private CommonFrame() {}

    static Frame of(Mixture mixture, int order, List<Start> starts) {
        double[] masses =
                IntStream.range(0, mixture.size()).mapToDouble(mixture::mass).toArray();
        Frame frame = Start.commonFrame(order, starts, masses);
        int[] rotating = IntStream.range(0, masses.length)
                .filter(a -> mixture.rotation(a).activeDegrees() > 0)
                .toArray();
        if (rotating.length == 0) {
            return frame;
        }
        MixtureMoments whole = MixtureMoments.of(mixture, mixture.project(Basis.of(Basis.MIN_ORDER), frame, starts));
        double variance =
                Math.max(frame.temperature(), whole.equilibrium(0).frame().temperature());
        for (int a : rotating) {
            int degrees = mixture.rotation(a).activeDegrees();
            variance = Math.max(variance, masses[a] / masses[0] * starts.get(a).leastFrameTemperature(degrees));
        }
        return new Frame(frame.vx(), frame.vy(), frame.vz(), variance);
    }
}
