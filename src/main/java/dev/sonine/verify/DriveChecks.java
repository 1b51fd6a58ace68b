package dev.sonine.verify;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Moments;
import dev.sonine.distribution.Start;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import dev.sonine.relaxation.Evolution;
import dev.sonine.relaxation.Stepping;
import dev.sonine.transport.Drift;
import dev.sonine.transport.Swarm;
import dev.sonine.transport.Transport;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Fields and velocity gradients, against Monte Carlo and closed forms. */
final class DriveChecks {
    private static final double[] REST = new double[3];
    private static final double EXACT = 1e-9;
    private static final Stepping FINE = new Stepping.Adaptive(1e-12);
    private static final Drive SHEAR = Drive.NONE.withGradient(new double[][] {{0, 1, 0}, REST, REST});

    private DriveChecks() {}

    static void run(Scorecard card, boolean full) {
        card.section("Fields and velocity gradients: the largest relative errors", "");
        ReferenceTable.table("ion-drift.csv").forEach(row -> drift(card, row, full));
        shear(card);
        wannier(card);
        shearedMaxwellMolecules(card);
        freeExpansion(card);
        einstein(card);
    }

    /** An ion of unit charge, which meets only a gas of unit mass. */
    private static Mixture ionIn(CollisionKernel kernel, double mass) {
        return Mixture.withoutUnits()
                .add("ion", mass, CollisionKernel.none())
                .charge("ion", 1)
                .add("gas", 1, kernel)
                .pair("ion", "gas", kernel)
                .build();
    }

    private static Moments drifted(Mixture mixture, int order, double field, double time, Stepping stepping) {
        try (Evolution gas = Evolution.of(mixture)
                .background(1)
                .stepping(stepping)
                .drive(Drive.NONE.withField(field, 0, 0))
                .start(
                        Basis.of(order),
                        List.of(Start.maxwellian(1, REST, mixture.variance(0, 1)), Start.maxwellian(1, REST, 1)))) {
            return gas.advanceTo(time).species().getFirst().moments();
        }
    }

    private static Drift steady(Mixture mixture, int order, double field) {
        try (Swarm swarm = Swarm.of(mixture, 0, order, 1, 0, 1)) {
            return swarm.at(field);
        }
    }

    /** Against a stretch of a row. */
    private static double error(double[] expected, int from, double... ours) {
        return IntStream.range(0, ours.length)
                .mapToDouble(i -> Math.abs(ours[i] / expected[from + i] - 1))
                .max()
                .orElseThrow();
    }

    private static void drift(Scorecard card, double[] row, boolean full) {
        Mixture mixture = ionIn(CollisionKernel.hardSpheres(), row[0]);
        String name = String.format(Locale.ROOT, "ion of mass %.1f, E = %.0f: ", row[0], row[1]);
        Drift drift = steady(mixture, 20, row[1]);
        card.atMost(
                name + "steady",
                error(row, 2, drift.velocity(), drift.temperatureAlong(), drift.temperatureAcross()),
                5e-3);
        if (full) {
            Moments run = drifted(mixture, 20, row[1], 20 / Math.sqrt(row[1]), Stepping.adaptive());
            card.atMost(
                    name + "run",
                    error(row, 2, run.velocity(0), row[0] * run.temperature(0), row[0] * run.temperature(1)),
                    5e-3);
        }
    }

    private static Evolution lone(CollisionKernel kernel, Drive drive, int order, Stepping stepping) {
        return Evolution.of(Mixture.of(kernel))
                .drive(drive)
                .stepping(stepping)
                .start(Basis.of(order), List.of(Start.maxwellian(1, REST, 1)));
    }

    private static double shearError(double[] expected, int from, Evolution gas) {
        Moments ours = gas.species().getFirst().moments();
        return error(expected, from, ours.temperature(0), ours.temperature(1), ours.temperature(2), ours.stress(0, 1));
    }

    private static void shear(Scorecard card) {
        double error = 0;
        try (Evolution gas = lone(CollisionKernel.hardSpheres(), SHEAR, 12, Stepping.adaptive())) {
            for (double[] row : ReferenceTable.table("uniform-shear.csv")) {
                error = Math.max(error, shearError(row, 1, gas.advanceTo(row[0])));
            }
        }
        card.atMost("sheared hard spheres, N = 12", error, 3e-3);
    }

    /** At a unit rate of collisions, the drift is the field over the reduced mass. */
    private static void wannier(Scorecard card) {
        double mass = 0.4;
        double field = 3;
        Mixture mixture = ionIn(CollisionKernel.maxwell(), mass);
        double velocity = field * (1 + mass) / mass;
        double[] expected = {velocity, 1.5 + (1 + mass) * velocity * velocity / 2};
        Drift drift = steady(mixture, 8, field);
        card.atMost(
                "Wannier's drift and energy: steady", error(expected, 0, drift.velocity(), drift.meanEnergy()), EXACT);
        Moments run = drifted(mixture, 6, field, 80, FINE);
        card.atMost(
                "Wannier's drift and energy: run",
                error(
                        expected,
                        0,
                        run.velocity(0),
                        mass * (3 * run.temperature() + run.velocity(0) * run.velocity(0)) / 2),
                EXACT);
    }

    /** T11, T22, T33 and P12 obey linear equations, in which collisions relax the stress at the rate 1/2. */
    private static void shearedMaxwellMolecules(Scorecard card) {
        double time = 4;
        RealMatrix rates = MatrixUtils.createRealMatrix(
                        new double[][] {{-2, 1, 1, -12}, {1, -2, 1, 0}, {1, 1, -2, 0}, {0, -6, 0, -3}})
                .scalarMultiply(time / 6);
        RealVector term = new ArrayRealVector(new double[] {1, 1, 1, 0});
        RealVector exact = term;
        for (int k = 1; k < 60; k++) {
            term = rates.operate(term).mapDivide(k);
            exact = exact.add(term);
        }
        try (Evolution gas = lone(CollisionKernel.maxwell(), SHEAR, 6, FINE)) {
            card.atMost("sheared Maxwell molecules", shearError(exact.toArray(), 0, gas.advanceTo(time)), EXACT);
        }
    }

    /** Each velocity shrinks as its axis stretches. */
    private static void freeExpansion(Scorecard card) {
        Drive drive = Drive.NONE.withGradient(new double[][] {{1, 0, 0}, {0, 0.5, 0}, {0, 0, -0.1}});
        try (Evolution gas = lone(CollisionKernel.none(), drive, 6, FINE)) {
            Moments ours = gas.advanceTo(4).species().getFirst().moments();
            double[] expected = {1 / (5 * 3 * 0.6), 1 / 25.0, 1 / 9.0, 1 / 0.36};
            card.atMost(
                    "free expansion",
                    error(expected, 0, ours.density(), ours.temperature(0), ours.temperature(1), ours.temperature(2)),
                    EXACT);
        }
    }

    private static void einstein(Scorecard card) {
        Mixture mixture = ionIn(CollisionKernel.hardSpheres(), 0.4);
        double[] diffusion = {Transport.of(mixture, 12, 1, 0, 1).diffusion(0, 1, 1)};
        card.atMost(
                "Einstein's relation at E = 1e-5",
                error(diffusion, 0, steady(mixture, 12, 1e-5).mobilityTimesDensity()),
                EXACT);
    }
}
