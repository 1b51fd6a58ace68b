package dev.sonine.channel.sweep;

import dev.sonine.algorithm.Workers;
import dev.sonine.dense.Dense;
import dev.sonine.flow.VelocityGrid;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * Solves {@code v ∂f/∂x + ν f = s} between Maxwell's walls for each velocity of a grid, by upwind discontinuous
 * Galerkin. The first half of a grid's points moves towards the first wall.
 */
public final class Streaming {
    /**
     * A wall as one block sees it.
     *
     * @param emitted the values of its Maxwellian
     * @param layers by layer, the factor of that Maxwellian
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Emitter(double accommodation, double[] emitted, double[] layers) {}

    private final GapMesh mesh;
    private final Workers<GapMesh> workers;
    private final int size;
    private final int half;
    private final int plane;
    private final double[] normal;

    /** By cell and point. */
    private final double[][] damping;

    /** By face and point. */
    public final double[] faces;

    private final int lastFace;

    /** By point: the weight times the speed across the gap, and the share that crosses it without a collision. */
    private final double[] fluxWeights;

    private final double[] transmission;

    /** By wall: the share that is mirrored, and what is emitted for a unit of arriving flux. */
    private final double[] mirrored = new double[2];

    private final double[][] diffuse = new double[2][];

    /** By wall: the fluxes that arrive at both for a unit of flux that it emits. */
    private final double[][] response = new double[2][];

    private final List<Emitter> walls;

    /** By wall: the flux of molecules that arrived when layer 0 was last solved. */
    private final double[] arrived = new double[2];

    /** It overwrites {@code scratch}, which has the size of f and holds zeros. */
    public Streaming(
            GapMesh mesh,
            VelocityGrid grid,
            double[][] damping,
            List<Emitter> walls,
            double[] scratch,
            @Nullable ForkJoinPool pool) {
        workers = new Workers<>(() -> mesh, pool);
        this.mesh = mesh;
        this.walls = walls;
        this.damping = damping;
        size = grid.size();
        half = size / 2;
        normal = grid.velocities(0);
        plane = size / normal.length;
        faces = new double[(mesh.cells() + 1) * size];
        lastFace = mesh.cells() * size;
        fluxWeights = grid.weights();
        for (int point = 0; point < size; point++) {
            fluxWeights[point] *= Math.abs(normal[point / plane]);
        }
        for (int wall = 0; wall < 2; wall++) {
            Emitter emitter = walls.get(wall);
            mirrored[wall] = 1 - emitter.accommodation();
            diffuse[wall] = emitter.emitted().clone();
            double flux = Dense.dot(fluxWeights, half, diffuse[wall], half, half);
            Dense.scale(emitter.accommodation() / flux, diffuse[wall]);
        }
        setInflow(1);
        march(scratch, scratch);
        transmission = Arrays.copyOfRange(faces, lastFace, lastFace + size);
        Arrays.fill(faces, 0);
        response[0] = reflect(1, 0);
        response[1] = reflect(0, 1);
    }

    /** Layer 0 comes first, since it counts the molecules that the walls send back in every layer. */
    public void solve(int layer, double[] source, double[] f) {
        setInflow(0);
        march(source, f);
        if (layer == 0) {
            balanceWalls();
        }
        reflect(
                arrived[0] * walls.getFirst().layers()[layer],
                arrived[1] * walls.getLast().layers()[layer]);
        march(source, f);
    }

    /** Each wall emits the flux that arrives at it, which includes what both walls emit. */
    private void balanceWalls() {
        double[] direct = reflect(0, 0);
        double first = 1 - response[0][0];
        double second = 1 - response[1][1];
        double determinant = first * second - response[0][1] * response[1][0];
        arrived[0] = (second * direct[0] + response[1][0] * direct[1]) / determinant;
        arrived[1] = (first * direct[1] + response[0][1] * direct[0]) / determinant;
    }

    private void setInflow(double value) {
        Arrays.fill(faces, half, size, value);
        Arrays.fill(faces, lastFace, lastFace + half, value);
    }

