package dev.sonine.io.scattering;

import static dev.sonine.io.scattering.CrossSectionColumns.ANGLE;
import static dev.sonine.io.scattering.CrossSectionColumns.BACKWARD;
import static dev.sonine.io.scattering.CrossSectionColumns.BEAM_ENERGY;
import static dev.sonine.io.scattering.CrossSectionColumns.DIFFUSION;
import static dev.sonine.io.scattering.CrossSectionColumns.ENERGY;
import static dev.sonine.io.scattering.CrossSectionColumns.INELASTIC;
import static dev.sonine.io.scattering.CrossSectionColumns.ISOTROPIC;
import static dev.sonine.io.scattering.CrossSectionColumns.SIGMA;
import static dev.sonine.io.scattering.CrossSectionColumns.VISCOSITY;

import dev.sonine.gas.CrossSections;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Table;
import dev.sonine.scattering.InelasticProcess;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of the total or the transport cross-sections over the energy, or of the differential one. */
public final class CrossSectionFile {

    private final Request request;
    private final Table table;
    private final int energyColumn;
    private final double energyUnit;
    private final List<InelasticProcess> inelastic = new ArrayList<>();

    private CrossSectionFile(Request request, Table table, EnergyFrame stated) {
        this.request = request;
        this.table = table;

        Column energy = ENERGY.in(table) < 0 ? BEAM_ENERGY : ENERGY;
        energyColumn = energy.in(table);
        String heading = table.heading(energyColumn).toLowerCase(Locale.ROOT).replaceAll("[ _]", "");
        EnergyFrame own = energy.equals(BEAM_ENERGY)
                ? EnergyFrame.PROJECTILE
                : heading.matches("(ecm|erel|energycm)(?!-1).*") ? EnergyFrame.RELATIVE : stated;
        if (own != stated && stated != EnergyFrame.UNSTATED) {
            throw table.headerError(
                    "the column " + InputException.quote(table.heading(energyColumn)) + " contradicts energy_frame");
        }
        boolean isIon = (request.first().isIon() || request.second().isIon())
                && !request.first().isElectron()
                && !request.second().isElectron();
        energyUnit =
                energy.scaleIn(table, request.units()) * own.factor(request, request.first(), request.second(), isIon);
    }

