/** The one description of what is solved, which every solver takes: see docs/internals/architecture.md. */
package dev.sonine.system;
