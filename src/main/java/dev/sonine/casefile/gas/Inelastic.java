package dev.sonine.casefile.gas;

import dev.sonine.scattering.InelasticProcess;
import java.util.List;

/**
 * What a pair's file lists beside its elastic cross-section.
 *
 * @param isIgnored whether the case wants the elastic part's answer even where these matter
 */
public record Inelastic(List<InelasticProcess> processes, boolean isIgnored) {
    static final Inelastic NONE = new Inelastic(List.of(), false);
}
