package dev.sonine.run.steady;

import dev.sonine.report.Page;
import dev.sonine.run.Account;
import java.util.List;
import java.util.Map;

/** What one solved problem says of itself. */
public interface SteadyResult {
    int order();

    double errorEstimate();

    List<String> warnings();

    /** The closing lines of a problem that stands alone. */
    List<String> summary();

    /** Its main figure, for a line in a list. */
    String headline();

    /** Its figures in run.json. */
    Map<String, Object> record();

    /** Its row in a list's table, by column. */
    Map<String, Double> row();

    ProfileTable<?> profile();

    Page page(Account account, Map<String, Object> record);
}
