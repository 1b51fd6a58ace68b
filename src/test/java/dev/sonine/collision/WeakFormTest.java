package dev.sonine.collision;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.dot;

import dev.sonine.Draws;
import dev.sonine.distribution.Basis;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The operator against {@code ∫∫∫ B f(v) f(w) (H(v') - H(v))}, by plain quadrature in all eight dimensions. */
class WeakFormTest {
    private static final int ORDER = 4;
    private static final double BETA = 0.7;
    private static final Basis BASIS = Basis.of(ORDER);

    private record Point(double x, double y, double z, double weight) {}

    /** {@code (1 + cos)⁴}: a polynomial, so that the quadrature is exact, and not isotropic. */
    private static double b(Point before, Point after) {
        return Math.pow(1 + before.x * after.x + before.y * after.y + before.z * after.z, 4);
    }

    private static List<Point> sphere(int degree) {
        GaussRule rule = OrthonormalFamily.legendre().gaussRule(degree / 2 + 1);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < rule.size(); i++) {
            for (int j = 0; j <= degree; j++) {
                double sine = Math.sqrt(1 - rule.node(i) * rule.node(i));
                double angle = 2 * Math.PI * j / (degree + 1);
                points.add(new Point(
                        sine * Math.cos(angle),
                        sine * Math.sin(angle),
                        rule.node(i),
                        rule.weight(i) * 2 * Math.PI / (degree + 1)));
            }
        }
        return points;
    }

    /** Every basis function at {@code (mean + radius direction)/√2}. */
    private static double[] modes(Point mean, double radius, Point direction) {
        double[] x = OrthonormalFamily.hermite().values(ORDER, (mean.x + radius * direction.x) / Math.sqrt(2));
        double[] y = OrthonormalFamily.hermite().values(ORDER, (mean.y + radius * direction.y) / Math.sqrt(2));
        double[] z = OrthonormalFamily.hermite().values(ORDER, (mean.z + radius * direction.z) / Math.sqrt(2));
        return IntStream.range(0, BASIS.size())
                .mapToDouble(i -> x[BASIS.degree(i, 0)] * y[BASIS.degree(i, 1)] * z[BASIS.degree(i, 2)])
                .toArray();
    }

    private static void addSphere(double[] c, Point mean, double radius, double weight, double[] q) {
        List<Point> outgoing = sphere(ORDER + 4);
        double[][] after = outgoing.stream()
                .map(direction -> modes(mean, radius, direction))
                .toArray(double[][]::new);
        for (Point incoming : sphere(3 * ORDER)) {
            double[] before = modes(mean, radius, incoming);
            double pair = weight * incoming.weight * dot(c, before) * dot(c, modes(mean, -radius, incoming));
            for (int k = 0; k < after.length; k++) {
                double rate = pair * outgoing.get(k).weight * b(incoming, outgoing.get(k));
                for (int i = 0; i < q.length; i++) {
                    q[i] += rate * (after[k][i] - before[i]);
                }
            }
        }
    }

    @Test
    void theOperatorEqualsItsWeakForm() {
        double[] c = Draws.state(new Random(1), BASIS);
        GaussRule mean = OrthonormalFamily.hermite().gaussRule(3 * ORDER / 2 + 1);
        GaussRule speeds = OrthonormalFamily.laguerre((1 + BETA) / 2).gaussRule(3 * ORDER / 4 + 1);
        int n = mean.size();
        double[] q = new double[c.length];
        for (int at = 0; at < n * n * n; at++) {
            Point centre = new Point(
                    mean.node(at / n / n),
                    mean.node(at / n % n),
                    mean.node(at % n),
                    mean.weight(at / n / n) * mean.weight(at / n % n) * mean.weight(at % n));
            for (int i = 0; i < speeds.size(); i++) {
                double[] part = new double[c.length];
                addSphere(
                        c,
                        centre,
                        Math.sqrt(speeds.node(i)),
                        centre.weight * speeds.weight(i) / 2 * Math.pow(2, BETA / 2),
                        part);
                IntStream.range(0, q.length).forEach(mode -> q[mode] += part[mode]);
            }
        }
        assertClose(Evaluations.collide(new OperatorSpec(CollisionKernel.powerLaw(1, BETA, 4, 0), BASIS), c), q, 1e-12);
    }
}
