/** The exact operator for isotropic kernels. */
package dev.sonine.algorithm.isotropic;
