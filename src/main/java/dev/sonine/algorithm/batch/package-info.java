/**
 * The exact operator of power laws for batches of cells, with a cell in each lane. docs/method.md derives it; start
 * reading at {@code BatchEvaluator}.
 */
package dev.sonine.algorithm.batch;
