package example;

/** The cells along a side. Those in the outer eighths shrink towards the walls, where the flow is steepest. */
record Mesh(int cells) {
    Mesh {
        if (cells <= 0 || cells % 10 != 0) {
            throw new IllegalArgumentException("CELLS must be a positive multiple of 10, not " + cells);
        }
    }

    /** Where a cell begins. Every eighth of the side is an edge. */
    double edge(int cell) {
        if (2 * cell > cells) {
            return 1 - edge(cells - cell);
        }
        double tenths = 10.0 * cell / cells;
        return tenths < 2 ? tenths * tenths / 32 : (tenths - 1) / 8;
    }

    double width(int cell) {
        return edge(cell + 1) - edge(cell);
    }

    double centre(int cell) {
        return edge(cell) + width(cell) / 2;
    }
}
