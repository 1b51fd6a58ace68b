package dev.sonine.io.format;

import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Rows;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Rows whose numbers are multiplied by a factor for each column, which may depend on the current row. */
record ScaledRows(Rows source, IntToDoubleFunction factor) implements Rows {
    @Override
    public List<String> names() {
        return source.names();
    }

    @Override
    public boolean next() {
        return source.next();
    }

    @Override
    public String text(int column) {
        return source.text(column);
    }

    @Override
    public double number(int column) {
        return source.number(column) * factor.applyAsDouble(column);
    }

    @Override
    public InputException error(String message) {
        return source.error(message);
    }

    @Override
    public void close() {
        source.close();
    }
}
