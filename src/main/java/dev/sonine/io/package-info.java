/** The files that the command reads and writes. */
package dev.sonine.io;
