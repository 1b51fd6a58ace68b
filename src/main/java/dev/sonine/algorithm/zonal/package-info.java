/**
 * The exact operator of power laws at moderate orders, from its rates with m = 0 about a few directions.
 * docs/internals/method.md derives it; start reading at {@code ZonalEvaluator}.
 */
package dev.sonine.algorithm.zonal;
