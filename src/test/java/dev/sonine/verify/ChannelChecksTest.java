package dev.sonine.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ChannelChecksTest {
    @Test
    void theExactLimitsAndSpartasRunsAreMatched() {
        StringWriter text = new StringWriter();
        Scorecard card = new Scorecard(new PrintWriter(text));
        ChannelChecks.limits(card);
        SpartaChannels.mixture(card, 12);
        SpartaChannels.nitrogen(card, 8);
        card.close();
        assertThat(text.toString()).contains("20 passed, 0 failed");
    }

    @Test
    @Tag("slow")
    void creepAndOnsagersRelationsAreMatched() {
        StringWriter text = new StringWriter();
        Scorecard card = new Scorecard(new PrintWriter(text));
        GradientChecks.run(card);
        card.close();
        assertThat(text.toString()).contains("15 passed, 0 failed");
    }
}
