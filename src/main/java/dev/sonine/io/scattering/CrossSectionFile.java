package dev.sonine.io.scattering;

import dev.sonine.gas.CrossSections;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Table;
import dev.sonine.scattering.InelasticProcess;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of the total or the transport cross-sections over the energy, or of the differential one. */
public final class CrossSectionFile {
    private static final Column ENERGY =
            new Column(ColumnQuantity.ENERGY, "energy", "e", "ecm", "e/kb", "erel", "energycm");
    private static final Column BEAM_ENERGY = new Column(ColumnQuantity.ENERGY, "elab", "labenergy", "energylab");
    private static final Column SIGMA = new Column(
            ColumnQuantity.AREA,
            Stream.concat(
                            Stream.of("sigma", "crosssection", "cross-section", "dcs", "dsigma/domega", "q", "σ"),
                            namesOf("total tot t elastic el 0", "total elastic").stream())
                    .toList());
    private static final Column DIFFUSION = new Column(
            ColumnQuantity.AREA,
            namesOf(
                    "diffusion diff d momentumtransfer momentum mt m 1",
                    "diffusion momentumtransfer momentum-transfer momentum mtcs"));
    private static final Column VISCOSITY =
            new Column(ColumnQuantity.AREA, namesOf("viscosity visc vis v eta mu 2", "viscosity vcs"));
    private static final Column ISOTROPIC = new Column(ColumnQuantity.AREA, namesOf("isotropic iso", "isotropic"));
    private static final Column BACKWARD = new Column(
            ColumnQuantity.AREA,
            namesOf("backward backscatter backscat back b", "backward backscattering backscatter backscat back"));
    private static final Pattern INELASTIC =
            Pattern.compile("(?:sigma|q|σ)?(excitation|ioni[sz]ation|attachment|vibration(?:al)?|rotation(?:al)?)\\d*");
    private static final Column ANGLE = new Column(ColumnQuantity.ANGLE, "theta", "angle", "chi", "θ");

    /** In m² and K. No molecule comes near these limits, and a wrong unit mostly falls outside them. */
    private static final double SMALLEST = 1e-22;

    private static final double LARGEST = 1e-15;
    private static final double COLDEST = 1e-3;
    private static final double HOTTEST = 1e9;

    /** A table that stops further than this from 0° or 180° gets a note. */
    private static final double NEAR_THE_END = Math.cos(Math.toRadians(5.01));

    /** A partner this many times heavier takes no shear from the lighter one. */
    private static final double LORENTZ_RATIO = 100;

    private final Request request;
    private final Path path;
    private final Table table;
    private final int energyColumn;
    private final double energyUnit;
    private final List<InelasticProcess> inelastic = new ArrayList<>();

    private CrossSectionFile(Request request, Table table, EnergyFrame stated) {
        this.request = request;
        this.table = table;
        path = request.path();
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

    /** As in {@code sigma_m} and {@code Q_m}; or a word alone, or before {@code cross section}. */
    private static List<String> namesOf(String subscripts, String words) {
        return Stream.concat(
                        Stream.of(subscripts.split(" "))
                                .flatMap(subscript ->
                                        Stream.of("sigma", "q", "σ").map(symbol -> symbol + subscript)),
                        Stream.of(words.split(" "))
                                .flatMap(word -> Stream.of(word, word + "crosssection", word + "cross-section")))
                .toList();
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
                    return new PairData(hasAngles ? file.differential() : file.integrated(), file.inelastic, "");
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
                rows.add(notNegative(energyColumn), completion.apply(elastic.get()), table::error);
                lossRows.add(notNegative(energyColumn), lost.get(), table::error);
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
                        : mayBeBlank && table.text(columns[i]).isEmpty() ? 0 : units[i] * notNegative(columns[i]))
                .toArray();
    }

    /** Notes the angles over which a table's last value is held, if they are many. */
    public static void noteMissingAngles(Path path, double lowestCosine, double highestCosine, Consumer<String> notes) {
        if (lowestCosine > -NEAR_THE_END || highestCosine < NEAR_THE_END) {
            notes.accept(path + " covers the angles from " + Numbers.round(Math.toDegrees(Math.acos(highestCosine)), 3)
                    + " to " + Numbers.round(Math.toDegrees(Math.acos(lowestCosine)), 3)
                    + " degrees; beyond them its last values are held");
        }
    }

    private CrossSections integrated() {
        OrderedSamples<double[]> curve =
                rows(List.of(SIGMA, DIFFUSION, VISCOSITY), given -> TransferMoments.of(given[0], given[1], given[2]));
        if (among(SIGMA, DIFFUSION, VISCOSITY).size() == 1 && request.first().exchangesChargeWith(request.second())) {
            request.note("its scattering is taken as isotropic, but an ion in its own gas mostly exchanges its charge,"
                    + " which is scattering straight back; set scattering to \"backward\" or \"isotropic\"");
        }
        if (DIFFUSION.in(table) >= 0 && VISCOSITY.in(table) < 0) {
            noteMissingViscosity(request);
        } else if (DIFFUSION.in(table) < 0 && VISCOSITY.in(table) >= 0) {
            request.note(
                    "it has no cross-section for diffusion, which is taken from that for viscosity as if scattering were isotropic");
        }
        return checked(path, curve.points(energyUnit), curve.values().toArray(double[][]::new));
    }

