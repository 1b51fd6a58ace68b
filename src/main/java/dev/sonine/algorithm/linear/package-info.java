/** The exact operator linearised about the Maxwellians of its frames, as a small block for each l. */
package dev.sonine.algorithm.linear;
