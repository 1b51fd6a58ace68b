package dev.sonine.casefile;

import dev.sonine.casefile.Case.Needs;
import dev.sonine.casefile.gas.CoulombLogarithms;
import dev.sonine.casefile.gas.Gases;
import dev.sonine.casefile.toml.CaseDocument;
import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Sources;
import dev.sonine.collision.CollisionMethod;
import dev.sonine.collision.MixtureSpec;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Space;
import dev.sonine.estimate.Initial;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.io.text.InputException;
import dev.sonine.problem.Goal;
import dev.sonine.problem.ServedGas;
import dev.sonine.relaxation.Frames;
import dev.sonine.system.FinalState;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Gives a case document its meaning, table by table. */
final class CaseReader {
    private final CaseDocument document;
    private final Needs needs;
    private final int triedOrder;
    private final Section root;
    private final Sources sources;

    /**
     * @param triedOrder what "auto" stands for
     * @param begun the settings of a stored run that is to go on
     */
    CaseReader(CaseDocument document, Needs needs, int triedOrder, @Nullable Map<String, String> begun) {
        this.triedOrder = triedOrder;
        this.document = document;
        this.needs = needs;
        root = new Section("", document.parse())
                .allowing(
                        "title", "kernel", "gas", "pair", "basis", "method", "plasma", "drive", "initial", "shock",
                        "channel", "wall", "time", "output");
        sources = new Sources(document.path(), begun);
    }

    Case read() {
        String title = root.has("title")
                ? root.text("title")
                : root.note("title", String.valueOf(document.path().getFileName()));
        Gases gases = new Gases(root, sources, needs == Needs.DRIFT);
        gases.unitWarnings().forEach(sources::note);
        if (needs == Needs.OPERATOR) {
            gases.labels().checkPairNames(root, root.has("gas") ? "gas" : "kernel");
        }
        Section basisTable = root.table("basis")
                .allowing(
                        "order",
                        "tolerance",
                        "frames",
                        "symmetry",
                        "space",
                        "velocity",
                        "temperature",
                        "internal_order");
        BasisSettings choices = BasisSettings.read(basisTable);
        gases.readInternalOrder(
                basisTable, choices.tolerance().isPresent() ? OptionalInt.of(triedOrder) : OptionalInt.empty());
        if (gases.hasMolecules() && choices.frames() == Frames.OWN) {
            throw basisTable.error("frames", "is \"own\", but molecules that rotate need the common frame");
        }
        Basis basis = choices.tolerance().isPresent()
                ? Basis.of(triedOrder, readSpace(basisTable, Space.TOTAL))
                : readBasis(basisTable, Goal.DEFAULT_ORDER, Space.TOTAL);
        SteadyReader steadyReader = new SteadyReader(root, needs, gases);
        SteadyGas steady = steadyReader.read(basisTable, basis, choices);
        CollisionMethod method = readMethod(basisTable, basis, gases);
        TimeReader timeReader = new TimeReader(root.table("time"), needs == Needs.TIME);
        if (method instanceof CollisionMethod.Paper) {
            timeReader.refuseCorrection();
            if (choices.tolerance().isPresent() || choices.frames() == Frames.OWN) {
                throw basisTable.error(
                        choices.frames() == Frames.OWN ? "frames" : "order",
                        "needs the exact method, and method.name is \"paper\"");
            }
        }
        if (choices.tolerance().isPresent() && needs == Needs.TIME) {
            timeReader.requireEstimate();
        }
        Drive drive = DriveReader.read(root, gases, timeReader, needs, sources);
        boolean follows = drive.acts() && !gases.hasMolecules() && method instanceof CollisionMethod.Exact;
        ExportSettings export = ExportSettings.read(root.table("output"));

        // Last, because its files can take a while to read.
        StartReader startReader = new StartReader(basisTable, basis, gases, timeReader, sources);
        List<Section> entries = root.tables("initial");
        if (entries.isEmpty() && (needs == Needs.START || needs == Needs.TIME)) {
            throw root.error("initial", "is missing: this command needs at least one [[initial]]");
        }
        Initial initial = entries.isEmpty()
                ? null
                : root.blaming(
                        "initial",
                        () -> startReader.read(
                                entries, needs == Needs.TIME ? choices.frames() : Frames.COMMON, follows));
        if (initial != null) {
            gases.keepQuietOnAllBut(initial.present());
        } else if (steady != null) {
            gases.keepQuietOnAllBut(steady.present());
        }
        Optional<CoulombLogarithms> coulombLogarithms =
                root.blaming("initial", () -> PlasmaReader.read(root, gases, initial, needs, sources));
        Mixture mixture =
                initial != null ? mixtureFor(gases, initial, drive, timeReader.end()) : steadyReader.mixtureFor(steady);
        TimeSettings time = initial != null && needs == Needs.TIME
                ? times(timeReader, gases, mixture, MixtureMoments.of(mixture, initial.species()))
                : null;
        return new Case(
                document,
                needs,
                title,
                gases.units(0),
                gases,
                new MixtureSpec(mixture, basis, method),
                choices,
                initial,
                steady,
                time,
                drive,
                coulombLogarithms,
                export,
                root.resolved(),
                sources.files(),
                sources.notes(),
                sources.picks());
    }

