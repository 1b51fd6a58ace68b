/** The formats of particles, grids and coefficients. Nothing here knows of cases. */
package dev.sonine.io.format;
