package dev.sonine.run.channel;

import dev.sonine.gas.MixtureMoments;

/** What a profile holds of the whole gas, and of each species. */
enum ChannelQuantity {
    DENSITY("density", "Number density", "m⁻³"),
    VELOCITY("V2", "Velocity", "m/s"),
    TEMPERATURE("T", "Temperature", "K"),
    ACROSS("T11", "Temperature across the gap", "K"),
    ALONG("T22", "Temperature along the flow", "K"),
    SIDEWAYS("T33", "Temperature sideways", "K"),
    NORMAL_STRESS("stress11", "Normal stress", "Pa"),
    SHEAR_STRESS("stress12", "Shear stress", "Pa"),
    HEAT_ACROSS("heat_flux1", "Heat flux across the gap", "W/m²"),
    HEAT_ALONG("heat_flux2", "Heat flux along the walls", "W/m²"),
    ROTATION("T_rot", "Rotational temperature", "K");

    final String column;
    final String words;
    final String siUnit;

    ChannelQuantity(String column, String words, String siUnit) {
        this.column = column;
        this.words = words;
        this.siUnit = siUnit;
    }

    double of(MixtureMoments gas) {
        return switch (this) {
            case DENSITY -> gas.density();
            case VELOCITY -> gas.velocity(1);
            case TEMPERATURE -> gas.temperature();
            case ACROSS -> gas.temperature(0);
            case ALONG -> gas.temperature(1);
            case SIDEWAYS -> gas.temperature(2);
            case NORMAL_STRESS -> gas.stress(0, 0);
            case SHEAR_STRESS -> gas.stress(0, 1);
            case HEAT_ACROSS -> gas.heatFlux(0);
            case HEAT_ALONG -> gas.heatFlux(1);
            case ROTATION -> gas.rotationalTemperature();
        };
    }
}
