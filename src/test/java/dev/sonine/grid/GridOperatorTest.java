package dev.sonine.grid;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertStopsAllocating;
import static dev.sonine.Checks.largest;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Potential;
import dev.sonine.gas.Rotation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a host meets at the door: buffers, bad input, empty cells and memory. */
class GridOperatorTest {
    private static final CollisionKernel SPHERES = CollisionKernel.hardSpheres();
    private static final GridSpec SPEC = GridSpec.of(SPHERES, Velocities.uniform(-6, 6, 14), 6);
    private static final Host HOST = new Host(SPEC);

    private static void refuses(ThrowingCallable call, String... words) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(words);
    }

    private static Velocities withLastAxis(double[] nodes, double[] weights) {
        double[] good = {1, 2, 3};
        return Velocities.of(new double[][] {good, good, nodes}, new double[][] {good, good, weights});
    }

    @Test
    void aBadGridIsRefusedByName() {
        double[] good = {1, 2, 3};
        refuses(() -> withLastAxis(new double[] {1, 3, 3}, good), "must rise", "node 2 of axis 2");
        refuses(() -> withLastAxis(new double[] {1, Double.NaN, 3}, good), "finite", "node 1 of axis 2");
        refuses(() -> withLastAxis(good, new double[] {1, 0, 3}), "weights must be positive", "node 1 of axis 2");
        refuses(() -> withLastAxis(good, new double[] {1, 2}), "3 nodes, but 2 weights");
        refuses(() -> Velocities.of(new double[2][], new double[2][]), "3 axes");
        refuses(() -> Velocities.uniform(8, -8, 16), "must rise");
        refuses(() -> Velocities.uniform(-8, 8, 1), "intervals");
        refuses(() -> Velocities.uniform(-8, 8, 1000), "at most");
        refuses(() -> Velocities.uniform(-8, 8, 16).mirrored(1), "only its positive half", "axis 1");
    }

    @Test
    void aSpecThatCannotBeServedIsRefusedByName() {
        Velocities half = Velocities.uniform(0, 6, 5);
        refuses(() -> GridSpec.of(SPHERES, half, 5), "axis 0", "too few nodes for order 5", "needs 6");
        assertThat(GridSpec.of(SPHERES, half.mirrored(0).mirrored(1).mirrored(2), 9)
                        .size())
                .isEqualTo(125);
        refuses(() -> GridSpec.of(CollisionKernel.coulomb(1), half, 4), "Coulomb");
        refuses(() -> GridSpec.of(SPHERES, half, 1), "order");
        refuses(() -> GridOperator.of(GridSpec.of(SPHERES, Velocities.uniform(-8, 8, 40), 34)), "order 34 is too high");
        Mixture two =
                Mixture.withoutUnits().add("A", 1, SPHERES).add("B", 2, SPHERES).build();
        refuses(() -> GridSpec.of(two, List.of(half), 4), "2 species");
        refuses(() -> GridSpec.of(two, List.of(half, half.mirrored(2)), 4), "axis 2 must be mirrored for every", "B");
    }

    @Test
    void badArgumentsAreRefusedBeforeAnythingIsWritten() {
        double[] f = HOST.roughCell(new Random(1));
        double[] before = f.clone();
        double[] q = new double[f.length];
        GridOperator gas = GridOperator.of(SPEC);
        refuses(() -> gas.collide(new double[5], new double[5]), "f must hold 2744 doubles for each cell");
        refuses(() -> gas.collide(f, new double[5]), "q must hold exactly 2744");
        refuses(() -> gas.collide(f, q, new double[5]), "nu must hold exactly");
        refuses(() -> gas.collide(f, f), "overlaps");
        refuses(() -> gas.collide(f, q, q), "overlaps");
        refuses(() -> gas.advance(-1, f), "step dt", "not negative");
        refuses(() -> gas.implicitStep(Double.NaN, f), "step dt");
        refuses(() -> gas.implicitStep(new double[] {-1}, f), "step dt of cell 0");
        refuses(() -> gas.advance(new double[2], f), "a step for each of 1 cells");
        refuses(() -> gas.advance(1, MemorySegment.ofArray(f).asReadOnly()), "f is read-only");
        refuses(() -> gas.moments(f, new double[4]), "exactly 5");
        refuses(() -> gas.maxwellian(new double[] {-1, 0, 0, 0, 1}, f), "cell 0", "negative");
        refuses(() -> gas.maxwellian(new double[] {1, 0, 0, 0, 0}, f), "temperature");
        refuses(() -> gas.maxwellian(new double[] {1, 9, 0, 0, 1}, f), "too coarse or too narrow");
        gas.advance(0, f);
        gas.implicitStep(0, f);
        assertThat(f).isEqualTo(before);
        gas.close();
        assertThatIllegalStateException().isThrownBy(() -> gas.collide(f, q)).withMessageContaining("closed");
    }

    @Test
    void aRefusedCellIsNamedAndKeptAndAllOthersAreDone() {
        double[] good = HOST.roughCell(new Random(2));
        double[] bad = good.clone();
        bad[17] = Double.POSITIVE_INFINITY;
        double[] f = Host.join(good, good, bad, good, bad, good);
        try (ForkJoinPool pool = new ForkJoinPool(2);
                GridOperator gas = GridOperator.of(SPEC, pool)) {
            refuses(() -> gas.advance(0.5, f), "Infinity", "value 17 of cell 2");
            gas.advance(0.5, good);
        }
        assertThat(f).isEqualTo(Host.join(good, good, bad, good, bad, good));
    }

    @Test
    void aCellOutsideAPotentialsRangeIsRefused() {
        GridSpec spec = GridSpec.of(Potential.lennardJones(1, 1).kernelWithoutUnits(2, 5), SPEC.velocities(0), 4);
        double[] f = new Host(spec).cell(new Host.Part(0, 1, new double[3], 1, 1));
        try (GridOperator gas = GridOperator.of(spec)) {
            refuses(() -> gas.advance(1, f), "cell 0 has the temperature 1.0", "built for 2.0", "to 5.0");
        }
    }

    @Test
    void aPotentialServesBothEndsOfItsRange() {
        Mixture mixture = Mixture.withoutUnits()
                .add("A", 3, Potential.lennardJones(1, 1))
                .add("B", 7, Potential.lennardJones(1, 1))
                .pair("A", "B", Potential.lennardJones(1, 1))
                .temperatures(2.9, 4.1)
                .build();
        try (GridOperator gas = GridOperator.of(GridSpec.of(mixture, SPEC.velocities(0), 4))) {
            double[] f = new double[2 * gas.size()];
            gas.maxwellian(new double[] {1, 1, 0, 0, 0, 2.9, 1, 1, 0, 0, 0, 4.1}, f);
            double[] g = f.clone();
            assertThat(gas.implicitStep(1, g)).isZero();
            assertClose(g, f, 1e-12);
        }
    }

    @Test
    void aGasThatDoesNotCollideStaysAsItIs() {
        double[] f = HOST.roughCell(new Random(9));
        double[] g = f.clone();
        try (GridOperator gas = GridOperator.of(GridSpec.of(CollisionKernel.none(), SPEC.velocities(0), 4))) {
            assertThat(gas.advance(5, g) + gas.implicitStep(5, g)).isZero();
            assertThat(g).isEqualTo(f);
            gas.collide(f, g);
            assertThat(largest(g)).isZero();
        }
    }

    @Test
    void aGridThatCannotHoldTheGasWarnsOnceUnlessThatGasIsThin() {
        double[] good = HOST.cell(new Host.Part(0, 1, new double[3], 1, 1));
        double[] atEdge = HOST.cell(new Host.Part(0, 1, new double[] {4.5, 0, 0}, 1, 1));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        StreamHandler handler = new StreamHandler(log, new SimpleFormatter());
        Logger logger = Logger.getLogger("dev.sonine");
        logger.addHandler(handler);
        try (GridOperator gas = GridOperator.of(SPEC)) {
            gas.advance(1, Host.join(MathArrays.scale(1e-4, atEdge), good));
            gas.advance(1, Host.join(good, good, atEdge));
            gas.advance(1, atEdge);
        } finally {
            logger.removeHandler(handler);
            handler.flush();
        }
        assertThat(log.toString(StandardCharsets.UTF_8))
                .containsOnlyOnce("too narrow")
                .contains("cell 2");
    }

    /** With a negative energy no Maxwellian has its moments. */
    @Test
    void aStepThatWouldLeaveOnlyRipplesIsDroppedAndCounted() {
        double[] f = new double[SPEC.size()];
        f[0] = 1;
        f[f.length - 1] = -0.1;
        double[] g = f.clone();
        try (GridOperator gas = GridOperator.of(SPEC)) {
            assertThat(gas.advance(1e3, g)).isOne();
        }
        assertThat(g).isEqualTo(f);
    }

    @Test
    void emptyCellsAndRipplesAreLeftAlone() {
        double[] ripples = new Random(3).doubles(SPEC.size(), -1e-9, 1e-9).toArray();
        double[] f =
                Host.join(new double[SPEC.size()], ripples, MathArrays.scale(1e-310, HOST.roughCell(new Random(4))));
        double[] before = f.clone();
        double[] q = new double[f.length];
        double[] nu = new double[f.length];
        Arrays.fill(q, 1);
        Arrays.fill(nu, 1);
        try (GridOperator gas = GridOperator.of(SPEC)) {
            gas.collide(f, q, nu);
            assertThat(gas.advance(1, f) + gas.implicitStep(1, f)).isZero();
        }
        assertThat(Host.join(q, nu)).containsOnly(0);
        assertThat(f).isEqualTo(before);
    }

    @Test
    void onlyTheProductOfDensityAndStepCounts() {
        double[] f = HOST.roughCell(new Random(5));
        try (GridOperator gas = GridOperator.of(SPEC)) {
            double[] expected = f.clone();
            gas.advance(0.7, expected);
            for (double density : new double[] {0x1p-700, 0x1p700}) {
                double[] g = MathArrays.scale(density, f);
                gas.advance(0.7 / density, g);
                assertClose(MathArrays.scale(1 / density, g), expected, 1e-14);
            }
        }
    }

    /** Rows of 24 fill whole vectors, and are read where they lie unless the segment is on the heap. */
    @ParameterizedTest
    @ValueSource(ints = {15, 24})
    @Tag("backend")
    void segmentsGiveWhatArraysDo(int nodes) {
        GridSpec spec = GridSpec.of(SPHERES, Velocities.uniform(-6, 6, nodes), 6);
        Host host = new Host(spec);
        double[] f = Host.join(host.roughCell(new Random(6)), new double[spec.size()], host.roughCell(new Random(7)));
        double[] q = new double[f.length];
        double[] nu = new double[f.length];
        try (Arena arena = Arena.ofConfined();
                ForkJoinPool pool = new ForkJoinPool(2);
                GridOperator gas = GridOperator.of(spec, pool)) {
            MemorySegment values = arena.allocateFrom(JAVA_DOUBLE, f);
            MemorySegment rates = arena.allocateFrom(
                    JAVA_DOUBLE,
                    MathArrays.ebeAdd(f, Arrays.stream(f).map(_ -> 1).toArray()));
            double[] onHeap = new double[f.length];
            gas.collide(values, rates, MemorySegment.ofArray(onHeap));
            gas.collide(f, q, nu);
            double[] copied = f.clone();
            gas.implicitStep(2, MemorySegment.ofArray(copied));
            gas.implicitStep(2, values);
            gas.implicitStep(2, f);
            assertThat(rates.toArray(JAVA_DOUBLE)).isEqualTo(q);
            assertThat(onHeap).isEqualTo(nu);
            assertThat(values.toArray(JAVA_DOUBLE)).isEqualTo(f).isEqualTo(copied);
            assertThat(largest(q)).isPositive();
        }
    }

    @Test
    void anOperatorKeepsNoBufferAlive() {
        try (GridOperator gas = GridOperator.of(GridSpec.of(SPHERES, Velocities.uniform(-6, 6, 16), 4))) {
            WeakReference<double[]> stepped = stepOnce(gas);
            System.gc();
            assertThat(stepped.refersTo(null)).isTrue();
        }
    }

    private static WeakReference<double[]> stepOnce(GridOperator gas) {
        double[] f = new double[gas.size()];
        gas.maxwellian(new double[] {1, 0, 0, 0, 1}, f);
        gas.advance(1, f);
        return new WeakReference<>(f);
    }

    @Test
    void aSpecSurvivesSerialisation() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(SPEC.nonNegative());
        }
        Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(copy)
                .isEqualTo(SPEC.nonNegative())
                .hasSameHashCodeAs(SPEC.nonNegative())
                .isNotEqualTo(SPEC);
    }

    @Test
    @Tag("slow")
    void warmCallsAllocateNothing() {
        Mixture mixture = Mixture.withoutUnits()
                .add("A", 1, Potential.lennardJones(1, 0.5).kernelWithoutUnits(0.3, 5))
                .add("B", 2, SPHERES)
                .pair("A", "B", SPHERES)
                .rotation("B", new Rotation(2, 0.2))
                .build();
        GridSpec spec = GridSpec.of(mixture, Velocities.uniform(-5, 5, 12), 4).nonNegative();
        double[] start = Host.join(new Host(spec).roughCell(new Random(8)), new double[spec.size()]);
        double[] f = start.clone();
        double[] q = new double[f.length];
        double[] nu = new double[f.length];
        double[] moments = new double[12];
        double[] fluxes = new double[18];
        double[] two = {0.1, 0.1};
        double[] errors = new double[2];
        try (Arena arena = Arena.ofConfined();
                GridOperator gas = GridOperator.of(spec)) {
            MemorySegment values = arena.allocateFrom(JAVA_DOUBLE, f);
            MemorySegment rates = arena.allocateFrom(JAVA_DOUBLE, f);
            assertStopsAllocating(() -> {
                System.arraycopy(start, 0, f, 0, f.length);
                gas.collide(f, q, nu);
                gas.collide(values, rates);
                gas.errorEstimates(f, errors);
                gas.advance(0.3, f);
                gas.implicitStep(two, f);
                gas.moments(f, moments);
                gas.fluxes(f, fluxes);
                gas.maxwellian(moments, q);
            });
        }
    }
}
