package dev.sonine.casefile;

import java.util.List;

/**
 * One gas, as its table gives it.
 *
 * @param model the word for its law
 * @param doubts what looks like a mistake of units
 */
record Species(String label, double mass, String model, Law law, double referenceTemperature, List<String> doubts) {}
