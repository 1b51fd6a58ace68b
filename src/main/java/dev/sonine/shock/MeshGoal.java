package dev.sonine.shock;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How fine a mesh is to be.
 *
 * @param miss by how much of the jump a cell may miss its faces
 */
record MeshGoal(double miss, int mostCells) {
    static final MeshGoal USUAL = new MeshGoal(1e-4, 80);

    /** The tails must be this much flatter. */
    private static final double TAILS = 5;

    private static final int MOST_CELLS = 400;

    /** Leaves most of a tolerance to the order. A cubic's miss falls with the fourth power of its cell. */
    static MeshGoal within(double tolerance) {
        double miss = Math.min(USUAL.miss, tolerance / 4);
        return new MeshGoal(miss, (int)
                Math.min(MOST_CELLS, USUAL.mostCells * Math.sqrt(Math.sqrt(USUAL.miss / miss))));
    }

    /** A finer or wider mesh than a solution's, if it needs one and may have it. Traces yield if cells are short. */
    Optional<ShockMesh> after(Solution coarse) {
        return after(coarse, _ -> true).or(() -> after(coarse, member -> !coarse.setting.isTrace(member)));
    }

    private Optional<ShockMesh> after(Solution coarse, IntPredicate counts) {
        ShockMesh mesh = coarse.mesh;
        int[] members =
                IntStream.range(0, coarse.setting.members.length).filter(counts).toArray();
        ShockMesh finer = mesh.refined(
                cell -> IntStream.of(members).anyMatch(a -> coarse.miss(cell, a) > miss),
                IntStream.of(members).anyMatch(a -> coarse.tail(0, a) > miss / TAILS),
                IntStream.of(members).anyMatch(a -> coarse.tail(mesh.cells(), a) > miss / TAILS));
        return finer.cells() == mesh.cells() || finer.cells() > mostCells ? Optional.empty() : Optional.of(finer);
    }
}
