/**
 * What a solver for flows needs besides collisions: moments, changes of frame, fluxes and Jacobians, for batches of
 * cells and without allocation. Start at {@link dev.sonine.flow.Cells}.
 */
package dev.sonine.flow;
