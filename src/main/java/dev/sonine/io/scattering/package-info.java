/** Reads potentials and cross-sections from files, with their units. */
package dev.sonine.io.scattering;
