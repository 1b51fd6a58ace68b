/** Explicit and stiff Runge–Kutta steps on any right-hand side, and steps among modes that decay. */
package dev.sonine.ode;
