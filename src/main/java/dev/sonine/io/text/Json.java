package dev.sonine.io.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns maps, lists, arrays of doubles, numbers and strings into JSON. A number that is not finite becomes null. */
public final class Json {
    private Json() {}

    /** A map that keeps its order, from keys and values in turn. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }

    public static String pretty(Object value) {
        return format(value, true) + "\n";
    }

    /** For a script element: with no {@code <} in it, no text can close the element. */
    public static String forHtml(Object value) {
        return format(value, false).replace("<", "\\u003c");
    }

    private static String format(Object value, boolean pretty) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            write(pretty ? out.useDefaultPrettyPrinter() : out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        switch (value) {
            case Map<?, ?> map -> {
                out.writeStartObject();
                for (Map.Entry<?, ?> entry : map.entrySet()) {
                    out.writeFieldName(entry.getKey().toString());
                    write(out, entry.getValue());
                }
                out.writeEndObject();
            }
            case List<?> list -> {
                out.writeStartArray();
                for (Object item : list) {
                    write(out, item);
                }
                out.writeEndArray();
            }
            case double[] array -> {
                out.writeStartArray();
                for (double number : array) {
                    writeNumber(out, number);
                }
                out.writeEndArray();
            }
            case Double number -> writeNumber(out, number);
            case Number number -> out.writeNumber(number.longValue());
            case Boolean flag -> out.writeBoolean(flag);
            default -> out.writeString(value.toString());
        }
    }

    private static void writeNumber(JsonGenerator out, double number) throws IOException {
        out.writeRawValue(Double.isFinite(number) ? Numbers.format(number) : "null");
    }
}
