package dev.sonine.run.channel;

import dev.sonine.channel.Channel;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.run.steady.ProfileTable;
import dev.sonine.run.steady.Quantity;
import java.util.Arrays;
import java.util.List;

/** A solved flow as a table. */
final class ChannelTable extends ProfileTable<MixtureMoments> {
    static final Quantity<MixtureMoments> DENSITY = Quantity.density(MixtureMoments::density);
    static final Quantity<MixtureMoments> VELOCITY = new Quantity<>("V2", "Velocity", "m/s", gas -> gas.velocity(1));
    static final Quantity<MixtureMoments> TEMPERATURE = Quantity.temperature("T", "", MixtureMoments::temperature);
    static final Quantity<MixtureMoments> NORMAL_STRESS =
            new Quantity<>("stress11", "Normal stress", "Pa", gas -> gas.stress(0, 0));
    static final Quantity<MixtureMoments> SHEAR_STRESS =
            new Quantity<>("stress12", "Shear stress", "Pa", gas -> gas.stress(0, 1));
    static final Quantity<MixtureMoments> HEAT_ACROSS =
            new Quantity<>("heat_flux1", "Heat flux across the gap", "W/m²", gas -> gas.heatFlux(0));
    static final Quantity<MixtureMoments> HEAT_ALONG =
            new Quantity<>("heat_flux2", "Heat flux along the walls", "W/m²", gas -> gas.heatFlux(1));

    private static final List<Quantity<MixtureMoments>> COLUMNS = List.of(
            DENSITY,
            VELOCITY,
            TEMPERATURE,
            Quantity.temperature("T11", "across the gap", gas -> gas.temperature(0)),
            Quantity.temperature("T22", "along the flow", gas -> gas.temperature(1)),
            Quantity.temperature("T33", "sideways", gas -> gas.temperature(2)),
            NORMAL_STRESS,
            SHEAR_STRESS,
            HEAT_ACROSS,
            HEAT_ALONG,
            Quantity.rotation(MixtureMoments::rotationalTemperature));

    final Channel flow;

    ChannelTable(Channel flow) {
        super(flow.spec().mixture(), flow.spec().fractions(), flow.positions(), COLUMNS, a -> rows(flow, a));
        this.flow = flow;
    }

    /** An absent species has none, and so zeros, as in moments.csv. */
    private static List<MixtureMoments> rows(Channel flow, int species) {
        return Arrays.stream(flow.positions())
                .filter(_ -> species == WHOLE || flow.spec().fractions().get(species) > 0)
                .mapToObj(x -> species == WHOLE ? flow.at(x) : flow.at(x, species))
                .toList();
    }
}
