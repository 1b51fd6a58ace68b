package dev.sonine.channel;

import dev.sonine.channel.sweep.GapMesh;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.system.Orders;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** How good a flow is: its distance from the companion order's, and from the laws of conservation. */
final class Accuracy {
    /** Above this {@link ChannelSpec#kick}, slow molecules make a tail along the walls that no order holds. */
    static final double STRONGEST_KICK = 1;

    /**
     * What the first order in the gradients leaves out grows like the square of {@link Gradients#strength}, or of the
     * speed in thermal speeds. With both at this, it is 0.6 % of the heat flow in Poiseuille flow at Kn = 1.
     */
    static final double WEAK = 0.05;

    /** Estimates above this are flagged. At the slow rate of a thin gas no order reaches {@link Orders#DOUBTFUL}. */
    private static final double DOUBTFUL = 0.01;

    /** Below this {@link ChannelSetup#heating}, a gentler drive would not make a flow more accurate. */
    private static final double NEARLY_LINEAR = 0.2;

    /** A larger change between the two orders is refused. */
    private static final double USELESS = 0.25;

    /**
     * What may all but vanish is measured against at least this share of its like: the heat flux along the walls
     * against {@code p V}, and a species that gradients leave at rest against the fastest.
     */
    private static final double LEAST_SHARE = 0.1;

    /** The gas at a node of the mesh. */
    private record Sample(MixtureMoments whole, List<Moments> species) {}

    private final ChannelSpec spec;
    private final SweptFlow profile;
    private final Gradients gradients;
    private final GapMesh mesh;
    private final List<Sample> top;
    private final List<Sample> companion;

    /** Whether anything moves the gas along the walls, and whether their temperatures differ. */
    private final boolean isPushed;

    private final boolean isHeated;

    // What errors of the fluxes across the gap are shares of.
    private final double stressScale;
    private final double heatScale;

    /** Without the heat flux along the walls, which is often too small to refuse a flow for. */
    private final double change;

    private final double fluxChange;

    final double estimate;
    final double fluxEstimate;

    Accuracy(Solver.Pair pair) {
        profile = pair.top().profile();
        ChannelSetup setting = profile.setting;
        spec = setting.spec;
        mesh = setting.mesh;
        top = samples(profile);
        companion = samples(pair.companion().profile());
        gradients = setting.gradients;
        isPushed = spec.isPushed() || gradients.signal > 0;
        isHeated = spec.wallsDiffer(Wall::temperature);
        // Creep and diffusion have no stress. The floor is about what a like gradient of the pressure would give.
        stressScale = Math.max(mean(at -> at.whole.stress(0, 1)), spec.pressure() * gradients.signal / 4);
        // Friction in a slow flow makes less heat than round-off does.
        double faintest =
                isHeated ? 0 : Math.max(Iteration.FAINTEST, gradients.signal) * spec.pressure() * spec.thermalSpeed();
        heatScale = mean(at -> at.whole.heatFlux(0)) + faintest;
        fluxChange = Math.max(
                change(at -> at.whole.heatFlux(0), heatScale),
                isPushed ? change(at -> at.whole.stress(0, 1), stressScale) : 0);
        change = Math.max(
                fluxChange, profileChange(isHeated ? setting.heating : Math.max(setting.heating, Iteration.FAINTEST)));
        double signal = Math.min(isPushed ? setting.drift : 1, isHeated ? setting.heating : 1);
        double left = pair.top().residual() * Math.max(1, Iteration.FAINTEST / Math.max(signal, Double.MIN_NORMAL));
        Accuracy layers = pair.layers() == null ? null : new Accuracy(pair.layers());
        estimate = extrapolated(largestChange(), spec.order()) + left + (layers == null ? 0 : layers.largestChange());
        fluxEstimate = extrapolated(fluxChange, spec.order()) + left + (layers == null ? 0 : layers.fluxChange);
    }

    private double largestChange() {
        return Math.max(change, heatAlongChange());
    }

    /** What is left of an error that falls like {@code 1/√N}, as that of a thin gas does, after a last change. */
    static double extrapolated(double change, int order) {
        return change / (Math.sqrt((double) order / Orders.companionOf(order)) - 1);
    }

    private List<Sample> samples(SweptFlow of) {
        return IntStream.range(0, mesh.nodes())
                .mapToObj(row -> of.at(mesh.node(row)))
                .map(species -> new Sample(
                        MixtureMoments.of(spec.mixture(), species),
                        species.stream().map(Distribution::moments).toList()))
                .toList();
    }

    private double heatAlongChange() {
        if (gradients.signal > 0) {
            // The heat flow is a result of its own here, however small. Only the species' parts may cancel.
            ToDoubleFunction<Sample> heat = at -> profile.heatAlong(at.species::get);
            double parts = spec.presentSpecies()
                    .mapToDouble(a -> spec.mixture().mass(a)
                            * mean(at -> at.species.get(a).heatFlux(1)))
                    .sum();
            return change(heat, Math.max(mean(heat), LEAST_SHARE * parts));
        }
        double carried = mean(at -> at.whole.stress(0, 0) * (at.whole.velocity(1) - spec.velocity()));
        double scale = Math.max(mean(at -> at.whole.heatFlux(1)), LEAST_SHARE * carried);
        return isPushed ? change(at -> at.whole.heatFlux(1), scale) : 0;
    }

