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

    private final int cells;
    private final double[] moments;
    private final double[] fluxes;

    Flow(GridOperator gas, int cells, double[] f) {
        this.cells = cells;
        moments = new double[cells * cells * MOMENTS];
        fluxes = new double[cells * cells * FLUXES];
        gas.moments(f, moments);
        gas.fluxes(f, fluxes);
    }

    /** The number of cells along a side. */
    int cells() {
        return cells;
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
        int side = cells / blocks;
        double sum = 0;
        for (int y = row * side; y < (row + 1) * side; y++) {
            for (int x = column * side; x < (column + 1) * side; x++) {
                sum += at(field, x, y);
            }
        }
        return sum / (side * side);
    }
}
