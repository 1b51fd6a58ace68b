/** A list of steady problems, from their progress to their folder. */
package dev.sonine.run.steady;
