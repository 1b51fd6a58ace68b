/** Transport coefficients and relaxation rates, from the operator linearised about a Maxwellian. */
package dev.sonine.transport;
