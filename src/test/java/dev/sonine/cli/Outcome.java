package dev.sonine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.Csv;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a command did. */
record Outcome(int code, String out, String err) {
    /** Runs the command in this JVM. */
    static Outcome sonine(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Outcome(code, out.toString(), err.toString());
    }

    Outcome succeeded() {
        assertThat(code).as(() -> err + out).isZero();
        return this;
    }

    Outcome failed(int expectedCode, String... messageParts) {
        assertThat(err).contains(messageParts).containsOnlyOnce("error: ").doesNotContain("Exception", "\tat ");
        assertThat(code).as(err).isEqualTo(expectedCode);
        return this;
    }

    Outcome refused(String... messageParts) {
        assertThat(out).isEmpty();
        return failed(2, messageParts);
    }

    Csv csv() {
        return Csv.parse(succeeded().out);
    }

    double json(String key) {
        Matcher value = Pattern.compile('"' + key + "\" : ([-0-9.e]+)").matcher(succeeded().out);
        assertThat(value.find()).as(key + " in " + out).isTrue();
        return Double.parseDouble(value.group(1));
    }
}
