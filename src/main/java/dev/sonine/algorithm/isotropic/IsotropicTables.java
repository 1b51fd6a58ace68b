package dev.sonine.algorithm.isotropic;

import static dev.sonine.polynomial.Factorials.factorial;
import static dev.sonine.polynomial.Factorials.gammaHalf;
import static dev.sonine.polynomial.Factorials.rising;
import static dev.sonine.polynomial.HermiteConstants.PI_TO_THREE_QUARTERS;

import dev.sonine.dense.Dense;
import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.polynomial.SphericalFunctions;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.RadialProduct;
import dev.sonine.transform.SphereGrid;
import java.util.Arrays;
import org.hipparchus.special.Gamma;

/**
 * Everything in the isotropic algorithm of docs/internals/method.md that depends on the radius. At thermal speed 1, and
 * with the rising factorial {@code (·)_n}, the matrix of its step 4 holds
 *
 * <pre>
 *   gain_klm = π^(3/4) 2^(−k−l/2) Σ_(j≤k) λ_j Σ_n (R^0[k−j,n] / z_n) ∫ exp(−x²) Φ_jlm(x) W_(2j+l+2n)(x) dx
 *   loss_klm = ∫ exp(−x²) Φ_klm(x/√2) ν(x) Σ u_j(x) dx
 *
 *   z_n      = Φ_n00(0) = √(2 Γ(n+3/2)/n!) / π
 *   λ_j²     = C(k,j) (j+l+3/2)_(k−j) / (3/2)_(k−j)
 *   ν(x)     = Σ C^l[p,k] c_klm Φ_plm(x), over 2p + l ≤ 2N
 *   C^l[p,k] = (−1)^p π^(3/2) 2^((β−l)/2−k) Γ((3+β)/2) (−β/2)_(k+l) ((3+β)/2−k)_p / √(p! Γ(p+l+3/2) k! Γ(k+l+3/2))
 * </pre>
 *
 * <p>The nodes lie on spheres, because f and ν have no harmonic above N, so that gain and loss share one grid. The N
 * radii are the Gauss–Laguerre nodes in x², one fewer than exactness asks, and the diagonal loss makes up for that.
 * When 4 divides N the angular rule has degree 3N − 1, which errs only where three harmonics all have l = N.
 */
final class IsotropicTables {
    /** Where each table stands. Those for one l are adjacent. */
    static final class Layout {
        private final int[] values;
        private final int[] frequency;
        private final int[] integral;
        private final int diagonal;
        private final int size;

        Layout(int order, SphereGrid grid) {
            Regions regions = new Regions();
            values = new int[order + 1];
            frequency = new int[order + 1];
            integral = new int[order + 1];
            for (int l = 0; l <= order; l++) {
                int modes = (order - l) / 2 + 1;
                values[l] = regions.reserve(modes);
                frequency[l] = regions.reserve(modes);
                integral[l] = regions.reserve(modes * grid.outputsFrom(l));
            }
            diagonal = regions.reserve((order + 1) * (order / 2 + 1));
            size = regions.size();
        }

        /** By n: the radial functions of f. */
        int values(int l) {
            return values[l];
        }

        /** By n: the collision frequency that each mode causes. */
        int frequency(int l) {
            return frequency[l];
        }

        /** By product, then n: the weight of each product in each coefficient of the result. */
        int integral(int l) {
            return integral[l];
        }

        /** By n of the isotropic modes, then l: the factors of the diagonal loss. */
        int diagonal() {
            return diagonal;
        }

        int size() {
            return size;
        }
    }

    private final IsotropicPlan plan;
    private final Layout layout;
    private final GaussRule rule;
    private final Vectors[] forRadii;

    IsotropicTables(IsotropicPlan plan) {
        this.plan = plan;
        layout = plan.tableLayout;
        rule = OrthonormalFamily.laguerre(0.5).gaussRule(plan.radii);
        forRadii = new Vectors[plan.groups];
        Arrays.setAll(forRadii, i -> plan.allocator.allocate(layout.size));
        Matrix radialProduct = RadialProduct.matrix(plan.beta, 0, plan.order / 2 + 1, plan.order + 1);
        for (int l = 0; l <= plan.order; l++) {
            for (int node = 0; node < plan.radii; node++) {
                double[] values = SphericalFunctions.radial(l, plan.radialModes(l), rule.node(node) / 2);
                for (int n = 0; n < values.length; n++) {
                    put(layout.values(l) + n, node, values[n]);
                }
            }
            fillGain(l, radialProduct);
            if (plan.hasFrequency()) {
                fillFrequency(l);
                fillLoss(l);
            }
            fillDiagonal(l);
        }
    }

    /** The tables with consecutive radii in the lanes. */
    Vectors forRadii(int group) {
        return forRadii[group];
    }

    /** The radial factor that goes with the aliasing on a sphere: gain less loss, for the mode with n = 0 and l = N. */
    double topHarmonicFactor() {
        int l = plan.order;
        int lossRow = layout.integral(l) + plan.grid.outputsFrom(l) - 1;
        double factor = 0;
        for (int node = 0; node < plan.radii; node++) {
            double value = get(layout.values(l), node);
            factor +=
                    value * (get(lossRow - 1, node) * value / 2 + get(lossRow, node) * get(layout.frequency(l), node));
        }
        return factor;
    }

    /**
     * The lowest degree that has a diagonal loss. For β = 0 that is the whole loss. Otherwise it is the one term that N
     * radii miss: the last isotropic mode of ν, which vanishes on them and meets only products of two top-degree modes.
     */
    static int diagonalFrom(IsotropicPlan plan) {
        return plan.hasFrequency() ? plan.order : 0;
    }

