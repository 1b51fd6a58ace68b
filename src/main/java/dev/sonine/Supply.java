package dev.sonine;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Molecule;
import dev.sonine.gas.Potential;
import dev.sonine.problem.Doubts;
import dev.sonine.problem.GasSupply;
import dev.sonine.problem.MeasuredViscosity;
import dev.sonine.system.Orders;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The gas behind a {@link Sonine}.
 *
 * @param potentials the built-in potentials, if it has them; the builder remembers their cross-sections, under its lock
 * @param needsRange whether the kernels of {@code masses} only stand in for those
 * @param isPresent an absent species gets no warnings
 */
record Supply(Mixture masses, Mixture.@Nullable Builder potentials, boolean needsRange, IntPredicate isPresent)
        implements GasSupply {
    private static final List<String> MODELS = List.of("vss", "vhs", "hard-spheres", "potential");

    static Supply of(Mixture mixture) {
        return new Supply(mixture, null, false, _ -> true);
    }

    static Supply named(List<String> names, String model) {
        String key = model.strip().toLowerCase(Locale.ROOT);
        if (!MODELS.contains(key)) {
            throw new IllegalArgumentException(
                    "unknown model '" + model + "'; the built-in ones are " + String.join(", ", MODELS));
        }
        if (key.equals("potential")) {
            return withPotentials(names);
        }
        Gas.Model spheres = Gas.Model.valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
        Mixture.Builder gases = Mixture.si();
        for (String name : names) {
            var _ = Molecule.formula(name).isPresent()
                    ? gases.add(name, Molecule.named(name, spheres))
                    : gases.add(name, atom(name, spheres));
        }
        return of(gases.build());
    }

    private static Gas atom(String name, Gas.Model spheres) {
        try {
            return Gas.named(name, spheres);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(e.getMessage() + ", " + String.join(", ", Molecule.names()), e);
        }
    }

    private static Supply withPotentials(List<String> names) {
        Mixture.Builder masses = Mixture.si();
        Mixture.Builder potentials = Mixture.si();
        for (String name : names) {
            if (Molecule.formula(name).isPresent()) {
                throw new IllegalArgumentException("only noble gases have a built-in potential, unlike " + name);
            }
            masses.add(name, Gas.atomicMass(name), CollisionKernel.maxwell());
            potentials.add(name, Gas.atomicMass(name), Potential.named(name));
        }
        return new Supply(masses.build(), potentials, true, _ -> true);
    }

    /** While an order is searched for, molecules get its layers, unless the mixture has a choice of its own. */
    Supply trying(int order) {
        return masses.internalOrder() != Mixture.DEFAULT_INTERNAL_ORDER
                ? this
                : new Supply(
                        masses.withInternalOrder(Orders.internalOrderAt(order)), potentials, needsRange, isPresent);
    }

    Supply with(IntPredicate present) {
        return new Supply(masses, potentials, needsRange, present);
    }

    /** With kernels for exactly this range, whatever the problem. */
    Supply fixed(double lowest, double highest) {
        return potentials == null ? this : new Supply(build(potentials, lowest, highest), potentials, false, isPresent);
    }

    @Override
    public Mixture over(double lowest, double highest) {
        return potentials != null && needsRange ? build(potentials, lowest / MARGIN, highest * MARGIN) : masses;
    }

    private static Mixture build(Mixture.Builder builder, double lowest, double highest) {
        synchronized (builder) {
            return builder.temperatures(lowest, highest).build();
        }
    }

    /** A mixture does not know its molecules' names, so their labels stand for them. */
    @Override
    public List<String> warnings(double lowest, double highest) {
        if (potentials != null) {
            synchronized (potentials) {
                return potentials.warnings(lowest, highest, label -> isPresent.test(masses.indexOf(label)));
            }
        }
        List<String> warnings = new ArrayList<>();
        for (int a = 0; a < masses.size() && masses.isSi(); a++) {
            String name = masses.label(a);
            CollisionKernel kernel = masses.kernel(a, a);
            if (!isPresent.test(a) || Molecule.formula(name).isEmpty()) {
                continue;
            }
            if (masses.rotation(a).degrees() > 0) {
                Doubts.aboutVibration(name, Molecule.named(name).vibrationOnset(), highest)
                        .ifPresent(warnings::add);
            }
            Stream.of(Gas.Model.VSS, Gas.Model.VHS)
                    .map(model -> Molecule.named(name, model).gas())
                    .filter(builtIn -> builtIn.kernel().equals(kernel))
                    .flatMap(builtIn -> MeasuredViscosity.warning(name, name, builtIn, lowest).stream())
                    .forEach(warnings::add);
        }
        return warnings;
    }
}
