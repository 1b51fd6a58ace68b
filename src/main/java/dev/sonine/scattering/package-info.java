/** From a law of scattering to the numbers {@code d_l} that the operator needs. Used to build kernels. */
package dev.sonine.scattering;
