/** Explicit and stiff Runge–Kutta steps on any right-hand side. */
package dev.sonine.ode;
