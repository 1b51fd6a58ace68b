/** The steady normal shock wave of any gas or mixture. {@link dev.sonine.shock.Shock} solves one. */
package dev.sonine.shock;
