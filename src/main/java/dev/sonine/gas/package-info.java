/** Collision kernels, and real gases in SI units. */
package dev.sonine.gas;
