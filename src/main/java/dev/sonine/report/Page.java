package dev.sonine.report;

import java.util.List;
import java.util.Optional;

/**
 * All that a report shows, from top to bottom; {@link ReportPage} writes it. Every string is shown as plain text, so it
 * may come from a user.
 *
 * @param gases the labels of the species, with which saved figures name their subject
 * @param facts short phrases, set in one line under the title
 * @param views the slider and the pictures of f, if there are any
 */
public record Page(
        String title,
        List<String> gases,
        List<String> facts,
        List<String> warnings,
        Optional<Views> views,
        List<Panel> panels,
        List<Listing> listings) {

    /** A place on the page for one plot. With several, the reader chooses by title, and sees the first at first. */
    public record Panel(List<Plot> plots) {
        public Panel {
            if (plots.isEmpty()) {
                throw new IllegalArgumentException("a panel needs a plot");
            }
        }

        public static Panel of(Plot... plots) {
            return new Panel(List.of(plots));
        }
    }

    /** Text in a fixed-width font, such as a case file. Unless it is open, it shows after a click on its title. */
    public record Listing(String title, String text, boolean open) {}
}
