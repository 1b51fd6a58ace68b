/** Orthogonal polynomials, Gauss rules and exact combinatorics. Used to build tables, never in an evaluation. */
package dev.sonine.polynomial;
