/** Loops on plain arrays of doubles: sums, products, norms and small inverses. */
package dev.sonine.dense;