    static void noteMissingViscosity(Request request) {
        if (Math.abs(Math.log(request.first().mass() / request.second().mass())) < Math.log(LORENTZ_RATIO)) {
            request.note(
                    "a cross-section for momentum transfer fixes diffusion; the viscosity rests on an assumed law of scattering");
        }
    }

    /** From kelvin and square metres. */
    static CrossSections checked(Path path, double[] energies, double[][] rows) {
        checkUnits(
                path, energies, Arrays.stream(rows).mapToDouble(row -> row[0]).toArray());
        try {
            return CrossSections.transfer(energies, rows);
        } catch (IllegalArgumentException e) {
            throw new InputException(path + ": " + e.getMessage());
        }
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

    private CrossSections differential() {
        Map<ColumnQuantity, String> stated = request.units();
        int sigmaColumn = SIGMA.in(table);
        if (sigmaColumn < 0) {
            throw table.headerError("a table with angles needs the column sigma, per steradian");
        }
        double areaUnit = SIGMA.scaleIn(table, stated);
        boolean byCosine = ANGLE.in(table) < 0;
        int angleColumn = byCosine ? table.column("cos") : ANGLE.in(table);
        table.remarkOnOtherColumns(energyColumn, sigmaColumn, angleColumn);
        OrderedSamples<OrderedSamples<Double>> byEnergy = new OrderedSamples<>("energy");
        Map<Double, OrderedSamples<Double>> seen = new HashMap<>();
        double widest = 0;
        for (int rows = 0; table.next(); rows++) {
            if (rows == Column.MAX_ROWS) {
                throw table.error("the table may have at most " + Column.MAX_ROWS + " rows");
            }
            OrderedSamples<Double> angles = seen.computeIfAbsent(notNegative(energyColumn), energy -> {
                OrderedSamples<Double> added =
                        new OrderedSamples<>(table.names().get(angleColumn));
                byEnergy.add(energy, added, table::error);
                return added;
            });
            double angle = byCosine ? table.number(angleColumn) : notNegative(angleColumn);
            angles.add(angle, notNegative(sigmaColumn), table::error);
            widest = Math.max(widest, angle);
        }
        // A table must come within 20 degrees of the end, which tells degrees from radians.
        boolean unstated = byCosine || (ANGLE.unitIn(table).isEmpty() && !stated.containsKey(ColumnQuantity.ANGLE));
        double angleUnit = !unstated ? ANGLE.scaleIn(table, stated) : widest > 4 ? Math.PI / 180 : 1;
        if (!byCosine && widest * angleUnit > Math.PI * 1.001) {
            throw table.headerError("the angles go past 180 degrees; check their unit");
        }
        List<OrderedSamples<Double>> rows = byEnergy.values();
        double[][] cosines = new double[rows.size()][];
        double[][] values = new double[rows.size()][];
        for (int i = 0; i < rows.size(); i++) {
            double[] points = rows.get(i).points(byCosine ? 1 : angleUnit);
            cosines[i] = byCosine ? points : cosinesOf(points);
            values[i] = OrderedSamples.scaled(
                    byCosine ? rows.get(i).values() : rows.get(i).values().reversed(), areaUnit);
        }
        double[] energies = byEnergy.points(energyUnit);
        checkUnits(
                path,
                energies,
                Arrays.stream(values)
                        .mapToDouble(row -> 4 * Math.PI * median(row))
                        .toArray());
        CrossSections crossSections = CrossSections.differential(energies, cosines, values);
        noteMissingAngles(
                path,
                Arrays.stream(cosines).mapToDouble(row -> row[0]).max().orElseThrow(),
                Arrays.stream(cosines)
                        .mapToDouble(row -> row[row.length - 1])
                        .min()
                        .orElseThrow(),
                request.notes());
        return crossSections;
    }

    /** Rising cosines, from rising angles. */
    private static double[] cosinesOf(double[] angles) {
        return IntStream.range(0, angles.length)
                .mapToDouble(i -> StrictMath.cos(Math.min(Math.PI, angles[angles.length - 1 - i])))
                .toArray();
    }

    private double notNegative(int column) {
        double value = table.number(column) + 0.0;
        if (value < 0) {
            throw table.error(table.names().get(column) + " must not be negative, but is " + Numbers.format(value));
        }
        return value;
    }

    /** Of the values that are not zero. */
    private static double median(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    private static void checkUnits(Path path, double[] energies, double[] totals) {
        double typical = median(totals);
        // Most rows of a long table may lie at energies where the cross-section has faded.
        if (typical > 0 && (Arrays.stream(totals).allMatch(total -> total < SMALLEST) || typical > LARGEST)) {
            throw new InputException(path + ": the unit of the cross-section makes no sense: it gives about "
                    + Numbers.round(typical, 2) + " m^2, but a molecule has about 4e-19 m^2");
        }
        if (energies[energies.length - 1] < COLDEST || energies[0] > HOTTEST) {
            throw new InputException(path + ": the unit of energy makes no sense: the table runs from "
                    + Numbers.round(energies[0], 3) + " to " + Numbers.round(energies[energies.length - 1], 3) + " K");
        }
    }
}
