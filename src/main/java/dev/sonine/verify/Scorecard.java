package dev.sonine.verify;

import dev.sonine.io.text.Numbers;
import java.io.PrintWriter;
import java.util.Locale;

/** Prints checks as they finish, and counts them. */
public final class Scorecard {
    private final PrintWriter out;
    private boolean showsReference;
    private int passed;
    private int failed;

    public Scorecard(PrintWriter out) {
        this.out = out;
    }

    /** With an empty name, the section has no column of reference values. */
    void section(String title, String referenceName) {
        showsReference = !referenceName.isEmpty();
        out.println((passed + failed == 0 ? "" : "\n") + title);
        printRow("", referenceName, "Sonine", "", "");
    }

    private void printRow(String name, String reference, String ours, String rule, String verdict) {
        String column = showsReference ? String.format(Locale.ROOT, "%12s ", reference) : "";
        out.printf(Locale.ROOT, "  %-34s %s%12s  %-34s %s%n", name, column, ours, rule, verdict);
        out.flush();
    }

    /** A reference of NaN is one that the rule does without. */
    void check(String name, double reference, double ours, String rule, boolean holds) {
        printRow(
                name, Double.isNaN(reference) ? "-" : digits(reference), digits(ours), rule, holds ? "ok" : "MISMATCH");
        passed += holds ? 1 : 0;
        failed += holds ? 0 : 1;
    }

    void atMost(String name, double ours, double limit) {
        atMost(name, Double.NaN, ours, limit);
    }

    public void atMost(String name, double reference, double ours, double limit) {
        check(name, reference, ours, String.format(Locale.ROOT, "at most %.1e", limit), ours <= limit);
    }

    /** From both sides, to a share of the reference. */
    public void within(String name, double reference, double ours, double share) {
        String rule = "within " + Numbers.round(100 * share, 2) + " %";
        check(name, reference, ours, rule, Math.abs(ours / reference - 1) <= share);
    }

    /** The same, and shows how near. */
    void near(String name, double reference, double ours, double share) {
        double error = Math.abs(ours / reference - 1);
        check(
                name,
                reference,
                ours,
                String.format(Locale.ROOT, "within %.1e, allowed %.1e", error, share),
                error <= share);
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
