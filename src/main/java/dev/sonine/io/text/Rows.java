package dev.sonine.io.text;

import java.util.List;

/** One pass over rows of named cells. */
public interface Rows extends AutoCloseable {
    /** The names of all the columns, in lower case. */
    List<String> names();

    /** Moves to the next row, if there is one. */
    boolean next();

    String text(int column);

    double number(int column);

    /** An error at the current row. */
    InputException error(String message);

    @Override
    void close();
}
