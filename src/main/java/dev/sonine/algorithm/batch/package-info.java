/**
 * The exact operator for batches of cells, with a cell in each lane. docs/internals/method.md derives it; start reading
 * at {@code BatchEvaluator}. It has two forms: the {@code Harmonic} classes serve states with a mirror or no symmetry,
 * and the {@code Axial} ones those with an axis or a sphere.
 */
package dev.sonine.algorithm.batch;
