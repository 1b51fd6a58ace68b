package dev.sonine.casefile;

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
        double mass,
        String model,
        PairLaw law,
        double referenceTemperature,
        @Nullable VssFile vssFile) {
    Species with(String newModel, PairLaw newLaw) {
        return new Species(name, mass, newModel, newLaw, referenceTemperature, vssFile);
    }
}
