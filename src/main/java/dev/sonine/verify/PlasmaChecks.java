package dev.sonine.verify;

import dev.sonine.collision.MixtureOperator;
import dev.sonine.dense.Norms;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.gas.Mixture;
import dev.sonine.relaxation.Evolution;
import dev.sonine.scattering.Codata;
import dev.sonine.transport.Transport;
import java.util.List;
import java.util.Locale;
import org.hipparchus.util.MathArrays;

/** Coulomb collisions, against a separate program, published coefficients and the NRL Plasma Formulary. */
final class PlasmaChecks {
    private static final double[] REST = new double[3];

    /** Ions this heavy stand still, as the published coefficients take them to. */
    private static final double IMMOBILE = 1e12;

    private static final double KELVIN_PER_EV = 11_604.518;

    private PlasmaChecks() {}

    static void run(Scorecard card) {
        card.section("Coulomb collisions", "reference");
        rates(card);
        electronsAndIons(card);
        ReferenceTable.rows("plasma-transport.csv").forEach(row -> transport(card, ReferenceTable.numbers(row, 1)));
        formulary(card);
    }

    private static Mixture plasma(double firstCharge, double secondMass, double secondCharge) {
        return Mixture.withoutUnits()
                .addCharged("A", 1, firstCharge)
                .addCharged("B", secondMass, secondCharge)
                .build();
    }

    private static void rates(Scorecard card) {
        List<double[]> rows = ReferenceTable.rows("collide-coulomb-7.csv").stream()
                .map(row -> ReferenceTable.numbers(row, 4))
                .toList();
        double[] expected = rows.stream().mapToDouble(row -> row[1]).toArray();
        double[] ours = new double[expected.length];
        try (MixtureOperator operator = MixtureOperator.of(plasma(1, 0.3, -2), Basis.of(7))) {
            operator.collide(
                    Frame.atRest(0.5), rows.stream().mapToDouble(row -> row[0]).toArray(), ours);
        }
        card.atMost("all rates at N = 7", MathArrays.distanceInf(ours, expected) / Norms.largest(expected), 1e-11);
    }

    private static void electronsAndIons(Scorecard card) {
        Mixture mixture = plasma(-1, 3671, 1);
        double error = 0;
        try (Evolution gas = Evolution.of(mixture)
                .start(
                        Basis.of(12),
                        List.of(Start.maxwellian(1, REST, 10), Start.maxwellian(1, REST, mixture.variance(1, 1))))) {
            for (double[] row : ReferenceTable.table("electrons-ions.csv")) {
                List<Distribution> species = gas.advanceTo(row[0]).species();
                for (int a = 0; a < 2; a++) {
                    double ours =
                            mixture.temperature(a, species.get(a).moments().temperature());
                    error = Math.max(error, Math.abs(ours / row[2 + 3 * a] - 1));
                }
            }
        }
        card.atMost("electrons and ions even out, N = 12", error, 2e-3);
    }

    /** Epperlein and Haines's α₀, β₀ and γ₀, at unit temperature, mass and density of the electrons. */
    private static void transport(Scorecard card, double[] row) {
        double charge = row[0];
        Transport ours = Transport.of(plasma(-1, IMMOBILE, charge), 16, 1, charge, 1);
        double time = 3 * Math.sqrt(2 * Math.PI) / (2 * charge);
        String of = String.format(Locale.ROOT, " at Z = %.0f, N = 16", charge);
        card.near("resistivity" + of, row[1], time / ours.electricalConductivity(), 3e-3);
        card.near("thermal force" + of, row[2], Math.abs(ours.thermalDiffusionRatio(0)) * (1 + charge) / charge, 3e-3);
        card.near("conductivity" + of, row[3], ours.conductivity() / time, 3e-3);
    }

    /** The formulary's rate of equilibration is in cgs units and eV, and its factor has two digits. */
    private static void formulary(Scorecard card) {
        double proton = 1.67262192e-27;
        double electron = Codata.ELECTRON_MASS;
        Mixture mixture = Mixture.si()
                .addCharged("e", electron, -1)
                .addCharged("p", proton, 1)
                .coulombLogarithm(10)
                .build();
        double rate = 1.8e-19
                * Math.sqrt(1e6 * electron * proton)
                * 1e14
                * 10
                / Math.pow(1e3 * (proton * 10 + electron * 2), 1.5);
        double time = 1e-5 / rate;
        try (Evolution gas = Evolution.of(mixture)
                .start(
                        Basis.of(8),
                        List.of(
                                Start.maxwellian(1e20, REST, mixture.variance(0, 10 * KELVIN_PER_EV)),
                                Start.maxwellian(1e20, REST, mixture.variance(1, 2 * KELVIN_PER_EV))))) {
            double ions = mixture.temperature(
                            1, gas.advanceTo(time).species().get(1).moments().temperature())
                    / KELVIN_PER_EV;
            card.near("hydrogen evens out, in 1/s (NRL)", rate, (ions - 2) / (8 * time), 0.05 / 1.8);
        }
        // Its factor for the collisions of electrons with ions has three.
        double collisionTime = 3.44e5 * Math.pow(10, 1.5) / (1e14 * 10);
        double conductivity = 1e20 * Math.pow(Codata.ELEMENTARY_CHARGE, 2) * collisionTime / (0.5061 * electron);
        card.near(
                "hydrogen conducts, in S/m (NRL)",
                conductivity,
                Transport.of(mixture, 16, 10 * KELVIN_PER_EV, 1, 1).electricalConductivity(),
                3e-3);
    }
}
