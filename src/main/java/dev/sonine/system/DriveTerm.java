package dev.sonine.system;

import dev.sonine.dense.Dense;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.Drive;
import java.util.Arrays;

/**
 * What a field and a velocity gradient do to one block (docs/internals/solvers.md). Neither raises the degree, so the
 * term is exact, and acts on each layer of a molecule alone.
 */
final class DriveTerm implements Term {
    private final SpeciesBlock block;
    private final Drive drive;
    private final double chargeOverMass;
    private final Basis full;

    /** By mode of layer 0 and axis: the root of its degree, and the modes one degree down and up, or -1. */
    private final double[] roots;

    private final int[] lower;
    private final int[] higher;

    private final double[] gradient = new double[9];

    /** The acceleration at the frame's velocity, over the frame's deviation. */
    private final double[] push = new double[3];

    private final double[] expanded;
    private final double[] fullRates;
    private final double[] shortRates;

    DriveTerm(SpeciesBlock block, Drive drive, double chargeOverMass) {
        this.block = block;
        this.drive = drive;
        this.chargeOverMass = chargeOverMass;
        full = block.basis().full();
        roots = new double[3 * full.layerSize(0)];
        lower = new int[roots.length];
        higher = new int[roots.length];
        Arrays.setAll(roots, at -> Math.sqrt(full.degree(at / 3, at % 3)));
        Arrays.setAll(lower, at -> neighbour(at / 3, at % 3, -1));
        Arrays.setAll(higher, at -> neighbour(at / 3, at % 3, 1));
        expanded = new double[full.size()];
        fullRates = new double[full.size()];
        shortRates = new double[block.size()];
    }

    private int neighbour(int mode, int axis, int step) {
        int[] degrees = {full.degree(mode, 0), full.degree(mode, 1), full.degree(mode, 2)};
        degrees[axis] += step;
        return full.indexOf(degrees[0], degrees[1], degrees[2]);
    }

    @Override
    public void addRates(double time, double[] state, double[] rates) {
        Frame frame = block.frame();
        for (int i = 0; i < 3; i++) {
            double acceleration = chargeOverMass * drive.field(i);
            for (int j = 0; j < 3; j++) {
                gradient[3 * i + j] = drive.gradient(i, j, time);
                acceleration -= gradient[3 * i + j] * frame.velocity(j);
            }
            push[i] = acceleration / Math.sqrt(frame.temperature());
        }
        block.basis().expand(state, block.offset(), expanded, 0);
        for (int layer = 0; layer <= full.internalOrder(); layer++) {
            int start = full.layerStart(layer);
            for (int mode = 0, modes = full.layerSize(layer); mode < modes; mode++) {
                fullRates[start + mode] = rate(start, mode);
            }
        }
        block.basis().restrict(fullRates, 0, shortRates, 0);
        Dense.addScaled(1, shortRates, 0, rates, block.offset(), shortRates.length);
    }

    private double rate(int start, int mode) {
        double rate = -(gradient[0] + gradient[4] + gradient[8]) * expanded[start + mode];
        for (int i = 0; i < 3; i++) {
            int below = lower[3 * mode + i];
            if (below >= 0) {
                double sum = push[i] * expanded[start + below];
                for (int j = 0; j < 3; j++) {
                    sum -= gradient[3 * i + j] == 0 ? 0 : gradient[3 * i + j] * timesVelocity(start, below, j);
                }
                rate += roots[3 * mode + i] * sum;
            }
        }
        return rate;
    }

    /** A coefficient of f times the velocity along an axis, in the frame's deviations. */
    private double timesVelocity(int start, int mode, int axis) {
        int up = higher[3 * mode + axis];
        int down = lower[3 * mode + axis];
        return roots[3 * up + axis] * expanded[start + up]
                + (down < 0 ? 0 : roots[3 * mode + axis] * expanded[start + down]);
    }

    @Override
    public void addDerivative(double time, double[] state, double[] direction, double[] change) {
        addRates(time, direction, change);
    }

    /** Nothing decays, so this is the pace at which the highest modes change at the start. */
    @Override
    public double rateBound() {
        double pace = 0;
        for (int i = 0; i < 3; i++) {
            pace += Math.abs(chargeOverMass * drive.field(i))
                    * Math.sqrt(full.order() / block.frame().temperature());
            for (int j = 0; j < 3; j++) {
                pace += Math.abs(drive.gradient(i, j)) * (full.order() + 1);
            }
        }
        return pace;
    }
}
