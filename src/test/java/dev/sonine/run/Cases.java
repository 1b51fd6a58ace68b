package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.toml.CaseDocument;
import java.nio.file.Path;
import java.util.List;

/** Cases that need no file. */
public final class Cases {
    private Cases() {}

    public static Case of(String text, String... overrides) {
        return Case.read(new CaseDocument(Path.of("case.toml"), text, List.of(overrides)), Case.Needs.TIME);
    }
}