    /**
     * Sets what leaves the walls, from what the source alone sends to them and from the fluxes that they emit, with all
     * later reflections. Returns the fluxes that then arrive.
     */
    private double[] reflect(double fromFirst, double fromSecond) {
        double[] arriving = new double[2];
        for (int ordinate = normal.length / 2; ordinate < normal.length; ordinate++) {
            reflect(ordinate, fromFirst, fromSecond, arriving);
        }
        return arriving;
    }

    private void reflect(int ordinate, double fromFirst, double fromSecond, double[] arriving) {
        for (int p = 0; p < plane; p++) {
            int forward = ordinate * plane + p;
            int backward = (normal.length - 1 - ordinate) * plane + p;
            double through = transmission[forward];
            double atFirst = faces[backward];
            double atSecond = faces[lastFace + forward];
            double offFirst = mirrored[0] * atFirst + fromFirst * diffuse[0][forward];
            double offSecond = mirrored[1] * atSecond + fromSecond * diffuse[1][backward];
            double echoes = 1 / (1 - mirrored[0] * mirrored[1] * through * through);
            faces[forward] = echoes * (offFirst + mirrored[0] * through * offSecond);
            faces[lastFace + backward] = echoes * (offSecond + mirrored[1] * through * offFirst);
            arriving[0] += fluxWeights[forward] * (atFirst + through * faces[lastFace + backward]);
            arriving[1] += fluxWeights[forward] * (atSecond + through * faces[forward]);
        }
    }

    private void march(double[] source, double[] f) {
        workers.forEach(normal.length, true, (ordinate, _) -> {
            for (int step = 0; step < mesh.cells(); step++) {
                cross(normal[ordinate] > 0 ? step : mesh.cells() - 1 - step, ordinate, source, f);
            }
        });
    }

    /**
     * With the Legendre modes counted along the flight, z = ν t for its time t, and s scaled by t, the weak form is
     *
     * <pre>
     * (2 + z) f0 - z/3 f1                          = s0 - s1/3 + 2 inflow
     *       z f0 +   2 f1 - z/5 f2                 = s0 - s2/5
     *              z/3 f1 +   2 f2 -       z/7 f3  = s1/3 - s3/7
     *                       z/5 f2 + (2 + z/7) f3  = s2/5 + s3/7
     * </pre>
     */
    private void cross(int cell, int ordinate, double[] source, double[] f) {
        double sign = Math.signum(normal[ordinate]);
        double time = mesh.width(cell) / Math.abs(normal[ordinate]);
        double[] rates = damping[cell];
        int row = GapMesh.NODES * cell * size;
        int in = (sign > 0 ? cell : cell + 1) * size;
        int out = (sign > 0 ? cell + 1 : cell) * size;
        for (int point = ordinate * plane, end = point + plane; point < end; point++) {
            int at = row + point;
            double z = time * rates[point];
            double z3 = z * (1.0 / 3);
            double z5 = z * (1.0 / 5);
            double z7 = z * (1.0 / 7);
            double s0 = time * source[at];
            double s1 = sign * time * (1.0 / 3) * source[at + size];
            double s2 = time * (1.0 / 5) * source[at + 2 * size];
            double s3 = sign * time * (1.0 / 7) * source[at + 3 * size];
            // The pivots as ratios of determinants, so that no division waits for another.
            double d3 = 2 + z7;
            double d2 = 2 * d3 + z7 * z5;
            double d1 = 2 * d2 + z5 * z3 * d3;
            double p3 = 1 / d3;
            double p2 = d3 / d2;
            double p1 = d2 / d1;
            double p0 = d1 / ((2 + z) * d1 + z3 * z * d2);
            double r3 = p3 * (s2 + s3);
            double r2 = p2 * (s1 - s3 + z7 * r3);
            double r1 = p1 * (s0 - s2 + z5 * r2);
            double f0 = p0 * (s0 - s1 + 2 * faces[in + point] + z3 * r1);
            double f1 = r1 - p1 * z * f0;
            double f2 = r2 - p2 * z3 * f1;
            double f3 = r3 - p3 * z5 * f2;
            f[at] = f0;
            f[at + size] = sign * f1;
            f[at + 2 * size] = f2;
            f[at + 3 * size] = sign * f3;
            faces[out + point] = f0 + f1 + f2 + f3;
        }
    }
}
