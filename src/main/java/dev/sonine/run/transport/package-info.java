/** The transport coefficients of a case, from its conditions to what is printed. */
package dev.sonine.run.transport;
