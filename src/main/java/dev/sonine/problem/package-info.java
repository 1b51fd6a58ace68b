/** What the command and the front door decide alike: orders, ranges of temperatures and warnings. */
package dev.sonine.problem;
