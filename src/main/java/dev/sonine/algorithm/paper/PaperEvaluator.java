package dev.sonine.algorithm.paper;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.PartialSums;
import dev.sonine.algorithm.Workers;
import dev.sonine.distribution.Basis;
import dev.sonine.model.Coupling;
import dev.sonine.simd.Matrix;
import java.util.Arrays;
import org.hipparchus.util.MathArrays;

/** Hands the v̄ nodes of the paper's pipeline to its workers and adds up what they return. */
final class PaperEvaluator implements Evaluator {
    private final PaperPlan plan;
    private final Workers<PaperWorker> workers;
    private final PartialSums sums;
    private final Workers.Task<PaperWorker> task = this::run;

    /** By the third degree; rows are the second and columns the first. */
    private final Matrix[] planes;

    PaperEvaluator(PaperPlan plan, Workers<PaperWorker> workers) {
        this.plan = plan;
        this.workers = workers;
        sums = new PartialSums(plan.tasks, plan.basis.size());
        planes = new Matrix[plan.side];
        Arrays.setAll(planes, k -> new Matrix(plan.reach(k), plan.reach(k)));
    }

    @Override
    public void evaluate(double temperature, double[] c, double[] q, boolean share) {
        Basis basis = plan.basis;
        for (int index = 0; index < c.length; index++) {
            planes[basis.degree(index, 2)].set(basis.degree(index, 1), basis.degree(index, 0), c[index]);
        }
        workers.forEach(plan.tasks, share && plan.worthSharing(), task);
        sums.sumInto(q);
        MathArrays.scaleInPlace(Coupling.rate(plan.kernel.beta(), 2 * temperature), q);
    }

    private void run(int index, PaperWorker worker) {
        double[] part = sums.clearedPart(index);
        for (int group = index; group < plan.groups; group += plan.tasks) {
            worker.addGroup(group, planes, part);
        }
    }
}
