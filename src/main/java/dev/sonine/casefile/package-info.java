/** A TOML case, checked and resolved. */
package dev.sonine.casefile;
