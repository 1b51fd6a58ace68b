package dev.sonine.io.scattering;

import dev.sonine.gas.CrossSections;
import dev.sonine.scattering.InelasticProcess;
import java.util.List;

/**
 * What a file gives for a pair: its elastic cross-sections, and the processes that are left out.
 *
 * @param pick says which of its processes were taken; empty if there was no choice
 */
public record PairData(CrossSections elastic, List<InelasticProcess> inelastic, String pick) {}
