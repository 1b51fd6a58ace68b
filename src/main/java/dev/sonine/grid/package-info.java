/**
 * The collision operator for a host that holds f on its own grid of velocities. Describe the grid with
 * {@link dev.sonine.grid.Velocities}, the gas with {@link dev.sonine.grid.GridSpec}, and call
 * {@link dev.sonine.grid.GridOperator}.
 */
package dev.sonine.grid;
