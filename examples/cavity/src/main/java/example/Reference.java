package example;

import example.Flow.Field;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Compares a flow with SPARTA's means over 8 × 8 equal blocks. */
final class Reference {
    private static final int BLOCKS = 8;

    private Reference() {}

    /** Prints each field's miss and SPARTA's noise. False if a miss is above the limit. */
    static boolean agrees(Flow flow, double knudsen, double limit) throws IOException {
        List<String[]> rows = rows(knudsen);
        if (rows.isEmpty()) {
            System.out.println("not checked: there is no run of SPARTA at this Knudsen number");
            return true;
        }
        System.out.printf(Locale.ROOT, "%-14s %10s %16s%n", "field", "miss", "SPARTA's noise");
        boolean agrees = true;
        for (Field field : Field.values()) {
            agrees &= miss(flow, field, rows) <= limit;
        }
        return agrees;
    }

    /** The root mean square of the difference, over that of the field's departure from the gas at rest. */
    private static double miss(Flow flow, Field field, List<String[]> rows) {
        String name = field.name().toLowerCase(Locale.ROOT);
        double rest = field == Field.DENSITY || field == Field.TEMPERATURE ? 1 : 0;
        double size = 0;
        double difference = 0;
        double noise = 0;
        for (String[] row : rows) {
            if (row[1].equals(name)) {
                double[] numbers = Arrays.stream(row)
                        .skip(3)
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                for (int column = 0; column < BLOCKS; column++) {
                    double expected = numbers[1 + column];
                    size += Math.pow(expected - rest, 2);
                    difference += Math.pow(flow.mean(field, BLOCKS, column, Integer.parseInt(row[2])) - expected, 2);
                    noise += Math.pow(numbers[0], 2);
                }
            }
        }
        double miss = Math.sqrt(difference / size);
        System.out.printf(Locale.ROOT, "%-14s %8.2f %% %14.2f %%%n", name, 100 * miss, 100 * Math.sqrt(noise / size));
        return miss;
    }

    private static List<String[]> rows(double knudsen) throws IOException {
        try (InputStream file = Reference.class.getResourceAsStream("sparta.csv")) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .skip(1)
                    .map(line -> line.split(","))
                    .filter(row -> Double.parseDouble(row[0]) == knudsen)
                    .toList();
        }
    }
}
