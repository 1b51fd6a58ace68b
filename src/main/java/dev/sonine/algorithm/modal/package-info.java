/** The exact operator for any kernel. */
package dev.sonine.algorithm.modal;
