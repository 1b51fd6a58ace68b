package dev.sonine.run.transport;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Molecule;
import dev.sonine.system.Mixtures;
import dev.sonine.transport.SphereFit;
import dev.sonine.transport.Transport;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/** Variable soft spheres for every gas and pair of a sweep, as the text of a {@code .vss} file of SPARTA. */
final class VssFit {
    private final List<TransportPoint> points;
    private final Mixture gas;
    private final double[] temperatures;
    private final double reference;

    VssFit(List<TransportPoint> points, double reference) {
        this.points = points;
        this.reference = reference;
        gas = points.getFirst().gas;
        temperatures = points.stream()
                .mapToDouble(point -> point.transport.temperature())
                .distinct()
                .sorted()
                .toArray();
    }

    /** Its comment gives the largest errors of the spheres' exact coefficients, over the rows. */
    String text() {
        Mixture.Builder builder = Mixture.si();
        StringBuilder lines = new StringBuilder();
        for (int a = 0; a < gas.size(); a++) {
            Gas own = like(a);
            builder.add(gas.label(a), own).rotation(gas.label(a), gas.rotation(a));
            lines.append(line(id(a), own));
        }
        for (int a = 0; a < gas.size(); a++) {
            for (int b = a + 1; b < gas.size(); b++) {
                Gas pair = unlike(a, b);
                builder.pair(gas.label(a), gas.label(b), pair);
                lines.append(line(id(a) + " " + id(b), pair));
            }
        }
        Mixture spheres = builder.build().withInternalOrder(gas.internalOrder());
        List<Transport> fitted = points.stream()
                .map(point ->
                        Transport.of(spheres, point.transport.order(), point.transport.temperature(), point.densities))
                .toList();
        double diffusion = IntStream.range(0, gas.size() * gas.size())
                .mapToDouble(at -> error(fitted, one -> diffusion(one, at / gas.size(), at % gas.size())))
                .max()
                .orElseThrow();
        return String.format(
                Locale.ROOT,
                "# Variable soft spheres from %.6g K to %.6g K: IDs, diameter (m), omega, reference temperature (K), alpha\n"
                        + "# Largest errors: viscosity %.2f %%, conductivity %.2f %%, diffusion %.2f %%\n%s",
                temperatures[0],
                temperatures[temperatures.length - 1],
                100 * error(fitted, Transport::viscosity),
                100 * error(fitted, Transport::conductivity),
                100 * diffusion,
                lines);
    }

    private static double diffusion(Transport transport, int a, int b) {
        return a == b ? transport.selfDiffusion(a, 1) : transport.diffusion(a, b, 1);
    }

    private double error(List<Transport> fitted, ToDoubleFunction<Transport> figure) {
        return IntStream.range(0, fitted.size())
                .mapToDouble(row -> Math.abs(
                        figure.applyAsDouble(fitted.get(row)) / figure.applyAsDouble(points.get(row).transport) - 1))
                .max()
                .orElseThrow();
    }

    /** An ID is one word. */
    private String id(int a) {
        String label = gas.label(a);
        return label.contains(" ") ? Molecule.formula(label).orElse(label.replace(' ', '_')) : label;
    }

    private static String line(String ids, Gas spheres) {
        return String.format(
                Locale.ROOT,
                "%-16s %.6e %.6f %.6g %.6f\n",
                ids,
                spheres.diameter(),
                spheres.omega(),
                spheres.referenceTemperature(),
                spheres.alpha());
    }

    private Gas like(int a) {
        Mixture pure = Mixtures.part(gas, a).withInternalOrder(gas.internalOrder());
        int order = points.getFirst().transport.order();
        SphereFit fit = SphereFit.soft(
                Arrays.stream(temperatures)
                        .mapToObj(t -> Transport.of(pure, order, t, 1))
                        .toList(),
                reference);
        return new Gas(gas.mass(a), fit.diameter(), fit.omega(), fit.alpha(), reference);
    }

    /** The diameter and omega make the largest error of Ω¹¹ least, which sets diffusion. Alpha does that for Ω²². */
    private Gas unlike(int a, int b) {
        double mass = gas.reducedMass(a, b);
        double[] first = logIntegrals(gas.kernel(a, b), mass, 1);
        double[] second = logIntegrals(gas.kernel(a, b), mass, 2);
        double[] logs = Arrays.stream(temperatures).map(StrictMath::log).toArray();
        double omega = IntStream.rangeClosed(5_000, 20_000)
                .mapToObj(step -> step / 1e4)
                .min(Comparator.comparingDouble(tried -> {
                    DoubleSummaryStatistics range = range(first, MathArrays.scale(1 - tried, logs));
                    return range.getMax() - range.getMin();
                }))
                .orElseThrow();
        // The spheres' second integral is 3α/(α + 2) (7/2 − ω) times their first.
        double ratio = StrictMath.exp(middle(range(second, first))) / (3.5 - omega);
        double alpha = ratio < 3 ? Math.clamp(2 * ratio / (3 - ratio), 0.1, 100) : 100;
        double[] ofUnitDiameter = logIntegrals(new Gas(2 * mass, 1, omega, alpha, reference).kernel(), mass, 1);
        return new Gas(2 * mass, StrictMath.exp(middle(range(first, ofUnitDiameter)) / 2), omega, alpha, reference);
    }

    /** By temperature, the logarithm of {@code −∫ x^(l + 1/2) exp(−x) d_l dx} over the energy x, up to a constant. */
    private double[] logIntegrals(CollisionKernel kernel, double mass, int l) {
        return Arrays.stream(temperatures)
                .map(t -> StrictMath.log(IntStream.range(-240, 80)
                        .mapToDouble(i -> StrictMath.exp(i / 20.0))
                        .map(x -> -StrictMath.pow(x, l + 1.5)
                                * StrictMath.exp(-x)
                                * kernel.eigenvalue(l, Math.sqrt(2 * Gas.BOLTZMANN * t * x / mass)))
                        .sum()))
                .toArray();
    }

    private static DoubleSummaryStatistics range(double[] values, double[] less) {
        return Arrays.stream(MathArrays.ebeSubtract(values, less)).summaryStatistics();
    }

    private static double middle(DoubleSummaryStatistics range) {
        return (range.getMin() + range.getMax()) / 2;
    }
}
