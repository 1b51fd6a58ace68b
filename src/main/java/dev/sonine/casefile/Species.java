package dev.sonine.casefile;

import dev.sonine.io.format.Molecule;
import dev.sonine.io.scattering.VssFile;
import dev.sonine.scattering.PairLaw;
import org.jspecify.annotations.Nullable;

/**
 * One gas, as its table gives it.
 *
 * @param name that of a noble gas, or of a species in SPARTA's files
 * @param model the word for its law
 * @param vssFile where its parameters came from, and those of its pairs may
 */
record Species(
        @Nullable String name,
        Molecule molecule,
        String model,
        PairLaw law,
        double referenceTemperature,
        @Nullable VssFile vssFile) {
    double mass() {
        return molecule.mass();
    }

    Species with(String newModel, PairLaw newLaw) {
        return new Species(name, molecule, newModel, newLaw, referenceTemperature, vssFile);
    }
}
