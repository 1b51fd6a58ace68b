package dev.sonine.algorithm.batch;

/** Steps 1 and 4 for states with an axis or a sphere. */
final class AxialEvaluator extends BatchEvaluator {
    private final AxialLayout layout;
    private final AxialTables tables;

    AxialEvaluator(BatchPlan plan, AxialLayout layout, AxialTables tables) {
        super(plan, layout.size, layout.factors);
        this.layout = layout;
        this.tables = tables;
    }

    @Override
    void load(int width) {
        int stride = layout.width();
        work.clear(layout.state(0, 0), species * size * stride);
        work.clear(layout.rate(0, 0), species * size * stride);
        for (int a = 0; a < species; a++) {
            for (int cell = 0; cell < width * lanes; cell++) {
                scatter(states[cell], a * size, layout.cylinder + cell / lanes, cell % lanes);
            }
            tables.toSpherical.addProduct(work, layout, width, layout.cylinder, layout.state(a, 0));
        }
    }

    private void scatter(double[] state, int offset, int to, int lane) {
        int[] rows = tables.rows;
        for (int i = 0; i < rows.length; i++) {
            work.set(to + rows[i] * layout.width(), lane, state[offset + i]);
        }
    }

    @Override
    void store(int width) {
        for (int a = 0; a < species; a++) {
            work.clear(layout.cylinder, size * layout.width());
            tables.toCylinder.addProduct(work, layout, width, layout.rate(a, 0), layout.cylinder);
            for (int cell = 0; cell < width * lanes; cell++) {
                gather(layout.cylinder + cell / lanes, cell % lanes, rates[cell], a * size);
            }
        }
    }

    private void gather(int from, int lane, double[] state, int offset) {
        int[] rows = tables.rows;
        for (int i = 0; i < rows.length; i++) {
            state[offset + i] = work.get(from + rows[i] * layout.width(), lane);
        }
    }
}
