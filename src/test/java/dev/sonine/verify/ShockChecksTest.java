package dev.sonine.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ShockChecksTest {
    @Test
    void thePublishedMixtureShocksAndSpartasStrongShockAreMatched() {
        StringWriter text = new StringWriter();
        Scorecard card = new Scorecard(new PrintWriter(text));
        ShockChecks.mixtures(card);
        ShockChecks.strongShock(card);
        card.close();
        assertThat(text.toString()).contains("16 passed, 0 failed");
    }
}