    /**
     * Reads the plain tables of a pair.
     *
     * @param requests one file, or one for each of the two parts
     * @param backward what the case says of each file or bare column, or nothing
     */
    public static PairData read(List<Request> requests, EnergyFrame frame, List<Boolean> backward) {
        List<ScatteringPart> parts = new ArrayList<>();
        List<InelasticProcess> inelastic = new ArrayList<>();
        for (int i = 0; i < requests.size(); i++) {
            Request request = requests.get(i);
            List<Boolean> stated = requests.size() > 1 ? List.of(backward.get(i)) : backward;
            try (Table table = open(request, stated)) {
                CrossSectionFile file = new CrossSectionFile(request, table, frame);
                boolean hasAngles = table.column("cos") >= 0 || ANGLE.in(table) >= 0;
                if (hasAngles && !stated.isEmpty()) {
                    throw table.headerError("the table has angles, so the key scattering does not apply");
                }
                if (!hasAngles && (!stated.isEmpty() || !file.namedParts().isEmpty())) {
                    parts.addAll(file.parts(stated));
                    inelastic.addAll(file.inelastic);
                } else {
                    return new PairData(
                            hasAngles
                                    ? DifferentialTable.read(request, table, file.energyColumn, file.energyUnit)
                                    : file.integrated(),
                            file.inelastic,
                            "");
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(request.path() + ": " + e.getMessage());
            }
        }
        return new PairData(ScatteringPart.sum(requests.getFirst(), parts), inelastic, "");
    }

    private static Table open(Request request, List<Boolean> backward) {
        Optional<Table> bare = backward.size() < 2
                ? Optional.empty()
                : Table.openBare(
                        request.path(),
                        request.notes(),
                        "energy",
                        backward.getFirst() ? "backward" : "isotropic",
                        backward.getLast() ? "backward" : "isotropic");
        return bare.orElseGet(() -> Column.open(
                request.path(),
                request.notes(),
                List.of(ENERGY, BEAM_ENERGY),
                List.of(SIGMA, DIFFUSION, VISCOSITY, ISOTROPIC, BACKWARD)));
    }

    /** The columns that are named for their part, or else the one column whose part the case states. */
    private List<ScatteringPart> parts(List<Boolean> stated) {
        List<Column> named = namedParts();
        List<Column> columns = named.isEmpty() ? among(SIGMA, DIFFUSION, VISCOSITY) : named;
        List<Boolean> backward =
                named.isEmpty() ? stated : named.stream().map(BACKWARD::equals).toList();
        if (columns.size() != backward.size()
                || columns.contains(VISCOSITY)
                || (!stated.isEmpty() && !Set.copyOf(stated).equals(Set.copyOf(backward)))) {
            throw table.headerError("the key scattering does not fit these columns; it needs one of sigma and sigma_m,"
                    + " or for two parts sigma_isotropic and sigma_backward");
        }
        OrderedSamples<double[]> rows = rows(columns, given -> given);
        // Scattering straight back transfers twice the momentum.
        return IntStream.range(0, columns.size())
                .mapToObj(i -> new ScatteringPart(
                        curve(rows, i)
                                .scaled(1, backward.get(i) && columns.get(i).equals(DIFFUSION) ? 0.5 : 1),
                        backward.get(i)))
                .toList();
    }

    /** One part alone gives way to a column of the whole. */
    private List<Column> namedParts() {
        List<Column> named = among(ISOTROPIC, BACKWARD);
        return named.size() == 2 || among(SIGMA, DIFFUSION, VISCOSITY).isEmpty() ? named : List.of();
    }

    private List<Column> among(Column... kinds) {
        return Stream.of(kinds).filter(kind -> kind.in(table) >= 0).toList();
    }

    private CrossSectionCurve curve(OrderedSamples<double[]> rows, int column) {
        return new CrossSectionCurve(
                rows.points(energyUnit),
                rows.values().stream().mapToDouble(row -> row[column]).toArray());
    }

    /** Reads the table, with NaN for a kind that it lacks. Its inelastic columns are kept on the way. */
    private OrderedSamples<double[]> rows(List<Column> kinds, UnaryOperator<double[]> completion) {
        table.remarkOnOtherColumns(
                IntStream.concat(IntStream.of(energyColumn), kinds.stream().mapToInt(kind -> kind.in(table)))
                        .toArray());
        List<Column> losses = table.names().stream()
                .map(INELASTIC::matcher)
                .filter(Matcher::lookingAt)
                .map(name -> new Column(ColumnQuantity.AREA, name.group()))
                .filter(kind -> kind.in(table) >= 0 && kind.hasUnitIn(table, request.units()))
                .toList();
        Supplier<double[]> elastic = cells(kinds, false);
        Supplier<double[]> lost = cells(losses, true);
        OrderedSamples<double[]> rows = new OrderedSamples<>("energy");
        OrderedSamples<double[]> lossRows = new OrderedSamples<>("energy");
        while (table.next()) {
            try {
                rows.add(table.notNegative(energyColumn), completion.apply(elastic.get()), table::error);
                lossRows.add(table.notNegative(energyColumn), lost.get(), table::error);
            } catch (IllegalArgumentException e) {
                throw table.error(String.valueOf(e.getMessage()));
            }
        }
        if (rows.values().size() < 2) {
            throw table.headerError("cross-sections need two or more energies");
        }
        for (int i = 0; i < losses.size(); i++) {
            inelastic.add(curve(lossRows, i)
                    .asInelastic(Double.NaN, losses.get(i).names().getFirst().contains("attach")));
        }
        return rows;
    }

    /** Gives the cross-sections in the table's present row. An inelastic one is often blank below its threshold. */
    private Supplier<double[]> cells(List<Column> kinds, boolean mayBeBlank) {
        int[] columns = kinds.stream().mapToInt(kind -> kind.in(table)).toArray();
        double[] units = kinds.stream()
                .mapToDouble(kind -> kind.in(table) < 0 ? 0 : areaUnit(kind))
                .toArray();
        return () -> IntStream.range(0, columns.length)
                .mapToDouble(i -> columns[i] < 0
                        ? Double.NaN
                        : mayBeBlank && table.text(columns[i]).isEmpty() ? 0 : units[i] * table.notNegative(columns[i]))
                .toArray();
    }

    private CrossSections integrated() {
        OrderedSamples<double[]> curve =
                rows(List.of(SIGMA, DIFFUSION, VISCOSITY), given -> TransferMoments.of(given[0], given[1], given[2]));
        if (among(SIGMA, DIFFUSION, VISCOSITY).size() == 1 && request.first().exchangesChargeWith(request.second())) {
            request.note("its scattering is taken as isotropic, but an ion in its own gas mostly exchanges its charge,"
                    + " which is scattering straight back; set scattering to \"backward\" or \"isotropic\"");
        }
        if (DIFFUSION.in(table) >= 0 && VISCOSITY.in(table) < 0) {
            CrossSectionChecks.noteMissingViscosity(request);
        } else if (DIFFUSION.in(table) < 0 && VISCOSITY.in(table) >= 0) {
            request.note(
                    "it has no cross-section for diffusion, which is taken from that for viscosity as if scattering were isotropic");
        }
        return CrossSectionChecks.checked(
                request.path(), curve.points(energyUnit), curve.values().toArray(double[][]::new));
    }

    /** Of a column that is summed over the angles. */
    private double areaUnit(Column kind) {
        String heading = table.heading(kind.in(table));
        String key = request.units().getOrDefault(ColumnQuantity.AREA, "");
        boolean byHeading = heading.matches("(?i)d(cs|sigma).*") || ColumnQuantity.isPerSteradian(heading);
        if (byHeading || ColumnQuantity.isPerSteradian(key)) {
            throw table.headerError(
                    (byHeading ? "" : "cross_section_unit ") + InputException.quote(byHeading ? heading : key)
                            + " is per steradian, so the table needs a column theta or cos; a total is 4 pi times an isotropic value");
        }
        return kind.scaleIn(table, request.units());
    }
}
