/** The front door: {@link dev.sonine.Sonine} leads to every problem and to the operators. */
package dev.sonine;
