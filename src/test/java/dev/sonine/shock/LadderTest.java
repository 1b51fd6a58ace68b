package dev.sonine.shock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Molecule;
import dev.sonine.gas.Potential;
import dev.sonine.relaxation.Frames;
import dev.sonine.transport.Transport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each part of a shock's estimate, against the error that it stands for. */
@Tag("slow")
class LadderTest {
    private static Ladder ladder(Mixture gas, double mach, int order) {
        return new Ladder(
                new ShockSetup(ShockSpec.of(gas, mach, 1e22, 300).withOrder(order), Frames.COMMON), null, _ -> {});
    }

    private static Mixture nitrogen(int layers) {
        return Mixture.si().add("N2", Molecule.named("nitrogen")).build().withInternalOrder(layers);
    }

    @Test
    void theLayersPartIsTheDistanceToMoreLayers() {
        Rung cut = ladder(nitrogen(1), 1.6, 8).climb();
        double error = ladder(nitrogen(3), 1.6, 8).climb().solution().distancesTo(cut.solution())[0];
        assertThat(error).isGreaterThan(1e-4);
        assertThat(cut.layerError()).isBetween(0.7 * error, 1.5 * error);
        double others = cut.change() + cut.meshError();
        assertThat(cut.errorEstimate() - others).isCloseTo(cut.layerError(), within(1e-15));
        assertThat(cut.bulkError() - others).isCloseTo(cut.layerError(), within(1e-15));
    }

    @Test
    void aSearchEndsWhereTheLayersAreTheLimit() {
        Rung found = ladder(nitrogen(1), 1.3, 64).search(1e-5);
        assertThat(found.order()).isLessThanOrEqualTo(16);
        assertThat(found.errorEstimate()).isGreaterThan(found.layerError());
        assertThat(found.layerError()).isGreaterThan(Math.max(1e-5, found.orderError()));
    }

    @Test
    void theMeshsPartIsTheWorstMissOfACellOrAnEnd() {
        Solution solution = ladder(Mixture.si().add("Ar", Gas.named("argon")).build(), 2, 8)
                .climb()
                .solution();
        double worst = IntStream.range(0, solution.mesh.cells())
                .mapToDouble(cell -> solution.miss(cell, 0))
                .max()
                .orElseThrow();
        assertThat(worst).isGreaterThan(solution.tail(0, 0));
        assertThat(solution.meshError(0)).isEqualTo(worst);
    }

    @Test
    void aPotentialIsProbedByItsTransportCoefficients() {
        Mixture argon = Mixture.si()
                .add("Ar", Gas.atomicMass("argon"), Potential.named("argon"))
                .temperatures(200, 1500)
                .build();
        assertThat(ladder(argon, 1.3, 8).climb().probe())
                .isPositive()
                .isGreaterThanOrEqualTo(Transport.of(argon, 8, 300, 1).errorEstimate());
    }

    @Test
    void aStrongShockCountsItsLastChangeTwice() {
        Mixture argon = Mixture.si().add("Ar", Gas.named("argon")).build();
        Solution lower = ladder(argon, 4.5, 8).climb().solution();
        Rung top = ladder(argon, 4.5, 12).climb();
        assertThat(top.change() / top.solution().distancesTo(lower)[0]).isCloseTo(2, within(0.05));
        assertThat(top.meshError()).isPositive();
    }
}