    /** Transport needs the gas's temperature, one evaluation the frame's, and a run both. */
    private Mixture mixtureFor(Gases gases, Initial initial, Drive drive, double end) {
        Mixture masses = gases.masses();
        double gas = MixtureMoments.of(masses, initial.species()).finalTemperature();
        for (int a = 0; a < masses.size(); a++) {
            Distribution f = initial.species().get(a);
            double density = f.moments().density();
            double own = masses.temperature(a, f.moments().temperature());
            boolean absent = gas > 0 && Arrays.stream(f.coefficients()).allMatch(c -> c == 0);
            if (needs != Needs.START && !absent && !(density > 0 && own > 0)) {
                throw root.error(
                        "initial",
                        (masses.size() > 1 ? "of " + masses.label(a) + " " : "")
                                + "must have a positive density and temperature, not " + density + " and " + own);
            }
        }
        if (needs == Needs.OPERATOR || needs == Needs.DRIFT) {
            return gases.over(gas, gas);
        }
        ServedGas unheated = ServedGas.forStart(gases, initial, needs != Needs.START);
        ServedGas served =
                needs == Needs.TIME ? unheated.heated(gases, initial, gases.backgrounds(), drive, end) : unheated;
        gases.noteWarnings(served.coldest(), served.hottest());
        return served.mixture();
    }

    /** A gas of the wrong size first shows as a run of absurd length, and is then the thing to name. */
    private static TimeSettings times(TimeReader reader, Gases gases, Mixture mixture, MixtureMoments start) {
        try {
            return reader.settings(start.meanCollisionTime(), FinalState.slowestTime(mixture, start));
        } catch (InputException e) {
            throw gases.unitWarnings().isEmpty()
                    ? e
                    : new InputException(
                            String.join("; ", gases.unitWarnings()) + ". With that value, " + e.getMessage());
        }
    }

    static Basis readBasis(Section table, int defaultOrder, Space defaultSpace) {
        return Basis.of(
                table.integer("order", Basis.MIN_ORDER, Basis.MAX_ORDER, defaultOrder), readSpace(table, defaultSpace));
    }

    private static Space readSpace(Section table, Space defaultSpace) {
        String space = table.choiceOrFirst(
                "space", defaultSpace == Space.TOTAL ? List.of("total", "tensor") : List.of("tensor", "total"));
        return space.equals("total") ? Space.TOTAL : Space.TENSOR;
    }

    private CollisionMethod readMethod(Section basisTable, Basis basis, Gases gases) {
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
        String steady = SteadyReader.tableOf(needs);
        if (steady != null || gases.labels().all().size() > 1) {
            throw table.error(
                    "name",
                    "is \"paper\", but " + (steady != null ? "a " + steady : "a mixture") + " needs the exact method");
        }
        if (gases.hasMolecules()) {
            throw table.error("name", "is \"paper\", but molecules that rotate need the exact method");
        }
        if (gases.needsRange()) {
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
