package dev.sonine.shock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShockMeshTest {
    @Test
    void aMeshGrowsOutwardsAtEitherEndAndKeepsItsFaces() {
        ShockMesh mesh = ShockMesh.graded(1, 1);
        double reach = mesh.face(mesh.cells());
        ShockMesh ahead = mesh.refined(_ -> false, true, false);
        assertThat(IntStream.range(0, 3).mapToDouble(ahead::face)).containsExactly(-2.25 * reach, -1.5 * reach, -reach);
        ShockMesh behind = mesh.refined(_ -> false, false, true);
        assertThat(IntStream.rangeClosed(mesh.cells(), behind.cells()).mapToDouble(behind::face))
                .containsExactly(reach, 1.5 * reach, 2.25 * reach);
    }
}
