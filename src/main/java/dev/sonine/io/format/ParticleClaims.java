package dev.sonine.io.format;

import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Holds what a file says of the chosen particles against the gas that they are to start. */
final class ParticleClaims {
    /** Other columns of kinds hold free labels, of which only a noble gas's is taken at its word. */
    private static final List<String> ELEMENTS = List.of("element", "species", "symbol", "atomicnumber");

    /** In daltons: the dalton, the kg, the gram, and the units of LAMMPS's micro and nano, and kg/mol. */
    private static final double[] MASS_UNITS = {
        1, 1 / Substances.DALTON, 1e-3 / Substances.DALTON, 1e-15 / Substances.DALTON, 1e-21 / Substances.DALTON, 1e3
    };

    /** Internal energies, spins and charges. */
    private static final Pattern LEFT_OUT = Pattern.compile("erot|evib|q|(initial_?)?charges?|(omega|angmom)[xyz]");

    private static final Pattern ZERO = Pattern.compile("[-+]?[0.,]*([eE][-+]?\\d+)?");

    private final ParticleFile file;
    private final ParticleFile.Request request;
    private final List<Integer> unseen;

    ParticleClaims(ParticleFile file, ParticleFile.Request request, List<String> names) {
        this.file = file;
        this.request = request;
        unseen = IntStream.range(0, names.size())
                .filter(column -> LEFT_OUT.matcher(names.get(column)).matches())
                .filter(column ->
                        !(request.readsRotation() && names.get(column).equals(ParticleFile.ROTATIONAL_ENERGY)))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
    }

    boolean watchesRows() {
        return !unseen.isEmpty();
    }

    void see(Rows row) {
        for (int i = unseen.size() - 1; i >= 0; i--) {
            int column = unseen.get(i);
            if (!ZERO.matcher(row.text(column)).matches()) {
                unseen.remove(Integer.valueOf(column));
                request.notes()
                        .accept(file.path() + ": the column "
                                + InputException.quote(row.names().get(column))
                                + " is not used; only the velocities are read");
            }
        }
    }

    /** Refuses a value in a column of kinds that is of another gas. */
    void check(String column, String value) {
        Substance gas = request.gas();
        if (gas == null) {
            return;
        }
        String said = column.equals("atomicnumber") && value.matches("\\d{1,3}")
                ? Substances.symbol(Integer.parseInt(value)).orElse(value)
                : value;
        boolean agrees = column.startsWith("mass")
                ? weighs(gas, value)
                : gas.mayBe(said)
                        || !(ELEMENTS.contains(column)
                                || Substances.nobleElement(said).isPresent());
        if (!agrees) {
            throw new InputException(file.path() + " has " + InputException.quote(said) + " in the column "
                    + InputException.quote(column) + ", but the entry's gas is " + gas
                    + "; pick another kind with the key species, or mend the gas or that column");
        }
    }

    /** The units of mass lie decades apart, so a value tells its own. A mass of 1 is a reduced one. */
    private boolean weighs(Substance gas, String value) {
        if (file.unit().isReduced() || (value.equals("1") && file.unit().inSi().isEmpty())) {
            return true;
        }
        try {
            double mass = Double.parseDouble(value);
            if (mass <= 0) {
                throw new InputException(file.path() + ": the mass must be positive, not " + value);
            }
            return Arrays.stream(MASS_UNITS).anyMatch(unit -> gas.weighs(mass * unit));
        } catch (NumberFormatException e) {
            return false;
        }
    }
}