    private double profileChange(double heating) {
        double fastest = gradients.signal == 0
                ? 0
                : spec.presentSpecies().mapToDouble(this::speed).max().orElseThrow();
        double largest = 0;
        for (int a : spec.presentSpecies().toArray()) {
            double density = spec.density() * spec.fractions().get(a);
            double variance = mean(at -> at.species.get(a).temperature());
            largest = Math.max(largest, change(at -> at.species.get(a).density(), density * heating));
            largest = Math.max(largest, change(at -> at.species.get(a).temperature(), variance * heating));
            if (spec.mixture().rotation(a).degrees() > 0) {
                largest =
                        Math.max(largest, change(at -> at.species.get(a).rotationalTemperature(), variance * heating));
            }
            if (isPushed) {
                double own = Math.max(speed(a), LEAST_SHARE * fastest);
                largest = Math.max(largest, change(at -> at.species.get(a).velocity(1), own));
            }
        }
        return largest;
    }

    private double speed(int species) {
        return mean(at -> at.species.get(species).velocity(1) - spec.velocity());
    }

    /** Of a quantity's size, over the gap. */
    private double mean(ToDoubleFunction<Sample> quantity) {
        return IntStream.range(0, mesh.nodes())
                .mapToDouble(row -> mesh.weight(row) / spec.gap() * Math.abs(quantity.applyAsDouble(top.get(row))))
                .sum();
    }

    private double change(ToDoubleFunction<Sample> quantity, double scale) {
        double sum = IntStream.range(0, mesh.nodes())
                .mapToDouble(row -> mesh.weight(row)
                        / spec.gap()
                        * Math.abs(quantity.applyAsDouble(top.get(row)) - quantity.applyAsDouble(companion.get(row))))
                .sum();
        return sum == 0 ? 0 : sum / scale;
    }

    /** Refuses a flow that cannot be right, and returns the warnings of any other. */
    List<String> judge() {
        String stated = String.format(
                Locale.ROOT,
                "the error estimate is %.2g, and %.2g for the fluxes across the gap; ",
                estimate,
                fluxEstimate);
        boolean isRoundOff = isFaint();
        String advice = isRoundOff
                ? "the flow is so faint that round-off shows, so drive it harder and scale the result"
                : Solver.advice(spec, gradients);
        if (!(change <= USELESS && estimate < Double.POSITIVE_INFINITY) || (isRoundOff && estimate > USELESS)) {
            throw new ChannelException(
                    Solver.subject(spec) + " is not resolved at order " + spec.order() + ": " + stated + advice);
        }
        List<String> warnings = new ArrayList<>();
        if (spec.kick() > STRONGEST_KICK) {
            warnings.add("the temperature and the heat flux along the walls may be off by more than the estimate; "
                    + Solver.advice(spec, gradients));
        }
        if (gradients.signal > 0 && Math.max(gradients.strength, profile.setting.drift) > WEAK) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the gradients are kept to first order, and the estimate leaves out the rest; but they change the"
                            + " gas by %.2g of itself over a gap or a mean free path, and its velocity spans %.2g"
                            + " thermal speeds. Drive it more gently, until both are below %s",
                    gradients.strength,
                    profile.setting.drift,
                    WEAK));
        }
        if (spec.acceleration() != 0
                && spec.presentSpecies()
                                .mapToDouble(spec.mixture()::mass)
                                .distinct()
                                .count()
                        > 1) {
            warnings.add("in a mixture an acceleration is not a pressure gradient: it pulls the heavy molecules harder,"
                    + " as gravity does, where a pressure gradient pushes all alike; for that, give pressure_gradient");
        }
        if (estimate > DOUBTFUL) {
            boolean isSlow = !isRoundOff && profile.setting.heating < NEARLY_LINEAR && spec.kick() <= STRONGEST_KICK;
            warnings.add(stated + (isSlow ? "a higher order helps, but in a thin gas only slowly" : advice));
        }
        return List.copyOf(warnings);
    }

    private boolean isFaint() {
        double faint = 1e-3 * Iteration.FAINTEST;
        return (isPushed && profile.setting.drift < faint) || (isHeated && profile.setting.heating < faint);
    }

    /** The largest departure of the fluxes of momentum and energy from what force and pressure add to them. */
    double fluxDrift() {
        double[] places = mesh.samples(2);
        MixtureMoments start = profile.moments(0);
        double frame = spec.velocity();
        double energyScale = heatScale + mean(at -> at.whole.stress(0, 1) * (at.whole.velocity(1) - frame));
        double momentum = 0;
        double work = 0;
        double drift = 0;
        for (int i = 1; i < places.length; i++) {
            momentum -= gradients.ofPressure * spec.pressure() * (places[i] - places[i - 1]);
            if (spec.acceleration() != 0) {
                momentum += spec.acceleration() * profile.integral(profile::massDensity, places[i - 1], places[i]);
                work += spec.acceleration()
                        * profile.integral(
                                gas -> profile.massDensity(gas) * (gas.velocity(1) - frame), places[i - 1], places[i]);
            }
            MixtureMoments gas = profile.moments(places[i]);
            double shear = gas.stress(0, 1) - start.stress(0, 1);
            double energy = SweptFlow.energyFlux(gas) - SweptFlow.energyFlux(start) - frame * shear;
            drift = Math.max(drift, Math.abs(gas.stress(0, 0) / start.stress(0, 0) - 1));
            drift = Math.max(drift, Math.abs(energy - work) / energyScale);
            drift = Math.max(drift, isPushed ? Math.abs(shear - momentum) / stressScale : 0);
        }
        return drift;
    }
}
