/** Which algorithm serves a model, and whether it fits in memory. */
package dev.sonine.algorithm.choice;
