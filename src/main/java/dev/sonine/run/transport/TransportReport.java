package dev.sonine.run.transport;

import java.io.PrintWriter;
import java.util.Map;

/** Coefficients, ready to print. */
public interface TransportReport {
    Map<String, Object> json();

    /** False if a row has no result. */
    default boolean isComplete() {
        return true;
    }

    /** The data goes to {@code out}, and remarks to {@code err}. */
    void print(PrintWriter out, PrintWriter err);
}