    private double get(int at, int node) {
        return forRadii[node / plan.allocator.lanes()].get(at, node % plan.allocator.lanes());
    }

    private void put(int at, int node, double value) {
        int lanes = plan.allocator.lanes();
        forRadii[node / lanes].set(at, node % lanes, value);
    }

    /** For {@code ∫ exp(-r²) … r² dr}. */
    private double weight(int node) {
        return rule.weight(node) / 2;
    }

    private void fillGain(int l, Matrix radialProduct) {
        int modes = plan.radialModes(l);
        int products = (plan.grid.productDegree() - l) / 2 + 1;
        double[][] pairModes = new double[plan.radii][];
        Arrays.setAll(pairModes, node -> SphericalFunctions.radial(l, modes, rule.node(node)));
        for (int k = 0; k < modes; k++) {
            // The 2 makes up for the half that the convolution kernel computes.
            double scale = -2 * plan.eigenvalue * PI_TO_THREE_QUARTERS * Math.sqrt(Math.scalb(1.0, -(2 * k + l)));
            double[] lift = liftFactors(k, l);
            for (int product = 0; product < products; product++) {
                double[] terms = new double[Math.min(k, product) + 1];
                for (int j = 0; j < terms.length; j++) {
                    int n = product - j;
                    double atOrigin = Math.sqrt(2 * gammaHalf(n + 1) / factorial(n)) / Math.PI;
                    terms[j] = scale * lift[j] * radialProduct.get(k - j, n) / atOrigin;
                }
                for (int node = 0; node < plan.radii; node++) {
                    put(
                            layout.integral(l) + product * modes + k,
                            node,
                            weight(node) * Dense.dot(terms, pairModes[node]));
                }
            }
        }
    }

    /** By j: how mode j of the mean velocity, times the isotropic mode k - j of the relative one, feeds mode k. */
    private static double[] liftFactors(int k, int l) {
        double[] factors = new double[k + 1];
        double square = 1;
        for (int j = k; j >= 0; j--) {
            factors[j] = Math.sqrt(square);
            square *= j * (2.0 * j + 2 * l + 1) / ((k - j + 1) * (2.0 * (k - j) + 3));
        }
        return factors;
    }

    private void fillFrequency(int l) {
        int count = (2 * plan.order - l) / 2 + 1;
        double[][] functions = new double[plan.radii][];
        Arrays.setAll(functions, node -> SphericalFunctions.radial(l, count, rule.node(node)));
        // The rule is one degree short for the square of a function of degree 2N, so that one is scaled by its
        // discrete norm. For l = 0 the norm is zero, and the diagonal loss stands in.
        double lastScale = 1;
        if (l % 2 == 0) {
            double norm = 0;
            for (int node = 0; node < plan.radii; node++) {
                norm += weight(node) * functions[node][count - 1] * functions[node][count - 1];
            }
            lastScale = l == 0 ? 0 : 1 / norm;
        }
        double[] terms = new double[count];
        for (int k = 0; k < plan.radialModes(l); k++) {
            for (int p = 0; p < count; p++) {
                terms[p] = frequencyCoefficient(l, p, k) * (p == count - 1 ? lastScale : 1);
            }
            for (int node = 0; node < plan.radii; node++) {
                put(layout.frequency(l) + k, node, Dense.dot(terms, functions[node]));
            }
        }
    }

    /** {@code C^l[p,k]}: what mode k of f adds to mode p of the collision frequency. */
    private double frequencyCoefficient(int l, int p, int k) {
        double beta = plan.beta;
        double ofTest = rising((3 + beta) / 2 - k, p) / Math.sqrt(factorial(p) * gammaHalf(p + l + 1));
        double ofState = rising(-beta / 2, k + l) / Math.sqrt(factorial(k) * gammaHalf(k + l + 1));
        double scale = Math.PI * Math.sqrt(Math.PI) * StrictMath.pow(2, beta / 2) * Gamma.gamma((3 + beta) / 2);
        return (p % 2 == 0 ? scale : -scale) * Math.sqrt(Math.scalb(1.0, -(l + 2 * k))) * ofTest * ofState;
    }

    private void fillLoss(int l) {
        int modes = plan.radialModes(l);
        int lastRow = layout.integral(l) + (plan.grid.outputsFrom(l) - 1) * modes;
        for (int node = 0; node < plan.radii; node++) {
            double[] tests = SphericalFunctions.radial(l, modes, rule.node(node) / 2);
            for (int k = 0; k < modes; k++) {
                put(lastRow + k, node, plan.eigenvalue * weight(node) * tests[k]);
            }
        }
    }

    /** The diagonal loss belongs to no radius, so it is put with the first. */
    private void fillDiagonal(int l) {
        int order = plan.order;
        if (!plan.hasFrequency()) {
            put(layout.diagonal() + l, 0, plan.eigenvalue * PI_TO_THREE_QUARTERS);
        } else if ((order - l) % 2 == 0) {
            // The ratio of the leading coefficients of the squared top-degree mode and of the last mode of ν.
            int n = (order - l) / 2;
            double ratio = Math.scalb(Math.sqrt(factorial(order) * gammaHalf(order + 1) / (2 * Math.PI)), -order)
                    / (factorial(n) * gammaHalf(n + l + 1));
            for (int k = 0; k < plan.radialModes(0); k++) {
                double factor = (order % 2 == 0 ? ratio : -ratio) * frequencyCoefficient(0, order, k);
                put(layout.diagonal() + k * (order + 1) + l, 0, plan.eigenvalue * factor);
            }
        }
    }
}
