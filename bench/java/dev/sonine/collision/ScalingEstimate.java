package dev.sonine.collision;

import dev.sonine.bench.Stopwatch;
import dev.sonine.bench.Workload;
import dev.sonine.distribution.Basis;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.SphericalTransform;
import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;

/**
 * Times each task and the serial rest on one thread, and deals the tasks out to 64 imagined cores as the operator
 * would. It knows nothing of memory bandwidth.
 */
public final class ScalingEstimate {
    private static final int CORES = 64;

    /** To wake the pool and join it, for each parallel loop. */
    private static final double LOOP_MILLISECONDS = 0.1;

    private double serial;
    private double shared;
    private double longestPath;
    private int tasks;

    private ScalingEstimate() {}

    public static void main(String[] args) {
        System.out.println("| Workload | Tasks | Serial share | Estimated gain on 64 cores |");
        System.out.println("|---|---|---|---|");
        for (String name : List.of("spheres-32", "spheres-64", "argon-16", "argon-32", "paper-16", "paper-32")) {
            try (Workload warmUp = new Workload(name, 1);
                    Arena arena = Arena.ofShared()) {
                Stopwatch.median(3, warmUp::run);
                ScalingEstimate estimate = new ScalingEstimate();
                estimate.add(Workload.spec(name).plan(Backend.active().allocator(arena)));
                double whole = estimate.serial + estimate.shared;
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %.2f %% | %.0f |%n",
                        name,
                        estimate.tasks,
                        100 * estimate.serial / whole,
                        whole / (estimate.serial + estimate.longestPath));
            }
        }
    }

    private void add(Plan plan) {
        switch (plan) {
            case SumPlan sum -> List.of(sum.first(), sum.second()).forEach(this::add);
            case IsotropicPlan isotropic -> addIsotropic(isotropic);
            case ModalPlan modal -> addModal(modal);
            default -> addPaper((PaperPlan) plan);
        }
    }

    private void addIsotropic(IsotropicPlan plan) {
        Allocator allocator = plan.allocator;
        SphericalState state =
                new SphericalState(plan.basis, new SphericalTransform(plan.order, 1, plan.order), allocator);
        IsotropicTables tables = new IsotropicTables(plan);
        IsotropicWorker worker = plan.workerFactory(tables).get();
        double[] c = new double[plan.basis.size()];
        addSerial(plan.basis, plan.tasks(), () -> {
            state.load(c);
            state.setOutput(c);
            state.store(c);
        });
        int blocks = plan.grid.blocks();
        addLoop(
                plan.tasks(),
                task -> worker.run(state, tables.forRadii(task / blocks), task % blocks, task == 0 ? 1 : 0));
    }

    private void addModal(ModalPlan plan) {
        ModalState state = new ModalState(plan);
        ModalWorker worker = new ModalWorker(plan, new ModalTables(plan));
        Vectors store = plan.allocator.allocate(plan.storeSize());
        double[] c = new double[plan.basis.size()];
        addSerial(plan.basis, plan.meanDegree + 1, () -> state.load(c));
        for (int next = 0; next < plan.rows.length; next++) {
            int group = next;
            addLoop(
                    plan.topLevel(group) - plan.firstL + 1,
                    task -> worker.expandLevel(state, group, plan.topLevel(group) - task, store));
            addLoop(plan.rows[group].length, sigma -> worker.collideRow(store, group, sigma, c));
        }
    }

    private void addPaper(PaperPlan plan) {
        PaperWorker worker = new PaperWorker(plan, new PaperTables(plan));
        Matrix[] planes = new Matrix[plan.side];
        Arrays.setAll(planes, k -> new Matrix(plan.reach(k), plan.reach(k)));
        double[] q = new double[plan.basis.size()];
        addSerial(plan.basis, plan.tasks, () -> {});
        addLoop(plan.tasks, task -> {
            for (int group = task; group < plan.groups; group += plan.tasks) {
                worker.addGroup(group, planes, q);
            }
        });
    }

    private void addSerial(Basis basis, int parts, Runnable besidesTheSum) {
        PartialSums sums = new PartialSums(parts, basis.size());
        double[] total = new double[basis.size()];
        serial += Stopwatch.median(0.5, () -> {
            besidesTheSum.run();
            sums.sumInto(total);
        });
    }

    private void addLoop(int count, IntConsumer task) {
        double[] busyUntil = new double[CORES];
        for (int next = 0; next < count; next++) {
            int index = next;
            double time = Stopwatch.median(0, () -> task.accept(index));
            shared += time;
            busyUntil[0] += time;
            Arrays.sort(busyUntil);
        }
        tasks += count;
        longestPath += busyUntil[CORES - 1] + LOOP_MILLISECONDS;
    }
}
