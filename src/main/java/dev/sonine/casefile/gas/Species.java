package dev.sonine.casefile.gas;

import dev.sonine.gas.Gas;
import dev.sonine.gas.Molecule;
import dev.sonine.io.format.Substance;
import dev.sonine.io.scattering.VssFile;
import dev.sonine.problem.MeasuredViscosity;
import dev.sonine.scattering.PairLaw;
import java.util.Optional;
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

    /** Only a built-in molecule's own soft or variable hard spheres are held against measurement. */
    Optional<String> aboutViscosity(double coldest) {
        Molecule builtIn = LawReader.builtInMolecule(name, model);
        if (builtIn == null || model.equals("hard-spheres") || !law.equals(LawReader.spheresOf(builtIn.gas()))) {
            return Optional.empty();
        }
        Gas usual = builtIn.gas();
        Gas own = new Gas(mass(), usual.diameter(), usual.omega(), usual.alpha(), usual.referenceTemperature());
        return MeasuredViscosity.warning(molecule.name(), molecule.label(), own, coldest);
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
