package dev.sonine.channel.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class TridiagonalTest {
    @Test
    void itSolvesTheSystemThatItsBlocksMake() {
        Random random = new Random(1);
        RealMatrix whole = MatrixUtils.createRealMatrix(8, 12);
        Tridiagonal system = new Tridiagonal();
        for (int row = 0; row < 8; row += 2) {
            RealMatrix[] blocks = new RealMatrix[3];
            for (int i = 0; i < blocks.length; i++) {
                double[][] entries = {
                    random.doubles(2).toArray(), random.doubles(2).toArray()
                };
                blocks[i] = MatrixUtils.createRealMatrix(entries);
                whole.setSubMatrix(entries, row, row + 2 * i);
            }
            system.add(blocks[0], blocks[1], blocks[2]);
        }
        double[] x = random.doubles(8).toArray();
        double[] b = whole.getSubMatrix(0, 7, 2, 9).operate(x);
        double[][] sides = new double[4][];
        Arrays.setAll(sides, row -> Arrays.copyOfRange(b, 2 * row, 2 * row + 2));
        assertThat(Arrays.stream(system.solve(sides))
                        .flatMapToDouble(Arrays::stream)
                        .toArray())
                .containsExactly(x, within(1e-11));
    }
}
