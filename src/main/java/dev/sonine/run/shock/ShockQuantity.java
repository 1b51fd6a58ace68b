package dev.sonine.run.shock;

import dev.sonine.shock.FlowState;
import java.util.List;

/** What a profile holds of the whole gas, and of each species. */
enum ShockQuantity {
    DENSITY("density", "Number density", "m⁻³"),
    VELOCITY("V1", "Velocity", "m/s"),
    TEMPERATURE("T", "Temperature", "K"),
    ALONG("T11", "Temperature along the flow", "K"),
    ACROSS("T22", "Temperature across the flow", "K"),
    HEAT_FLUX("heat_flux1", "Heat flux", "W/m²"),
    ROTATION("T_rot", "Rotational temperature", "K");

    static final List<ShockQuantity> TEMPERATURES = List.of(TEMPERATURE, ALONG, ACROSS);

    /** Those that differ between the two ends in any gas. */
    static final List<ShockQuantity> JUMPING = List.of(DENSITY, VELOCITY, TEMPERATURE, ALONG, ACROSS);

    final String column;
    final String words;
    final String siUnit;

    ShockQuantity(String column, String words, String siUnit) {
        this.column = column;
        this.words = words;
        this.siUnit = siUnit;
    }

    /** A state holds no rotation, so for that it must be in equilibrium. */
    double of(FlowState state) {
        return switch (this) {
            case DENSITY -> state.density();
            case VELOCITY -> state.velocity();
            case TEMPERATURE, ROTATION -> state.temperature();
            case ALONG -> state.temperatureAlong();
            case ACROSS -> state.temperatureAcross();
            case HEAT_FLUX -> state.heatFlux();
        };
    }
}
