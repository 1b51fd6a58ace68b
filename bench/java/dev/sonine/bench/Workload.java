package dev.sonine.bench;

import dev.sonine.collision.CollisionMethod;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.collision.MixtureSpec;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Potential;
import dev.sonine.gas.Rotation;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;

/**
 * An operator and a state, named like {@code spheres-16}: a kind, and the order N. It has no symmetry unless the kind
 * starts with mirror, axis or radial, after which argon may be left out. Cells come in a batch, each at a temperature
 * of its own, or {@code framed} in four.
 */
public final class Workload implements AutoCloseable {
    private static final int CELLS = 256;
    private static final int FRAMES = 4;
    private static final Frame FRAME = Frame.atRest(1);

    private final MixtureOperator operator;
    private final double[] temperatures;
    private final double[] f;
    private final double[] q;

    public Workload(String name, int threads) {
        MixtureSpec spec = spec(name);
        operator = threads == 1 ? MixtureOperator.of(spec) : MixtureOperator.of(spec, new ForkJoinPool(threads));
        temperatures = new Random(1).doubles(evaluations(name), 1, 2).toArray();
        if (name.contains("framed")) {
            Arrays.setAll(temperatures, cell -> temperatures[cell % FRAMES]);
        }
        f = new Random(2)
                .doubles((long) temperatures.length * spec.size(), -1, 1)
                .toArray();
        q = new double[f.length];
    }

    public static MixtureSpec spec(String name) {
        int order = Integer.parseInt(name.substring(name.indexOf('-') + 1));
        CollisionKernel argon = CollisionKernel.powerLaw(CollisionKernel.UNIT, 0.38, 0.4, 0);
        Mixture mixture = switch (name.replaceAll("^(mirror|axis|radial)|-.*", "")) {
            case "spheres", "spherescells", "paper" -> Mixture.of(CollisionKernel.hardSpheres());
            case "argon", "argoncells", "", "cells" -> Mixture.of(argon);
            case "potential", "potentialcells", "potentialframedcells" ->
                Mixture.of(Potential.lennardJones(1, 1).kernelWithoutUnits(0.5, 20));
            case "coulomb" -> Mixture.of(CollisionKernel.coulomb(1));
            case "molecule", "moleculecells" ->
                Mixture.withoutUnits()
                        .add("A", 1, argon)
                        .rotation("A", new Rotation(2, 0.2))
                        .build();
            case "mixture" ->
                Mixture.withoutUnits().add("A", 1, argon).add("B", 0.1, argon).build();
            default -> throw new IllegalArgumentException("unknown workload " + name);
        };
        return new MixtureSpec(
                mixture,
                Basis.of(order).with(symmetry(name)),
                name.startsWith("paper") ? CollisionMethod.paper(order) : CollisionMethod.exact());
    }

    private static Symmetry symmetry(String name) {
        if (name.startsWith("mirror")) {
            return Symmetry.MIRROR;
        }
        return name.startsWith("axis") ? Symmetry.AXIS : name.startsWith("radial") ? Symmetry.SPHERE : Symmetry.NONE;
    }

    /** Whether its cells go in lanes. */
    static boolean isBatched(String name) {
        return evaluations(name) > 1 && !name.startsWith("potentialcells");
    }

    /** In one {@link #run}. */
    static int evaluations(String name) {
        return name.contains("cells") ? CELLS : 1;
    }

    public double[] run() {
        if (temperatures.length == 1) {
            operator.collide(FRAME, f, q);
        } else {
            operator.collideCells(temperatures, f, q);
        }
        return q;
    }

    @Override
    public void close() {
        operator.close();
    }
}
