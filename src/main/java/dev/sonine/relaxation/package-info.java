/** A uniform gas in time. {@link dev.sonine.relaxation.Evolution} has the settings that the front door leaves out. */
package dev.sonine.relaxation;
