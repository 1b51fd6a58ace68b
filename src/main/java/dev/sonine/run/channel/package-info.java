/** A case's flows between two plates: their profiles, record and report. */
package dev.sonine.run.channel;
