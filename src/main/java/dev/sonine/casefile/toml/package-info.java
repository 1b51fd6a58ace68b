/** A TOML document with its overrides, and typed access to its keys. Nothing here knows what a key means. */
package dev.sonine.casefile.toml;
