package dev.sonine.relaxation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.Draws;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.gas.CollisionKernel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

@SuppressWarnings("deprecation") // Released calls must keep working.
class EntropyProperties {
    @Property(seed = "1", tries = 12)
    void entropyRisesAtEveryStepOfAResolvedRun(@ForAll @IntRange(min = 10, max = 14) int order, @ForAll Random random) {
        CollisionKernel kernel = Draws.kernel(random);
        Distribution start = Draws.mixture(random).project(Basis.of(order));
        double collisionTime = kernel.meanCollisionTime(
                start.moments().density(), start.moments().temperature());
        List<Double> entropies = new ArrayList<>(List.of(start.diagnostics().entropy()));
        try (CollisionOperator operator = CollisionOperator.of(kernel, start.basis())) {
            Relaxation.of(operator, start)
                    .advanceTo(
                            4 * collisionTime,
                            relaxation -> entropies.add(
                                    relaxation.state().diagnostics().entropy()));
        }
        assertThat(entropies).hasSizeGreaterThan(3).isSorted().doesNotHaveDuplicates();
    }
}
