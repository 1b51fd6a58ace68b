/**
 * The exact operator for any kernel and any masses, one direction at a time. docs/internals/method.md derives it; start
 * reading at {@code DirectionalWorker}.
 */
package dev.sonine.algorithm.directional;
