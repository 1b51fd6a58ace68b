package dev.sonine;

import static dev.sonine.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.sonine.collision.CollisionMethod;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.collision.MixtureSpec;
import dev.sonine.collision.OperatorSpec;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Space;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Molecule;
import dev.sonine.gas.Potential;
import dev.sonine.gas.Rotation;
import dev.sonine.relaxation.Evolution;
import dev.sonine.relaxation.EvolutionBuilder;
import dev.sonine.relaxation.MixtureRelaxation;
import dev.sonine.relaxation.Relaxation;
import dev.sonine.relaxation.Stepping;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the releases serialised opens whole, and gives the numbers that they stored beside it. */
@SuppressWarnings("deprecation") // Released calls must keep working.
class ReleasedObjectsTest {
    private static final Map<Object, Object> stored = new HashMap<>();

    @BeforeAll
    static void open() throws IOException, ClassNotFoundException {
        for (String release : List.of("release-with-mixtures", "release-with-plasmas")) {
            Path file = Path.of("src/test/resources", release, "objects.bin");
            try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
                stored.putAll((Map<?, ?>) in.readObject());
            }
        }
    }

    private static <T> T stored(String name, Class<T> type) {
        return type.cast(Objects.requireNonNull(stored.get(name), name));
    }

    /** The objects that today's factories make to the last bit. */
    static Map<String, Object> plainObjects() {
        Mixture spheres = Mixture.si()
                .add("helium", Gas.named("helium"))
                .add("argon", Gas.named("argon"))
                .build();
        return Map.of(
                "total basis", Basis.of(5),
                "tensor basis", Basis.of(3, Space.TENSOR),
                "gas", Gas.named("xenon"),
                "maxwellian", new Maxwellian(2, new Frame(1, -2, 3, 4)),
                "fixed", new Stepping.Fixed(0.25),
                "adaptive", new Stepping.Adaptive(1e-7),
                "mixture", spheres,
                "mixture spec", new MixtureSpec(spheres, Basis.of(4)),
                "operator spec", new OperatorSpec(CollisionKernel.inversePowerLaw(2, 9), Basis.of(6)),
                "paper spec",
                        new OperatorSpec(
                                CollisionKernel.maxwell(), Basis.of(3, Space.TENSOR), new CollisionMethod.Paper(4, 6)));
    }

    /** The same for the types that came with molecules and charges. */
    static Map<String, Object> laterObjects() {
        Molecule molecule = new Molecule(Gas.named("neon"), new Rotation(3, 0.25), 700);
        Mixture molecules = Mixture.si()
                .add("molecule", molecule)
                .add("argon", Gas.named("argon"))
                .build()
                .withInternalOrder(1);
        Mixture plasma = Mixture.si()
                .addCharged("light", 1e-27, -1)
                .addCharged("heavy", 4e-27, 2)
                .coulombLogarithm(11)
                .build();
        Mixture ions = Mixture.withoutUnits()
                .add("ion", 1, CollisionKernel.none())
                .charge("ion", 1)
                .add("gas", 3, CollisionKernel.hardSpheres())
                .pair("ion", "gas", CollisionKernel.hardSpheres())
                .build();
        return Map.of(
                "molecule", molecule,
                "molecules", molecules,
                "plasma", plasma,
                "ions", ions,
                "molecules spec", new MixtureSpec(molecules, Basis.of(4)),
                "axial basis", Basis.of(6).with(Symmetry.AXIS),
                "layered basis", molecules.basis(0, Basis.of(4)));
    }

    @Test
    void plainObjectsEqualTodays() {
        for (Map<String, Object> objects : List.of(plainObjects(), laterObjects())) {
            objects.forEach((name, made) ->
                    assertThat(stored.get(name)).as(name).isEqualTo(made).hasSameHashCodeAs(made));
        }
    }

    static EvolutionBuilder evolutionOf(String name, Mixture mixture) {
        EvolutionBuilder evolution = Evolution.of(mixture);
        return name.equals("ions") ? evolution.background(1).drive(Drive.NONE.withField(3, 0, 4)) : evolution;
    }

    static double[] temperaturesOf(Evolution evolution) {
        return evolution.species().stream()
                .flatMapToDouble(f -> IntStream.range(0, 3).mapToDouble(f.moments()::temperature))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"molecules", "plasma", "ions"})
    void anEvolutionGoesOnAsTheReleaseDid(String name) {
        Evolution.Snapshot snapshot = stored(name + " snapshot", Evolution.Snapshot.class);
        try (Evolution evolution =
                evolutionOf(name, stored(name, Mixture.class)).resume(snapshot)) {
            assertClose(
                    temperaturesOf(evolution.advanceTo(2 * snapshot.time())),
                    stored(name + " end", double[].class),
                    1e-7);
        }
    }

    @Test
    void aBasisHasAllItsModes() {
        assertThat(stored("total basis", Basis.class).size()).isEqualTo(56);
        assertThat(stored("total basis", Basis.class).indexOf(0, 0, 5)).isEqualTo(55);
        assertThat(stored("tensor basis", Basis.class).indexOf(3, 3, 3)).isEqualTo(63);
    }

    /** Even and odd d_l at slow, thermal and fast speeds, and the collision time. */
    static double[] numbersOf(CollisionKernel kernel, double variance) {
        return DoubleStream.concat(
                        IntStream.of(1, 2, 3, 16, 63, 64)
                                .boxed()
                                .flatMapToDouble(l -> DoubleStream.of(0.1, 1, 5)
                                        .map(speed -> kernel.eigenvalue(l, speed * Math.sqrt(variance)))),
                        DoubleStream.of(1 / kernel.meanCollisionTime(1, variance / 2)))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"potential kernel", "cross-section kernel"})
    void aTabulatedKernelKeepsItsEigenvaluesAndItsRange(String name) {
        CollisionKernel kernel = stored(name, CollisionKernel.class);
        assertThat(kernel.isPowerLaw()).isFalse();
        assertClose(numbersOf(kernel, kernel.lowestVariance()), stored(name + " numbers", double[].class), 1e-12);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> kernel.checkVariance(2 * kernel.highestVariance()))
                .withMessageContaining("from 250 K to 400 K");
    }

    @Test
    void aPotentialsKernelIsStillThatOfItsPotential() {
        CollisionKernel today = Potential.named("argon").kernel(Gas.atomicMass("argon"), 250, 400);
        assertClose(numbersOf(today, today.lowestVariance()), stored("potential kernel numbers", double[].class), 1e-4);
    }

    static double[] coefficientsOf(List<Distribution> species) {
        return species.stream()
                .flatMapToDouble(f -> Arrays.stream(f.coefficients()))
                .toArray();
    }

    /** The mixture has a potential, a power law and unlike masses. */
    @Test
    void aMixturesRelaxationGoesOnAsTheReleaseDid() {
        MixtureSpec spec = stored("relaxing spec", MixtureSpec.class);
        MixtureRelaxation.Snapshot snapshot = stored("mixture snapshot", MixtureRelaxation.Snapshot.class);
        assertThat(spec.mixture().label(1)).isEqualTo("heavy");
        assertThat(spec.mixture().isSi()).isFalse();
        assertThat(snapshot.time()).isEqualTo(0.25);
        try (MixtureOperator operator = MixtureOperator.of(spec)) {
            MixtureRelaxation relaxation = MixtureRelaxation.resume(operator, snapshot, new Stepping.Fixed(1.0 / 64));
            assertClose(
                    coefficientsOf(relaxation.advanceTo(0.5).species()), stored("mixture end", double[].class), 1e-12);
        }
    }

    @Test
    void oneGasesSnapshotKeepsItsState() {
        Relaxation.Snapshot snapshot = stored("snapshot", Relaxation.Snapshot.class);
        assertThat(snapshot.time()).isEqualTo(1.5);
        assertThat(snapshot.nextStep()).isEqualTo(0.125);
        assertThat(snapshot.state().frame()).isEqualTo(new Frame(0.5, 0, -0.25, 2));
        assertThat(snapshot.state().basis()).isEqualTo(Basis.of(2));
        assertThat(snapshot.state().coefficients()).containsExactly(10, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    }
}
