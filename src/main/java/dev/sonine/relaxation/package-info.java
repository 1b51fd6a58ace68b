/**
 * Time stepping of the homogeneous Boltzmann equation. Start at {@link dev.sonine.relaxation.Relaxation}, or at
 * {@link dev.sonine.relaxation.MixtureRelaxation}.
 */
package dev.sonine.relaxation;
