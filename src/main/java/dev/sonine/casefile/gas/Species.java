package dev.sonine.casefile.gas;

import dev.sonine.io.format.Substance;
import dev.sonine.io.scattering.VssFile;
import dev.sonine.scattering.PairLaw;
import org.jspecify.annotations.Nullable;

/**
 * One gas, as its table gives it.
 *
 * @param name that of a built-in gas, or of a species in SPARTA's files
 * @param model the word for its law
 * @param vssFile where its parameters came from, and those of its pairs may
 */
record Species(
        @Nullable String name,
        Substance molecule,
        String model,
        PairLaw law,
        Inelastic inelastic,
        double referenceTemperature,
        @Nullable VssFile vssFile,
        RotationReader.Internal internal) {
    /** Without rotation or charge. */
    Species(Substance molecule, String model, PairLaw law) {
        this(null, molecule, model, law, Inelastic.NONE, 1, null, RotationReader.Internal.NONE);
    }

    Species with(RotationReader.Internal newInternal) {
        return new Species(name, molecule, model, law, inelastic, referenceTemperature, vssFile, newInternal);
    }

    Species withCharge(double newCharge) {
        Substance charged = new Substance(molecule.name(), molecule.label(), mass(), newCharge);
        return new Species(name, charged, model, law, inelastic, referenceTemperature, vssFile, internal);
    }

    double charge() {
        return molecule.charge();
    }

    double mass() {
        return molecule.mass();
    }

    Species with(String newModel, PairLaw newLaw, Inelastic newInelastic) {
        return new Species(name, molecule, newModel, newLaw, newInelastic, referenceTemperature, vssFile, internal);
    }
}
