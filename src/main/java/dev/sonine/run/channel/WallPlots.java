package dev.sonine.run.channel;

import dev.sonine.channel.WallDistribution;
import dev.sonine.distribution.Moments;
import dev.sonine.report.Axis;
import dev.sonine.report.Curve;
import dev.sonine.report.Page;
import dev.sonine.report.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * f at each wall against the velocity across the gap, with its jump at zero. Shear makes no jump on the line through
 * the gas's own velocity, so there is one to each side of it too. In a slow flow the jump shows only in f's departure
 * from the Maxwellian.
 */
final class WallPlots {
    /** In standard deviations of the gas at the wall. */
    private static final double REACH = 4;

    private final ChannelTable profile;
    private final List<Plot> values = new ArrayList<>();
    private final List<Plot> departures = new ArrayList<>();

    WallPlots(ChannelTable profile) {
        this.profile = profile;
        for (int wall = 0; wall < 2; wall++) {
            for (int species : profile.presentSpecies().toArray()) {
                add(wall, species);
            }
        }
    }

    List<Page.Panel> panels() {
        return List.of(new Page.Panel(values), new Page.Panel(departures));
    }

    private void add(int wall, int species) {
        WallDistribution f = profile.flow.atWall(wall, species);
        Moments gas = profile.flow
                .distribution(wall * profile.flow.spec().gap(), species)
                .moments();
        double spread = Math.sqrt(gas.temperature());
        double peak = gas.density() / Math.pow(2 * Math.PI * gas.temperature(), 1.5);
        double[] all = f.normalVelocities();
        int[] shown = IntStream.range(0, all.length)
                .filter(i -> Math.abs(all[i]) <= REACH * spread)
                .toArray();
        double[] normal = pick(all, shown);
        Axis velocity = profile.axis("Velocity across the gap, v₁", "m/s");
        List<Curve> lines = new ArrayList<>();
        List<Curve> differences = new ArrayList<>();
        for (int side = -1; side <= 1; side++) {
            double along = gas.velocity(1) + side * spread;
            double[] line = pick(f.valuesAt(along, 0), shown);
            double[] difference = new double[line.length];
            for (int i = 0; i < line.length; i++) {
                difference[i] =
                        line[i] / peak - Math.exp(-(side * side + normal[i] * normal[i] / gas.temperature()) / 2);
            }
            String name = "v₂ = " + velocity.show(along);
            lines.add(Curve.line(name, normal, line));
            differences.add(Curve.line(name, normal, difference));
        }
        String where = (profile.isMixture() ? "f of " + profile.mixture.label(species) : "f")
                + (wall == 0 ? " at the first wall" : " at the second wall");
        values.add(new Plot(where, velocity, profile.axis("f", "s³/m⁶"), lines));
        Axis share = new Axis("Difference over the Maxwellian's peak", "");
        departures.add(new Plot(where + ", less its Maxwellian", velocity, share, differences));
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }
}
