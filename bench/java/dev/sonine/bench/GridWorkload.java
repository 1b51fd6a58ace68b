package dev.sonine.bench;

import dev.sonine.collision.FlopCount;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Potential;
import dev.sonine.grid.GridOperator;
import dev.sonine.grid.GridSpec;
import dev.sonine.grid.Velocities;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;

/**
 * One call on 256 cells of 32³ nodes, which together are far larger than the caches. It is named like
 * {@code implicit-near-8}: the call, any of mirror, potential and near, and the order. Each cell is two beams of its
 * own, at a temperature from 0.3 to 3 in no order. Near equilibrium their stress is about 1 % of the pressure, and else
 * 30 %.
 */
public final class GridWorkload implements AutoCloseable {
    static final int CELLS = 256;
    private static final int NODES = 32;

    private final String call;
    private final GridOperator gas;
    private final Shakhov model;
    private final double[] start;
    private final double[] q;

    public GridWorkload(String name, int threads) {
        call = name.substring(0, name.indexOf('-'));
        CollisionKernel kernel = name.contains("potential")
                ? Potential.lennardJones(0.3, 0.5).kernelWithoutUnits(0.2, 8)
                : CollisionKernel.powerLaw(CollisionKernel.UNIT, 0.38, 0.4, 0);
        Velocities cube = Velocities.uniform(-8, 8, NODES);
        Velocities half = Velocities.uniform(
                new double[] {-8, -8, 0}, new double[] {8, 8, 8}, new int[] {NODES, NODES, NODES / 2});
        GridSpec spec = GridSpec.of(kernel, name.contains("mirror") ? half.mirrored(2) : cube, order(name));
        gas = threads == 1 ? GridOperator.of(spec) : GridOperator.of(spec, new ForkJoinPool(threads));
        model = new Shakhov(cube);
        start = new double[CELLS * gas.size()];
        q = new double[start.length];
        for (int sign = -1; sign <= 1; sign += 2) {
            gas.maxwellian(beams(name.contains("near") ? 0.1 * sign : 0.6 * sign), q);
            Arrays.setAll(start, i -> start[i] + q[i]);
        }
        reset();
    }

    private static int order(String name) {
        return Integer.parseInt(name.substring(name.lastIndexOf('-') + 1));
    }

    private static double[] beams(double mach) {
        Random random = new Random(1);
        double[] moments = new double[5 * CELLS];
        for (int at = 0; at < moments.length; at += 5) {
            double temperature = 0.3 * Math.pow(10, random.nextDouble());
            double angle = random.nextDouble(2 * Math.PI);
            moments[at] = random.nextDouble(0.3, 0.7);
            moments[at + 1] = random.nextDouble(-1, 1) + mach * Math.sqrt(temperature) * Math.cos(angle);
            moments[at + 2] = random.nextDouble(-1, 1) + mach * Math.sqrt(temperature) * Math.sin(angle);
            moments[at + 4] = temperature * (1 + mach / 6);
        }
        return moments;
    }

    /** The useful operations of a cell's rates: the passes, three transforms and the batch algorithm. */
    static double flops(String name) {
        double modes = order(name) + 1;
        double transform = NODES * modes * (NODES * NODES + NODES * (modes + 1) / 2 + (modes + 1) * (modes + 2) / 6);
        return FlopCount.ofGridPasses(NODES * NODES * NODES)
                + 3 * 2 * transform
                + FlopCount.of(Workload.spec("argoncells-" + order(name)), true);
    }

    /** The steps work in place, and so need their start again. */
    public void reset() {
        System.arraycopy(start, 0, q, 0, q.length);
    }

    /** The milliseconds of a cell, in one call. */
    double time() {
        reset();
        return Stopwatch.once(this::run) / CELLS;
    }

    /** A step is about one collision time. */
    public double[] run() {
        switch (call) {
            case "pass" -> twice(start, q);
            case "shakhov" -> model.collide(start, q);
            case "collide" -> gas.collide(start, q);
            case "implicit" -> gas.implicitStep(0.6, q);
            case "advance" -> gas.advance(0.6, q);
            default -> throw new IllegalArgumentException("unknown call " + call);
        }
        return q;
    }

    private static void twice(double[] in, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = 2 * in[i];
        }
    }

    @Override
    public void close() {
        gas.close();
    }
}
