/** A run in time with its error estimate and its search for the order, for the command and the library alike. */
package dev.sonine.estimate;
