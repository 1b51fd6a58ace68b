package dev.sonine.verify;

import static dev.sonine.verify.ReferenceTable.numbers;
import static dev.sonine.verify.ReferenceTable.rows;

import dev.sonine.Sonine;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.collision.OperatorSpec;
import dev.sonine.dense.Norms;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Space;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Potential;
import dev.sonine.polynomial.Factorials;
import dev.sonine.transport.Transport;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/** Scattering from potentials, against published values and against a separate program. */
record RealGasChecks(Function<OperatorSpec, CollisionOperator> operators, Scorecard card) {
    private static final int ORDER = 16;
    private static final int TEMPERATURES = 25;

    /** {@code cos^l} as a sum of {@code P_1 … P_4}, less its constant, by l - 1. */
    private static final double[][] POWERS_IN_LEGENDRE = {{1}, {0, 2.0 / 3}, {0.6, 0, 0.4}, {0, 4.0 / 7, 0, 8.0 / 35}};

    private static final double LOG_STEP = 1.0 / 64;

    private static final Potential LENNARD_JONES = Potential.lennardJones(1, 1);

    /** The largest relative difference at temperatures that are evenly spaced in ln T. */
    private static double largestMisfit(
            double lowest, double highest, DoubleUnaryOperator ours, DoubleUnaryOperator reference) {
        return IntStream.range(0, TEMPERATURES)
                .mapToDouble(i -> lowest * StrictMath.pow(highest / lowest, i / (TEMPERATURES - 1.0)))
                .map(t -> Math.abs(ours.applyAsDouble(t) / reference.applyAsDouble(t) - 1))
                .max()
                .orElseThrow();
    }

    void lennardJonesIntegrals() {
        card.section("Lennard-Jones collision integrals: largest misfit to Kim and Monroe, T* = 0.3 to 400", "");
        CollisionKernel kernel = LENNARD_JONES.kernelWithoutUnits(0.3, 400);
        for (String[] row : rows("lennard-jones-integrals.csv")) {
            int l = Integer.parseInt(row[0]);
            int s = Integer.parseInt(row[1]);
            double[] fit = numbers(row, 2);
            DoubleUnaryOperator published = t -> fit[0]
                    + IntStream.rangeClosed(1, 6)
                            .mapToDouble(k ->
                                    fit[k] / StrictMath.pow(t, k) + fit[6 + k] * StrictMath.pow(StrictMath.log(t), k))
                            .sum();
            double misfit = largestMisfit(0.3, 400, t -> reducedIntegral(kernel, l, s, t), published);
            card.atMost("Omega*(" + l + ", " + s + ")", misfit, 1e-4);
        }
    }

    /** {@code Ω(l, s)} over that of hard spheres of diameter σ, by the trapezoid rule in ln E. */
    private static double reducedIntegral(CollisionKernel kernel, int l, int s, double temperature) {
        double sum = 0;
        for (int i = 0; i < 12 / LOG_STEP; i++) {
            double x = StrictMath.exp(i * LOG_STEP - 7.5);
            double speed = Math.sqrt(4 * x * temperature);
            double crossSection = 0;
            for (int k = 1; k <= l; k++) {
                crossSection -= POWERS_IN_LEGENDRE[l - 1][k - 1] * kernel.eigenvalue(k, speed) / speed;
            }
            sum += LOG_STEP * StrictMath.pow(x, s + 2) * StrictMath.exp(-x) * crossSection;
        }
        return sum / Factorials.factorial(s + 1) / (Math.PI * (l % 2 == 0 ? l / (l + 1.0) : 1));
    }

    private static Mixture noble(String name, double lowest, double highest) {
        return Mixture.si()
                .add(name, Gas.atomicMass(name), Potential.named(name))
                .temperatures(lowest, highest)
                .build();
    }

    void recommendedViscosities() {
        card.section(
                "Viscosity from the potentials: largest misfit to the recommended values, 200 to 2000 K", "with VSS");
        for (String[] row : rows("measured-transport.csv")) {
            if (row[1].equals("viscosity_uPas")) {
                double[] fit = numbers(row, 2);
                DoubleUnaryOperator recommended = t -> 1e-6
                        * fit[0]
                        * StrictMath.exp(IntStream.range(1, fit.length)
                                .mapToDouble(k -> fit[k] * StrictMath.pow(StrictMath.log(t / 298.15), k))
                                .sum());
                Mixture gas = noble(row[0], 200, 2000);
                card.atMost(
                        row[0],
                        largestMisfit(
                                200,
                                2000,
                                t -> Sonine.of(row[0]).order(ORDER).transport(t).viscosity(),
                                recommended),
                        largestMisfit(
                                200, 2000, t -> Transport.of(gas, ORDER, t, 1).viscosity(), recommended),
                        1.5e-3);
            }
        }
    }

    void separateProgram() {
        card.section("Potentials, beside a separate program", "reference");
        for (String[] row : rows("transport-potentials.csv")) {
            double[] values = numbers(row, 1);
            Transport ours = Transport.of(noble(row[0], values[0], values[0]), ORDER, values[0], 1);
            card.near(row[0] + " viscosity, " + row[1] + " K", values[1], ours.viscosity(), 5e-5);
            card.near(row[0] + " conductivity, " + row[1] + " K", values[2], ours.conductivity(), 5e-5);
        }
        card.atMost("Lennard-Jones dc/dt, N = 8: misfit", collisionMisfit(), 1e-4);
    }

    /** Relative to the largest entry. */
    private double collisionMisfit() {
        Basis basis = Basis.of(8, Space.TOTAL);
        double[] c = new double[basis.size()];
        double[] expected = new double[basis.size()];
        for (String[] row : rows("collide-lennard-jones-8.csv")) {
            double[] values = numbers(row, 1);
            int index = basis.indexOf((int) values[0], (int) values[1], (int) values[2]);
            c[index] = values[3];
            expected[index] = values[4];
        }
        try (CollisionOperator operator =
                operators.apply(new OperatorSpec(LENNARD_JONES.kernelWithoutUnits(2, 2), basis))) {
            double[] ours =
                    operator.collide(Distribution.of(basis, Frame.atRest(2), c)).coefficients();
            return MathArrays.distanceInf(ours, expected) / Norms.largest(expected);
        }
    }
}
