package dev.sonine.scattering;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** V/k in K over r in m for a pair of noble gases, in the form that the head of {@code potentials.csv} gives. */
public final class NobleGasPotential implements DoubleUnaryOperator {
    private static final int TERMS = 6;

    /** Above this bR the damping is 1 to round-off; below the other, its sum must start from the tail. */
    private static final double UNDAMPED = 80;

    private static final double HEAVILY_DAMPED = 8;

    private final double unit;
    private final double amplitude;
    private final double[] exponents;
    private final double damping;
    private final double[] dispersion = new double[TERMS];
    private final double shortAmplitude;
    private final double shortDecay;
    private final double shortRadius;
    private final double wellPosition;
    private final double fittedUpTo;

    /** The names are in lower case, in either order. */
    public NobleGasPotential(String first, String second) {
        Map<String, Double> row = row(first, second);
        unit = 1e-9 * row.getOrDefault("unit_nm", 0.0);
        amplitude = row.getOrDefault("A", 0.0);
        exponents = List.of("a1", "a2", "am1", "am2").stream()
                .mapToDouble(name -> row.getOrDefault(name, 0.0))
                .toArray();
        damping = row.getOrDefault("b", 0.0);
        for (int i = 0; i < TERMS; i++) {
            Double given = row.get("C" + (6 + 2 * i));
            dispersion[i] = given != null
                    ? given
                    : dispersion[i - 3] * StrictMath.pow(dispersion[i - 1] / dispersion[i - 2], 3);
        }
        shortAmplitude = row.getOrDefault("A_short", 0.0);
        shortDecay = row.getOrDefault("a_short", 0.0);
        shortRadius = row.getOrDefault("R_short", 0.0);
        wellPosition = 1e-9 * row.getOrDefault("Re_nm", 0.0);
        fittedUpTo = row.getOrDefault("fitted_up_to_K", Double.POSITIVE_INFINITY);
    }

    private static Map<String, Double> row(String first, String second) {
        List<String> lines;
        try (InputStream in = Objects.requireNonNull(NobleGasPotential.class.getResourceAsStream("potentials.csv"))) {
            lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String[] names = lines.getFirst().split(",", -1);
        String[] cells = lines.stream()
                .filter(line ->
                        line.startsWith(first + "," + second + ",") || line.startsWith(second + "," + first + ","))
                .findFirst()
                .orElseThrow()
                .split(",", -1);
        Map<String, Double> row = new HashMap<>();
        for (int i = 2; i < names.length; i++) {
            if (!cells[i].isEmpty()) {
                row.put(names[i], Double.valueOf(cells[i]));
            }
        }
        return row;
    }

    public double wellPosition() {
        return wellPosition;
    }

    /** The highest energy, in K, of the points that the potential was fitted to. It is infinite for a published one. */
    public double fittedUpTo() {
        return fittedUpTo;
    }

    @Override
    public double applyAsDouble(double metres) {
        double r = metres / unit;
        if (r < shortRadius) {
            return shortAmplitude * StrictMath.exp(-shortDecay * r) / r;
        }
        double inverse = 1 / r;
        double exponent = r * (exponents[0] + r * exponents[1]) + inverse * (exponents[2] + inverse * exponents[3]);
        double repulsion = exponent < -2 * UNDAMPED ? 0 : amplitude * StrictMath.exp(exponent);
        return repulsion - attraction(damping * r, inverse * inverse);
    }

    /** Tang and Toennies's sum, from its last term down: {@code P(n, x) = P(n + 1, x) + exp(-x) x^n/n!}. */
    private double attraction(double x, double inverseSquare) {
        int n = 4 + 2 * TERMS;
        double term = 0;
        double share = 1;
        if (x < UNDAMPED) {
            double head = 1;
            term = 1;
            for (int k = 1; k <= n; k++) {
                term *= x / k;
                head += term;
            }
            double decay = StrictMath.exp(-x);
            term *= decay;
            share = x < HEAVILY_DAMPED ? tail(term, n, x) : 1 - decay * head;
        }
        double inverse = 1 / x;
        double sum = 0;
        for (int i = TERMS - 1; i >= 0; i--, n -= 2) {
            sum = sum * inverseSquare + dispersion[i] * share;
            double below = term * n * inverse;
            share += term + below;
            term = below * (n - 1) * inverse;
        }
        return sum * inverseSquare * inverseSquare * inverseSquare;
    }

    /** The terms of {@code exp(-x) exp(x)} after the given one, which is the n-th. */
    private static double tail(double term, int n, double x) {
        double sum = 0;
        for (int k = n + 1; term > 1e-17 * sum; k++) {
            term *= x / k;
            sum += term;
        }
        return sum;
    }
}
