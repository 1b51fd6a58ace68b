/**
 * Time stepping of the homogeneous Boltzmann equation. Start at {@link dev.sonine.relaxation.Evolution}, or for a fixed
 * frame and an operator of your own at {@link dev.sonine.relaxation.Relaxation}.
 */
package dev.sonine.relaxation;
