package dev.sonine.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.special.Gamma;

class OrthonormalityProperties {
    private static void assertOrthonormal(
            GaussRule rule, double weightScale, int first, DoubleFunction<double[]> functions) {
        double[][] values = IntStream.range(0, rule.size())
                .mapToObj(i -> functions.apply(rule.node(i)))
                .toArray(double[][]::new);
        double worst = 0;
        for (int m = first; m < values[0].length; m++) {
            for (int n = first; n <= m; n++) {
                double integral = 0;
                for (int i = 0; i < rule.size(); i++) {
                    integral += weightScale * rule.weight(i) * values[i][m] * values[i][n];
                }
                worst = Math.max(worst, Math.abs(integral - (m == n ? 1 : 0)));
            }
        }
        assertThat(worst).isLessThan(2e-12);
    }

    /** Against moments that are known in closed form, so that a wrong recurrence cannot agree with itself. */
    @Property(seed = "1", tries = 40)
    void rulesIntegrateTheirHighestPowers(
            @ForAll @IntRange(min = 1, max = 40) int points,
            @ForAll @DoubleRange(min = -0.9, max = 3) double a,
            @ForAll @DoubleRange(min = -0.9, max = 3) double b) {
        int top = 2 * points - 1;
        assertMoment(OrthonormalFamily.hermite().gaussRule(points), 0, top - 1, Gamma.gamma(top / 2.0));
        assertMoment(OrthonormalFamily.laguerre(a).gaussRule(points), 0, top, Gamma.gamma(top + a + 1));
        assertMoment(
                OrthonormalFamily.jacobi(a, b).gaussRule(points),
                1,
                top,
                Math.pow(2, a + b + top + 1)
                        * Gamma.gamma(a + 1)
                        * Gamma.gamma(b + top + 1)
                        / Gamma.gamma(a + b + top + 2));
    }

    private static void assertMoment(GaussRule rule, double shift, int power, double expected) {
        double sum = IntStream.range(0, rule.size())
                .mapToDouble(i -> rule.weight(i) * Math.pow(shift + rule.node(i), power))
                .sum();
        assertThat(sum).isCloseTo(expected, withinPercentage(1e-10));
    }

    @Property(seed = "2", tries = 12)
    void hermitePolynomials(@ForAll @IntRange(max = 128) int degree) {
        assertOrthonormal(
                OrthonormalFamily.hermite().gaussRule(degree + 2),
                1,
                0,
                x -> OrthonormalFamily.hermite().values(degree, x));
    }

    @Property(seed = "3", tries = 20)
    void radialFunctions(@ForAll @IntRange(max = 64) int l, @ForAll @IntRange(min = 1, max = 33) int count) {
        assertOrthonormal(
                OrthonormalFamily.laguerre(0.5).gaussRule(count + l),
                0.5,
                0,
                s -> SphericalFunctions.radial(l, count, s));
    }

    @Property(seed = "4", tries = 20)
    void polarFunctions(@ForAll @IntRange(max = 64) int m) {
        assertOrthonormal(
                OrthonormalFamily.legendre().gaussRule(65), 1, m, cosine -> SphericalFunctions.polar(m, 64, cosine));
    }

    @Property(seed = "5", tries = 200)
    void azimuthalFunctions(
            @ForAll @IntRange(min = 1, max = 128) int mu,
            @ForAll @IntRange(max = 200) int numerator,
            @ForAll @IntRange(min = 1, max = 200) int denominator) {
        double angle = SphericalFunctions.order(mu) * Math.PI * numerator / denominator;
        double expected = (mu % 2 == 1 ? Math.cos(angle) : Math.sin(angle)) / Math.sqrt(Math.PI);
        assertThat(SphericalFunctions.azimuthal(mu, numerator, denominator))
                .isCloseTo(expected, within(1e-15 * (1 + angle)));
    }
}
