package dev.sonine.bench;

import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Schedule;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.CylinderShell;
import dev.sonine.transform.HermiteLayout;
import dev.sonine.transform.NodalToHermite;
import dev.sonine.transform.Shift;
import dev.sonine.transform.SphericalLayout;
import dev.sonine.transform.SphericalTransform;
import java.lang.foreign.Arena;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The paper's transforms on four vectors side by side: one line of each, and the block-diagonal ones at the top degree.
 */
public class TransformBenchmark extends Timed {
    private static final int WIDTH = 4;

    @Param({"16", "32"})
    public int order;

    private Vectors work;
    private Schedule shift;
    private Schedule nodalToHermite;
    private Schedule blockDiagonal;

    @Setup
    public void plan() {
        Allocator allocator = Backend.active().allocator(Arena.ofAuto());
        GaussRule pair = OrthonormalFamily.hermite().gaussRule(3 * order / 2 + 1);
        Regions regions = new Regions();
        int in = regions.reserve((order + 1) * (order + 1) * WIDTH);
        int out = regions.reserve(2 * pair.size() * WIDTH);
        HermiteLayout hermite = new HermiteLayout(in, (order + 1) * WIDTH, WIDTH, 0, 1);
        CylinderShell shell =
                new CylinderShell(regions.reserve(CylinderShell.size(order, order, WIDTH)), order, order, WIDTH);
        SphericalLayout spherical = SphericalLayout.reserve(regions, order, 1, order, WIDTH);
        work = allocator.allocate(regions.size());
        shift = Schedule.record(
                allocator, products -> new Shift(order, pair, pair).byParity(0, products, in, WIDTH, out));
        nodalToHermite = Schedule.record(
                allocator,
                products -> new NodalToHermite(pair, order, order)
                        .project(products, 0, order, WIDTH, in, WIDTH, out, WIDTH, 1));
        blockDiagonal = Schedule.record(
                allocator,
                products -> new SphericalTransform(order, 1, order)
                        .toSpherical(products, order, hermite, shell, spherical));
    }

    @Benchmark
    public void shift() {
        work.run(shift, 0, 0);
    }

    @Benchmark
    public void nodalToHermite() {
        work.run(nodalToHermite, 0, 0);
    }

    @Benchmark
    public void blockDiagonal() {
        work.run(blockDiagonal, 0, 0);
    }
}
