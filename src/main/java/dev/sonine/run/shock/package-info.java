/** A case's shocks, from their progress to their profiles, record and report. */
package dev.sonine.run.shock;
