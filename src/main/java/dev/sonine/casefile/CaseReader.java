package dev.sonine.casefile;

import dev.sonine.casefile.Case.Needs;
import dev.sonine.collision.CollisionMethod;
import dev.sonine.collision.OperatorSpec;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Space;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a case document its meaning, table by table. */
final class CaseReader {
    private static final int DEFAULT_ORDER = 16;

    private final CaseDocument document;
    private final Needs needs;
    private final Section root;
    private final Sources sources;

    CaseReader(CaseDocument document, Needs needs) {
        this.document = document;
        this.needs = needs;
        root = new Section("", document.parse())
                .allowing("title", "kernel", "gas", "basis", "method", "initial", "time", "output");
        sources = new Sources(document.path());
    }

    Case read() {
        String title = root.has("title")
                ? root.text("title")
                : root.note("title", String.valueOf(document.path().getFileName()));
        Gases gases = Gases.read(root, sources);
        gases.doubts().forEach(sources::note);
        Units units = gases.units();
        Section basisTable = root.table("basis").allowing("order", "space", "velocity", "temperature");
        Basis basis = readBasis(basisTable, DEFAULT_ORDER, Space.TOTAL);
        CollisionMethod method = readMethod(basisTable, basis, gases.arePowerLaws());
        TimeReader timeReader = new TimeReader(root.table("time"), needs == Needs.TIME);
        ExportSettings export = ExportSettings.read(root.table("output"));

        // Last, because its files can take a while to read.
        StartReader startReader = new StartReader(basisTable, basis, units, timeReader, sources);
        List<Section> entries = root.tables("initial");
        if (entries.isEmpty() && needs != Needs.OPERATOR) {
            throw root.error("initial", "is missing: this command needs at least one [[initial]]");
        }
        Initial initial = entries.isEmpty() ? null : root.blaming("initial", () -> startReader.read(entries));
        if (initial != null && needs != Needs.START) {
            double density = initial.f().moments().density();
            double temperature = units.temperature(initial.f().moments().temperature());
            if (!(density > 0 && temperature > 0)) {
                throw root.error(
                        "initial",
                        "must have a positive density and temperature, not " + density + " and " + temperature);
            }
        }
        Mixture mixture = mixtureFor(gases, initial);
        CollisionKernel kernel = mixture.kernel(0, 0);
        TimeSettings time = initial != null && needs == Needs.TIME ? times(timeReader, gases, kernel, initial) : null;
        return new Case(
                document,
                title,
                units,
                gases,
                mixture,
                new OperatorSpec(kernel, basis, method),
                initial,
                time,
                export,
                root.resolved(),
                sources.files(),
                sources.notes());
    }

    /** Transport needs the gas's temperature, one evaluation the frame's, and a run both. */
    private Mixture mixtureFor(Gases gases, @Nullable Initial initial) {
        if (initial == null) {
            return gases.over(gases.referenceTemperature(), gases.referenceTemperature());
        }
        double gas = gases.units().temperature(initial.f().moments().temperature());
        if (needs == Needs.OPERATOR) {
            return gases.over(gas, gas);
        }
        double frame = gases.units().temperature(initial.f().frame().temperature());
        double lowest = gas > 0 ? Math.min(gas, frame) : frame;
        double highest = gas > frame ? gas : frame;
        gases.warnings(lowest, highest).forEach(sources::note);
        return needs == Needs.START ? gases.over(frame, frame) : gases.over(lowest, highest);
    }

    /** A gas of the wrong size first shows as a run of absurd length, and is then the thing to name. */
    private static TimeSettings times(TimeReader reader, Gases gases, CollisionKernel kernel, Initial initial) {
        try {
            return reader.settings(kernel, initial.f().moments());
        } catch (InputException e) {
            throw gases.doubts().isEmpty()
                    ? e
                    : new InputException(String.join("; ", gases.doubts()) + ". With that value, " + e.getMessage());
        }
    }

    static Basis readBasis(Section table, int defaultOrder, Space defaultSpace) {
        int order = table.integer("order", Basis.MIN_ORDER, Basis.MAX_ORDER, defaultOrder);
        String space = table.choiceOrFirst(
                "space", defaultSpace == Space.TOTAL ? List.of("total", "tensor") : List.of("tensor", "total"));
        return Basis.of(order, space.equals("total") ? Space.TOTAL : Space.TENSOR);
    }

    private CollisionMethod readMethod(Section basisTable, Basis basis, boolean powerLaws) {
        Section table = root.table("method").allowing("name", "vbar_nodes", "inner_degree");
        if (table.choiceOrFirst("name", List.of("exact", "paper")).equals("exact")) {
            table.refuseUnread("the exact method; it needs method.name = \"paper\"");
            if (basis.space() == Space.TENSOR) {
                throw basisTable.error(
                        "space",
                        "is \"tensor\", which the exact method does not serve; set method.name = \"paper\", or use the total space");
            }
            return CollisionMethod.exact();
        }
        if (!powerLaws) {
            throw table.error(
                    "name",
                    "is \"paper\", but the paper's pipeline takes only power laws; potentials and cross-sections need the exact method");
        }
        CollisionMethod.Paper usual = CollisionMethod.paper(basis.order());
        return new CollisionMethod.Paper(
                table.integer("vbar_nodes", 1, CollisionMethod.Paper.LIMIT, usual.vbarNodes()),
                table.integer("inner_degree", 2, CollisionMethod.Paper.LIMIT, usual.innerDegree()));
    }
}
