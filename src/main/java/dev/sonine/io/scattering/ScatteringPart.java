package dev.sonine.io.scattering;

import dev.sonine.gas.CrossSections;
import dev.sonine.io.text.InputException;
import java.util.Arrays;
import java.util.List;

/**
 * A share of a pair's scattering that is either isotropic or straight back, as an ion's is when it hands over its
 * charge.
 */
record ScatteringPart(CrossSectionCurve curve, boolean isBackward) {
    /** The parts added up, on the energies of all. */
    static CrossSections sum(Request request, List<ScatteringPart> parts) {
        if (parts.stream().allMatch(ScatteringPart::isBackward)
                && request.first().equals(request.second())) {
            throw new InputException(
                    request.path()
                            + ": backward scattering only swaps like molecules, which leaves the gas as it was; add the isotropic part");
        }
        double[] energies = CrossSectionCurve.energiesOf(
                parts.stream().map(ScatteringPart::curve).toList());
        double[][] rows = Arrays.stream(energies)
                .mapToObj(energy ->
                        TransferMoments.ofIsotropicAndBackward(at(energy, parts, false), at(energy, parts, true)))
                .toArray(double[][]::new);
        return CrossSectionChecks.checked(request.path(), energies, rows);
    }

    private static double at(double energy, List<ScatteringPart> parts, boolean backward) {
        return parts.stream()
                .filter(part -> part.isBackward == backward)
                .mapToDouble(part -> part.curve.byPowers(energy))
                .sum();
    }
}
