/** The {@code sonine} command. */
package dev.sonine.cli;
