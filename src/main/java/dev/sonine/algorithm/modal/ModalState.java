package dev.sonine.algorithm.modal;

import dev.sonine.distribution.Basis;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;

/** The coefficients in the two forms that the modal algorithm multiplies, each by the plane degree {@code α₁ + α₂}. */
final class ModalState {
    private final Basis basis;
    private final int lanes;
    private final Matrix[] scalars;
    private final Vectors windows;
    private final int[] starts;

    ModalState(ModalPlan plan) {
        basis = plan.basis;
        lanes = plan.allocator.lanes();
        scalars = new Matrix[plan.order + 1];
        starts = new int[plan.order + 2];
        for (int p = 0; p <= plan.order; p++) {
            scalars[p] = new Matrix(p + 1, plan.order - p + 1);
            starts[p + 1] = starts[p] + (p + 1) * (plan.order - p + lanes);
        }
        windows = plan.allocator.allocate(starts[plan.order + 1]);
    }

    static long size(ModalPlan plan) {
        return plan.basis.size() + (plan.allocator.lanes() - 1L) * (plan.order + 1) * (plan.order + 2) / 2;
    }

    void load(double[] c) {
        for (int index = 0; index < c.length; index++) {
            int first = basis.degree(index, 0);
            int third = basis.degree(index, 2);
            int p = first + basis.degree(index, 1);
            scalars[p].set(first, third, c[index]);
            for (int lane = 0; lane < lanes; lane++) {
                windows.set(window(p, third - lane) + first, lane, c[index]);
            }
        }
    }

    /** Rows are α₁ and columns α₃. */
    Matrix scalars(int planeDegree) {
        return scalars[planeDegree];
    }

    Vectors windows() {
        return windows;
    }

    /** Where, for each α₁, the lanes hold {@code α₃ = third, third + 1, …}, with zeros outside the basis. */
    int window(int planeDegree, int third) {
        return starts[planeDegree] + (third + lanes - 1) * (planeDegree + 1);
    }
}
