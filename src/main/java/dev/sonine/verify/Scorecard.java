package dev.sonine.verify;

import java.io.PrintWriter;
import java.util.Locale;

/** Prints checks as they finish, and counts them. */
public final class Scorecard {
    private static final String ROW = "  %-34s %12s %12s  %-34s %s%n";

    private final PrintWriter out;
    private int passed;
    private int failed;

    public Scorecard(PrintWriter out) {
        this.out = out;
    }

    void section(String title, String referenceName) {
        out.printf(
                Locale.ROOT,
                "%s%s%n" + ROW,
                passed + failed == 0 ? "" : "\n",
                title,
                "",
                referenceName,
                "Sonine",
                "",
                "");
    }

    /** A reference of NaN is one that was not published. */
    void check(String name, double reference, double ours, String rule, boolean holds) {
        out.printf(
                Locale.ROOT,
                ROW,
                name,
                Double.isNaN(reference) ? "-" : digits(reference),
                digits(ours),
                rule,
                holds ? "ok" : "MISMATCH");
        out.flush();
        passed += holds ? 1 : 0;
        failed += holds ? 0 : 1;
    }

    public void atMost(String name, double reference, double ours, double limit) {
        check(name, reference, ours, String.format(Locale.ROOT, "at most %.1e", limit), ours <= limit);
    }

    private static String digits(double value) {
        return String.format(Locale.ROOT, "%.4e", value);
    }

    /** Returns whether every check held. */
    public boolean close() {
        out.printf(Locale.ROOT, "%n%d passed, %d failed%n", passed, failed);
        return failed == 0;
    }
}
