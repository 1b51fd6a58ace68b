package example;

import dev.sonine.grid.GridOperator;

/** The fields of a square of cells. */
final class Flow {
    enum Field {
        DENSITY,
        VELOCITY_X,
        VELOCITY_Y,
        TEMPERATURE,
        SHEAR_STRESS,
        HEAT_FLUX_X,
        HEAT_FLUX_Y
    }

    private static final int MOMENTS = 5;
    private static final int FLUXES = 9;

    private final Mesh mesh;
    private final int cells;
    private final double[] moments;
    private final double[] fluxes;

    Flow(GridOperator gas, Mesh mesh, double[] f) {
        this.mesh = mesh;
        cells = mesh.cells();
        moments = new double[cells * cells * MOMENTS];
        fluxes = new double[cells * cells * FLUXES];
        gas.moments(f, moments);
        gas.fluxes(f, fluxes);
    }

    Mesh mesh() {
        return mesh;
    }

    double at(Field field, int x, int y) {
        int cell = y * cells + x;
        return switch (field) {
            case DENSITY -> moments[cell * MOMENTS];
            case VELOCITY_X -> moments[cell * MOMENTS + 1];
            case VELOCITY_Y -> moments[cell * MOMENTS + 2];
            case TEMPERATURE -> moments[cell * MOMENTS + 4];
            case SHEAR_STRESS -> fluxes[cell * FLUXES + 3];
            case HEAT_FLUX_X -> fluxes[cell * FLUXES + 6];
            case HEAT_FLUX_Y -> fluxes[cell * FLUXES + 7];
        };
    }

    /** The mean over one of {@code blocks × blocks} equal squares. */
    double mean(Field field, int blocks, int column, int row) {
        double sum = 0;
        for (int y = 0; y < cells; y++) {
            for (int x = 0; x < cells; x++) {
                if ((int) (mesh.centre(x) * blocks) == column && (int) (mesh.centre(y) * blocks) == row) {
                    sum += at(field, x, y) * mesh.width(x) * mesh.width(y);
                }
            }
        }
        return sum * blocks * blocks;
    }
}
