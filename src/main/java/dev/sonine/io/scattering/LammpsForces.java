package dev.sonine.io.scattering;

import dev.sonine.io.text.Numbers;
import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.scattering.PotentialSpline;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The potential that a LAMMPS table stands for. LAMMPS moves atoms by the forces alone, and by none beyond the last
 * row, so that is {@code W(r) = ∫ F} from r outwards. The energies are the finer data wherever they have its shape.
 */
final class LammpsForces {
    /** In K. A smaller energy is round-off, or at the cut-off the rest of a tail. */
    private static final double FAINT = 0.5;

    /** In K. No collision of a gas gets further into a core. */
    private static final double UNREACHED = 1e6;

    private static final double LARGEST_MISFIT = 0.005;
    private static final GaussRule RULE = OrthonormalFamily.legendre().gaussRule(4);

    private final double[] radii;
    private final double[] energies;
    private final double[] forces;
    private final int top;
    private int last;

    /** In m, K and K/m. */
    LammpsForces(double[] radii, double[] energies, double[] forces) {
        this.radii = radii;
        this.energies = energies;
        this.forces = forces;
        top = PotentialSpline.firstOfTheWall(radii, energies);
        last = radii.length - 1;
        while (last > top && forces[last] == 0) {
            last--;
        }
    }

    /** The notes learn of any change to the energies. */
    double[] potential(Consumer<String> notes) {
        if (last - top < 3) {
            notes.accept("the forces are zero, so LAMMPS would see no collisions; the energies are used");
            return energies;
        }
        double[] work = new double[radii.length];
        double closing = closingWork();
        // Zeros that go on mean a cut-off somewhere before the first of them.
        work[last] = last + 2 < radii.length ? closing / 2 : closing;
        double offset = energies[last] - work[last];
        double depth = Math.max(0, -Arrays.stream(energies).skip(top).min().orElseThrow());
        double doubt = FAINT;
        int misfit = -1;
        for (int row = last - 1; row >= top; row--) {
            double step = workFrom(row);
            work[row] = work[row + 1] + step;
            doubt += Math.abs(step - (forces[row] + forces[row + 1]) / 2 * (radii[row + 1] - radii[row])) / 2;
            double size = Math.abs(energies[row]);
            if (size < UNREACHED
                    && Math.abs(energies[row] - offset - work[row]) > doubt + LARGEST_MISFIT * (size + depth)) {
                misfit = Math.max(misfit, row);
            }
        }
        if (misfit >= 0) {
            boolean repels = work[top] > 0;
            notes.accept("the forces are not the slope of the energies, inside r = " + Numbers.round(radii[misfit], 3)
                    + " m; "
                    + (repels
                            ? "the forces are used, as LAMMPS moves atoms by them"
                            : "they do not repel, so the energies are used"));
            // Further in, the table's own core no longer fits.
            Arrays.fill(work, 0, top, work[top]);
            return repels ? work : energies;
        }
        if (Math.abs(offset) <= FAINT + (last + 1 < radii.length ? Math.abs(closing) : 0)) {
            return energies;
        }
        notes.accept(
                "the potential is cut off at " + Numbers.round(offset, 3) + " K with no shift; it is shifted to zero"
                        + " there, as LAMMPS moves atoms by the forces, which do not feel the step");
        Arrays.setAll(work, row -> row > last ? 0 : energies[row] - offset);
        return work;
    }

    /** The work from the last force up to a row of zeros, or that of a faint tail like 1/r⁶ beyond the table. */
    private double closingWork() {
        if (last + 1 < radii.length) {
            return (3 * forces[last] - forces[last - 1]) / 2 * (radii[last + 1] - radii[last]);
        }
        double tail = forces[last] * radii[last] / 6;
        return Math.abs(tail) < FAINT ? tail : 0;
    }

    /** {@code ∫ F} to the next row, by a cubic through four rows: of ln F over ln r on a wall, and else of F. */
    private double workFrom(int row) {
        int first = Math.clamp(row - 1, top, last - 3);
        boolean wall =
                IntStream.range(first, first + 4).allMatch(i -> forces[i] > 0 && energies[i] > energies[last] + FAINT);
        double half = (radii[row + 1] - radii[row]) / 2;
        double sum = 0;
        for (int node = 0; node < RULE.size(); node++) {
            double r = radii[row] + half * (1 + RULE.node(node));
            double value = 0;
            for (int i = first; i < first + 4; i++) {
                double term = wall ? StrictMath.log(forces[i]) : forces[i];
                for (int j = first; j < first + 4; j++) {
                    term *= j == i ? 1 : StrictMath.log(r / radii[j]) / StrictMath.log(radii[i] / radii[j]);
                }
                value += term;
            }
            sum += RULE.weight(node) * half * (wall ? StrictMath.exp(value) : value);
        }
        return sum;
    }
}
