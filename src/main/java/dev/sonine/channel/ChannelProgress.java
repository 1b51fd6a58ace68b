package dev.sonine.channel;

/**
 * One sweep. A solution is found at a lower order, for the error estimate, and then at the one that was asked for.
 *
 * @param order the order that is being solved
 * @param cells the cells of the mesh
 * @param sweep the sweeps made at this order
 * @param residual the size of the next correction, as a share of the departure from equilibrium
 */
public record ChannelProgress(int order, int cells, int sweep, double residual) {}
