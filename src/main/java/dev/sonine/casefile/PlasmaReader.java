package dev.sonine.casefile;

import dev.sonine.casefile.Case.Needs;
import dev.sonine.casefile.gas.CoulombLogarithms;
import dev.sonine.casefile.gas.Gases;
import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.casefile.toml.Sources;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Moments;
import dev.sonine.estimate.Initial;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.io.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads {@code [plasma]}, finds the Coulomb logarithm that it leaves open, and warns of what is no proper plasma. */
final class PlasmaReader {
    private static final String KEY = "coulomb_logarithm";

    /** Among a run's settings, it tells those that are older than the pairs' own logarithms. */
    private static final String RULE = "coulomb_logarithm_by_pair";

    /** The net charge, as a share of all charge. */
    private static final double NEUTRAL = 0.05;

    private PlasmaReader() {}

    /** Returns ln Λ, if the case has units and Coulomb collisions that count */
    static Optional<CoulombLogarithms> read(
            Section root, Gases gases, @Nullable Initial initial, Needs needs, Sources sources) {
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
        boolean counts = gases.hasCoulombPairs() && charged.length > (needs == Needs.DRIFT && initial == null ? 1 : 0);
        if (counts && initial != null && needs != Needs.DRIFT) {
            checkNeutral(species, charged, initial, sources);
        }
        Section table = root.has("plasma") ? root.table("plasma").allowing(KEY) : null;
        OptionalDouble given = table != null && table.has(KEY)
                ? OptionalDouble.of(table.number(KEY, Range.above(0, 100)))
                : OptionalDouble.empty();
        if (!needsLogarithm || !counts) {
            return Optional.empty();
        }
        if (given.isEmpty() && initial == null) {
            throw root.error("plasma." + KEY, "is missing, and the case has no [[initial]] to find it from");
        }
        CoulombLogarithms logarithms = ofStart(species, initial, given, needs);
        if (given.isEmpty() && sources.beganWithout(root, RULE)) {
            logarithms = logarithms.asOne();
        } else if (given.isEmpty()) {
            root.note(RULE, true);
        }
        gases.screen(logarithms);
        // Transport warns at the temperatures of its rows.
        if (needs != Needs.OPERATOR) {
            logarithms.warnings().forEach(sources::note);
        }
        return Optional.of(logarithms);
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

    /** Transport takes the gas as it will end. An absent species is given that state in any case. */
    private static CoulombLogarithms ofStart(
            Mixture species, @Nullable Initial initial, OptionalDouble given, Needs needs) {
        if (initial == null) {
            return new CoulombLogarithms(
                    species,
                    Collections.nCopies(species.size(), 1.0),
                    Collections.nCopies(species.size(), new Frame(0, 0, 0, 1)),
                    given);
        }
        MixtureMoments whole = MixtureMoments.of(species, initial.species());
        List<Frame> states = IntStream.range(0, species.size())
                .mapToObj(a -> needs != Needs.OPERATOR && initial.present().contains(a)
                        ? stateOf(initial.species().get(a).moments())
                        : whole.equilibrium(a).frame())
                .toList();
        return new CoulombLogarithms(
                species, Arrays.stream(whole.densities()).boxed().toList(), states, given);
    }

    private static Frame stateOf(Moments moments) {
        return new Frame(moments.velocity(0), moments.velocity(1), moments.velocity(2), moments.temperature());
    }
}
