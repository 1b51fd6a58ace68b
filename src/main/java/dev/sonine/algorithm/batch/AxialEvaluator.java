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
        for (AxialTables.Transform transform : tables.transforms) {
            AxialLayout.Part part = transform.part();
            work.clear(part.state(0), part.modes * layout.width());
            work.clear(part.rate(0), part.modes * layout.width());
            for (int cell = 0; cell < width * lanes; cell++) {
                scatter(transform.rows(), states[cell], part.offset, layout.cylinder + cell / lanes, cell % lanes);
            }
            transform.toSpherical().addProduct(work, layout, width, layout.cylinder, part.state(0));
        }
    }

    private void scatter(int[] rows, double[] state, int offset, int to, int lane) {

        for (int i = 0; i < rows.length; i++) {
            work.set(to + rows[i] * layout.width(), lane, state[offset + i]);
        }
    }

    @Override
    void store(int width) {
        for (AxialTables.Transform transform : tables.transforms) {
            AxialLayout.Part part = transform.part();
            work.clear(layout.cylinder, part.modes * layout.width());
            transform.toCylinder().addProduct(work, layout, width, part.rate(0), layout.cylinder);
            for (int cell = 0; cell < width * lanes; cell++) {
                gather(transform.rows(), layout.cylinder + cell / lanes, cell % lanes, rates[cell], part.offset);
            }
        }
    }

    private void gather(int[] rows, int from, int lane, double[] state, int offset) {

        for (int i = 0; i < rows.length; i++) {
            state[offset + i] = work.get(from + rows[i] * layout.width(), lane);
        }
    }
}
