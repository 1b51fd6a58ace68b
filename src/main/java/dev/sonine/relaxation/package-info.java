/** Time stepping of the homogeneous Boltzmann equation. Start at {@link dev.sonine.relaxation.Relaxation}. */
package dev.sonine.relaxation;
