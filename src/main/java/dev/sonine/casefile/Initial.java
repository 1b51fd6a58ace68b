package dev.sonine.casefile;

import dev.sonine.distribution.Distribution;
import java.util.List;

/**
 * The start.
 *
 * @param hottest the temperature of its hottest part, as {@code kT/m}
 * @param types the type of each entry
 */
public record Initial(Distribution f, double hottest, List<String> types) {}
