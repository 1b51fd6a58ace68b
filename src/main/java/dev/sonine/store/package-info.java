/** A run's folder: its lock, rows, exports and checkpoint. */
package dev.sonine.store;
