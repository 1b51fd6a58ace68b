package dev.sonine.grid;

/** What limits the accuracy of a cell's collisions. */
public enum Resolution {
    /** The polynomials miss part of the gain: raise the order. */
    ORDER,

    /** The nodes are too far apart for the gas: refine the grid. */
    SPACING,

    /** The gas reaches the grid's edge: widen the grid. */
    EXTENT
}
