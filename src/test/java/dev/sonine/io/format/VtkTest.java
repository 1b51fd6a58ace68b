package dev.sonine.io.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class VtkTest {
    @Test
    void anImageKnowsWhereItsPointsAre() throws IOException {
        ByteArrayOutputStream image = new ByteArrayOutputStream();
        Vtk.writeImage(
                image, new double[][] {{-1, 2}, Grid.evenAxis(4, 5, 3), Grid.evenAxis(-9, -3, 4)}, new double[24]);
        assertThat(image.toString(StandardCharsets.ISO_8859_1))
                .contains("WholeExtent=\"0 1 0 2 0 3\" Origin=\"-1 4 -9\" Spacing=\"3 0.5 2\"")
                .endsWith("</VTKFile>\n");
    }
}
