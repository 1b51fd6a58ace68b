/** The published results that {@code sonine verify} repeats. */
package dev.sonine.verify;
