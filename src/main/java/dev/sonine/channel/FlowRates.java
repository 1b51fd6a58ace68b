package dev.sonine.channel;

import java.util.List;

/**
 * What gradients drive along a channel, in the form of the published tables. Each rate is twice a mean over the gap,
 * divided by {@code ξ v₀}, with {@code v₀ = √(2kT/m)} for the mean mass. Velocities are relative to the walls.
 *
 * @param gradient ξ, which is the gap times {@code d ln(·)/dy} of the first that varies among the pressure, the
 *     temperature and the mole fractions
 * @param mass that of the velocity averaged by mass
 * @param molar that of the velocity averaged by number
 * @param heat that of the heat flux of {@link Channel#heatFlow}, over the pressure
 * @param species that of each species' velocity; 0 for one that is absent
 */
public record FlowRates(double gradient, double mass, double molar, double heat, List<Double> species) {
    static FlowRates of(Channel flow, double gradient) {
        ChannelSpec spec = flow.spec();
        double unit = gradient * spec.thermalSpeed() * spec.gap() / 2;
        Double[] species = new Double[spec.mixture().size()];
        double mass = 0;
        double molar = 0;
        for (int a = 0; a < species.length; a++) {
            double fraction = spec.fractions().get(a);
            species[a] = fraction == 0 ? 0 : flow.numberFlow(a, spec.velocity()) / (fraction * spec.density() * unit);
            mass += fraction * species[a] * spec.mixture().mass(a) / spec.meanMass();
            molar += fraction * species[a];
        }
        return new FlowRates(gradient, mass, molar, flow.heatFlow() / (spec.pressure() * unit), List.of(species));
    }
}
