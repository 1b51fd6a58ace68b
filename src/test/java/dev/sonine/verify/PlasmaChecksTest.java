package dev.sonine.verify;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class PlasmaChecksTest {
    @Test
    void plasmasAndDrivesMeetTheirReferences() {
        StringWriter text = new StringWriter();
        Scorecard card = new Scorecard(new PrintWriter(text));
        PlasmaChecks.run(card);
        DriveChecks.run(card, false);
        assertTrue(card.close(), text::toString);
    }
}
