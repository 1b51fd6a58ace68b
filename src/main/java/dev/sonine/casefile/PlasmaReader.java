package dev.sonine.casefile;

import dev.sonine.casefile.Case.Needs;
import dev.sonine.casefile.gas.Gases;
import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.casefile.toml.Sources;
import dev.sonine.estimate.Initial;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.Numbers;
import dev.sonine.scattering.Codata;
import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads {@code [plasma]}, finds the Coulomb logarithm that it leaves open, and warns of what is no proper plasma. */
final class PlasmaReader {
    private static final String KEY = "coulomb_logarithm";

    /** Below this, the large deflections that Landau's operator leaves out matter. */
    private static final double WEAKLY_COUPLED = 2;

    /** The net charge, as a share of all charge. */
    private static final double NEUTRAL = 0.05;

    private PlasmaReader() {}

    /** Returns ln Λ, if the case has units and Coulomb collisions that count */
    static OptionalDouble read(Section root, Gases gases, @Nullable Initial initial, Needs needs, Sources sources) {
        boolean needsLogarithm = gases.hasCoulombPairs() && gases.units(0).isSi();
        if (root.has("plasma") && !needsLogarithm) {
            if (!gases.units(0).isSi()) {
                throw root.error(
                        "plasma", "needs a [gas]; without units, kernel.scale sets the strength of Coulomb collisions");
            }
            sources.note("[plasma] has no effect, since no pair has Coulomb collisions");
        }
        Mixture species = gases.masses();
        int[] charged = IntStream.range(0, species.size())
                .filter(a -> species.charge(a) != 0
                        && (initial == null || initial.present().contains(a)))
                .toArray();
        boolean counts = gases.hasCoulombPairs() && charged.length > (needs == Needs.DRIFT ? 1 : 0);
        if (counts && initial != null && needs != Needs.DRIFT) {
            checkNeutral(species, charged, initial, sources);
        }
        Section table = root.has("plasma") ? root.table("plasma").allowing(KEY) : null;
        double given = table != null && table.has(KEY) ? table.number(KEY, Range.above(0, 100)) : Double.NaN;
        if (!needsLogarithm) {
            return OptionalDouble.empty();
        }
        if (!counts) {
            gases.screen(1);
            return OptionalDouble.empty();
        }
        if (Double.isNaN(given) && initial == null) {
            throw root.error("plasma." + KEY, "is missing, and the case has no [[initial]] to find it from");
        }
        double logarithm = initial == null || !Double.isNaN(given) ? given : ofStart(species, charged, initial);
        root.blaming("initial", () -> gases.screen(logarithm));
        if (logarithm < WEAKLY_COUPLED) {
            sources.note(
                    "the Coulomb logarithm is " + Numbers.round(logarithm, 3)
                            + ", and below 2 the plasma is too strongly coupled for Landau's operator, so its rates are only rough");
        }
        return OptionalDouble.of(logarithm);
    }

    private static void checkNeutral(Mixture species, int[] charged, Initial initial, Sources sources) {
        double[] charges = Arrays.stream(charged)
                .mapToDouble(a ->
                        species.charge(a) * initial.species().get(a).moments().density())
                .toArray();
        double share = Math.abs(Arrays.stream(charges).sum())
                / Arrays.stream(charges).map(Math::abs).sum();
        if (share > NEUTRAL) {
            sources.note("the plasma is far from neutral: its net charge is " + Numbers.round(100 * share, 3)
                    + " % of all its charge, and the field of that charge is left out");
        }
    }

    /** The Debye length of all charges, over the closest approach of the lightest to the highest charge. */
    private static double ofStart(Mixture species, int[] charged, Initial initial) {
        IntToDoubleFunction energy =
                a -> species.mass(a) * initial.species().get(a).moments().temperature();
        double screening = 4
                * Math.PI
                * Codata.COULOMB
                * Arrays.stream(charged)
                        .mapToDouble(a -> species.charge(a)
                                * species.charge(a)
                                * initial.species().get(a).moments().density()
                                / energy.applyAsDouble(a))
                        .sum();
        int lightest = Arrays.stream(charged)
                .boxed()
                .min(Comparator.comparingDouble(species::mass))
                .orElseThrow();
        double highest = Arrays.stream(charged)
                .mapToDouble(a -> Math.abs(species.charge(a)))
                .max()
                .orElseThrow();
        double twiceKinetic = 3 * energy.applyAsDouble(lightest);
        double closest = Math.max(
                Codata.COULOMB * Math.abs(species.charge(lightest)) * highest / twiceKinetic,
                Codata.REDUCED_PLANCK / (2 * Math.sqrt(species.mass(lightest) * twiceKinetic)));
        return StrictMath.log1p(1 / (screening * closest * closest)) / 2;
    }
}
