package dev.sonine.shock;

/**
 * One step of Newton's method. A solution climbs through lower orders to the one that was asked for.
 *
 * @param order the order that is being solved
 * @param cells the cells of its mesh
 * @param step the steps taken on this order and mesh
 * @param residual the size of the next correction, as a share of the jump
 */
public record ShockProgress(int order, int cells, int step, double residual) {}
