package dev.sonine.casefile;

import dev.sonine.casefile.gas.CoulombLogarithms;
import dev.sonine.casefile.gas.Gases;
import dev.sonine.casefile.gas.Units;
import dev.sonine.casefile.toml.CaseDocument;
import dev.sonine.casefile.toml.Section;
import dev.sonine.collision.MixtureSpec;
import dev.sonine.estimate.Initial;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.io.text.InputException;
import dev.sonine.problem.Goal;
import dev.sonine.system.Orders;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A case, checked and ready to compute.
 *
 * @param units those of the first species, whose frame stands for the common one
 * @param gases gives the gas for other temperatures
 * @param spec its gas is built for the temperatures of the start and its frame, or of the whole shock or channel
 * @param coulombLogarithms those of the start, if the case has units and Coulomb collisions that count
 * @param resolved every setting, defaults included
 * @param dataFiles by key, the files that the case reads
 * @param notes the warnings about how the case was read
 * @param picks what was taken from the files that offer a choice
 */
public record Case(
        CaseDocument document,
        Needs needs,
        String title,
        Units units,
        Gases gases,
        MixtureSpec spec,
        BasisSettings basis,
        @Nullable Initial initial,
        @Nullable SteadyGas steady,
        @Nullable TimeSettings time,
        Drive drive,
        Optional<CoulombLogarithms> coulombLogarithms,
        ExportSettings export,
        Map<String, Object> resolved,
        Map<String, Path> dataFiles,
        List<String> notes,
        List<String> picks) {

    /** The parts of a case that a command cannot do without. */
    public enum Needs {
        OPERATOR,
        /** The same, for a trace of one charged species. */
        DRIFT,
        START,
        TIME,
        /** A {@code [shock]}, in place of the start and the times. */
        SHOCK,
        /** A {@code [channel]} and its walls, likewise. */
        CHANNEL
    }

    public static Case read(CaseDocument document, Needs needs) {
        return new CaseReader(document, needs, Orders.FIRST_TRIED, null).read();
    }

    /** For going on with a run that has stored these settings. It keeps the physics that it began with. */
    public static Case asBegun(CaseDocument document, Map<String, String> settings) {
        return new CaseReader(document, Needs.TIME, Orders.FIRST_TRIED, settings).read();
    }

    /** At a given order, whatever its own. */
    public static Case read(CaseDocument document, Needs needs, int order) {
        boolean isAuto = new Section("", document.parse()).table("basis").isText("order");
        return new CaseReader(isAuto ? document : document.with("basis.order=" + order), needs, order, null).read();
    }

    /** A case whose order is "auto", at another rung than the first. */
    public Case atOrder(int order) {
        return new CaseReader(document, needs, order, gases.begun()).read();
    }

    /** For what a command finds wrong with the case as a whole. */
    public InputException refusal(String complaint) {
        return new InputException(document.path() + ": " + complaint);
    }

    public Mixture mixture() {
        return spec.mixture();
    }

    public Goal goal() {
        return new Goal(spec.basis().order(), basis.tolerance());
    }

    /** That of the pair that collides most often. */
    public OptionalDouble coulombLogarithm() {
        return coulombLogarithms.stream()
                .mapToDouble(CoulombLogarithms::leading)
                .findFirst();
    }

    /** Whether results are also given by species. */
    public boolean isMixture() {
        return mixture().size() > 1;
    }

    /** For a case that was read with {@link Needs#START} or {@link Needs#TIME}. */
    public Initial start() {
        return Objects.requireNonNull(initial);
    }

    /** For a case that was read with {@link Needs#SHOCK}. */
    public ShockSettings upstream() {
        return (ShockSettings) Objects.requireNonNull(steady);
    }

    /** For a case that was read with {@link Needs#CHANNEL}. */
    public ChannelSettings channel() {
        return (ChannelSettings) Objects.requireNonNull(steady);
    }

    /** The moments of the whole start. */
    public MixtureMoments startMoments() {
        return MixtureMoments.of(mixture(), start().species());
    }

    /** For a case that was read with {@link Needs#TIME}. */
    public TimeSettings times() {
        return Objects.requireNonNull(time);
    }
}
