package dev.sonine.casefile;

import dev.sonine.casefile.Case.Needs;
import dev.sonine.casefile.gas.Gases;
import dev.sonine.casefile.toml.Section;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Space;
import dev.sonine.gas.Mixture;
import dev.sonine.problem.ServedGas;
import dev.sonine.relaxation.Frames;
import org.jspecify.annotations.Nullable;

/** Reads a case's shock or channel, and refuses what does not go with it. */
record SteadyReader(Section root, Needs needs, Gases gases) {
    private static final String SHOCK = "shock";
    private static final String CHANNEL = "channel";

    /** The table that a steady command solves, which is also its name. */
    static @Nullable String tableOf(Needs needs) {
        return needs == Needs.SHOCK ? SHOCK : needs == Needs.CHANNEL ? CHANNEL : null;
    }

    /** Null if the case has neither. */
    @Nullable
    SteadyGas read(Section basisTable, Basis basis, BasisSettings choices) {
        String given = givenTable();
        if (given == null) {
            return null;
        }
        root.refuse(
                "does not apply to a [" + given + "], which is steady; leave it out",
                "initial",
                "time",
                "output",
                "drive");
        if (gases.masses().hasCharges()) {
            throw root.error(
                    given,
                    "is not solved for charged gases, since it lacks the electric field that they would build up; charge = 0 makes a gas neutral");
        }
        if (needs != Needs.OPERATOR) {
            basisTable.refuse(
                    "does not apply to a " + given + ", which chooses its own frame", "velocity", "temperature");
            if (basis.space() == Space.TENSOR) {
                throw basisTable.error("space", "is \"tensor\", but a " + given + " needs the total space");
            }
            if (!gases.backgrounds().isEmpty()) {
                throw root.error(
                        root.has("gas") ? "gas" : "kernel",
                        "has a background, but in a " + given + " every species flows; leave background out");
            }
        }
        if (given.equals(SHOCK)) {
            return ShockSettings.read(root.table(SHOCK), gases, basisTable.has("order"));
        }
        if (needs == Needs.CHANNEL) {
            refuseForChannel(basisTable, choices);
        }
        return ChannelSettings.read(root, gases);
    }

    private @Nullable String givenTable() {
        if (root.has(SHOCK) && root.has(CHANNEL)) {
            throw root.error(CHANNEL, "and [shock] exclude each other; keep one");
        }
        String given = root.has(SHOCK) ? SHOCK : root.has(CHANNEL) ? CHANNEL : null;
        String wanted = tableOf(needs);
        if (given == null && wanted != null) {
            throw root.error(
                    wanted, "is missing: this command needs a [" + wanted + "] in place of [[initial]] and [time]");
        }
        if (given != null && !given.equals(wanted) && needs != Needs.OPERATOR) {
            throw root.error(
                    given,
                    "is for 'sonine " + given + "' and 'sonine transport'; this command needs "
                            + (wanted == null ? "[[initial]]" : "a [" + wanted + "]") + " instead");
        }
        if (!root.has(CHANNEL)) {
            root.refuse("needs a [channel]; without one, 'sonine transport --walls' takes --accommodation", "wall");
        }
        return given;
    }

    private void refuseForChannel(Section basisTable, BasisSettings choices) {
        if (choices.frames() == Frames.OWN) {
            throw basisTable.error("frames", "is \"own\", but a channel has one frame for all species");
        }
        if (!choices.usesSymmetry()) {
            throw basisTable.error("symmetry", "is false, but a channel always uses its mirror plane; leave it out");
        }
        if (!gases.hasMolecules()) {
            basisTable.refuse("does not apply to a channel of atoms; leave it out", "internal_order");
        }
    }

    /** The gas of a case with no start. */
    Mixture mixtureFor(@Nullable SteadyGas steady) {
        if (steady instanceof ShockSettings shock && needs == Needs.SHOCK) {
            gases.noteWarnings(shock.temperature(), shock.hottest());
            return gases.over(shock.temperature(), shock.hottest());
        }
        if (steady instanceof ChannelSettings channel && needs == Needs.CHANNEL) {
            return ServedGas.forWalls(gases, channel.fractions(), channel.walls())
                    .mixture();
        }
        double temperature = steady == null ? gases.referenceTemperature() : steady.temperature();
        return gases.over(temperature, temperature);
    }
}
