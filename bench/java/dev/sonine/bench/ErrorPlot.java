package dev.sonine.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Draws error against time, on logarithmic axes, from a CSV file with the columns method, size, error and ms. */
public final class ErrorPlot {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 440;
    private static final int LEFT = 70;
    private static final int RIGHT = WIDTH - 20;
    private static final int TOP = 20;
    private static final int BOTTOM = HEIGHT - 55;
    private static final List<String> STYLES = List.of("stroke='#0b5fa5'", "stroke='#b3541e' stroke-dasharray='7 4'");

    /** The error and the time are decimal logarithms. */
    private record Point(String method, String size, double error, double time) {}

    private final StringBuilder svg = new StringBuilder();
    private final List<Point> points;
    private final int earliest;
    private final int latest;
    private final int smallest;
    private final int largest;

    private ErrorPlot(List<Point> points) {
        this.points = points;
        earliest =
                (int) Math.floor(points.stream().mapToDouble(Point::time).min().orElseThrow());
        latest = (int) Math.ceil(points.stream().mapToDouble(Point::time).max().orElseThrow());
        smallest =
                (int) Math.floor(points.stream().mapToDouble(Point::error).min().orElseThrow());
        largest =
                (int) Math.ceil(points.stream().mapToDouble(Point::error).max().orElseThrow());
    }

    /** Takes the table and the SVG file to write. */
    public static void main(String[] args) throws IOException {
        List<Point> points = Files.readAllLines(Path.of(args[0])).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new Point(
                        cells[0],
                        cells[1],
                        Math.log10(Double.parseDouble(cells[2])),
                        Math.log10(Double.parseDouble(cells[3]))))
                .toList();
        Files.writeString(Path.of(args[1]), new ErrorPlot(points).draw());
    }

    private String draw() {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='13'>",
                WIDTH, HEIGHT);
        add("<rect width='100%%' height='100%%' fill='white'/>");
        drawAxes();
        List<String> methods = points.stream().map(Point::method).distinct().toList();
        methods.forEach(method -> drawCurve(method, methods.indexOf(method)));
        add("</svg>");
        return svg.toString();
    }

    private void drawAxes() {
        for (int power = earliest; power <= latest; power++) {
            add("<path d='M%.1f %dV%d' stroke='#ddd'/>", x(power), TOP, BOTTOM);
            add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x(power), BOTTOM + 20, powerOfTen(power));
        }
        for (int power = largest; power >= smallest; power -= 2) {
            add("<path d='M%d %.1fH%d' stroke='#ddd'/>", LEFT, y(power), RIGHT);
            add("<text x='%d' y='%.1f' text-anchor='end'>%s</text>", LEFT - 6, y(power) + 5, powerOfTen(power));
        }
        add("<path d='M%d %dV%dH%d' fill='none' stroke='black'/>", LEFT, TOP, BOTTOM, RIGHT);
        add(
                "<text x='%d' y='%d' text-anchor='middle'>Time of one evaluation (ms)</text>",
                (LEFT + RIGHT) / 2, HEIGHT - 12);
        add(
                "<text transform='translate(18 %d) rotate(-90)' text-anchor='middle'>Largest error of Q</text>",
                (TOP + BOTTOM) / 2);
    }

    private void drawCurve(String method, int index) {
        List<Point> curve =
                points.stream().filter(point -> point.method.equals(method)).toList();
        String path = curve.stream()
                .map(point -> String.format(Locale.ROOT, "%.1f %.1f", x(point.time), y(point.error)))
                .collect(Collectors.joining("L"));
        int legend = BOTTOM - 45 + 22 * index;
        add("<path d='M%sM%d %dh36' fill='none' stroke-width='2' %s/>", path, LEFT + 14, legend, STYLES.get(index));
        add("<text x='%d' y='%d'>%s</text>", LEFT + 58, legend + 4, method);
        for (Point point : curve) {
            add("<circle cx='%.1f' cy='%.1f' r='3'/>", x(point.time), y(point.error));
            add("<text x='%.1f' y='%.1f' font-size='11'>%s</text>", x(point.time) + 5, y(point.error) - 5, point.size);
        }
    }

    private static String powerOfTen(int power) {
        return "10<tspan dy='-6' font-size='10'>" + String.valueOf(power).replace('-', '−') + "</tspan>";
    }

    private double x(double time) {
        return LEFT + (RIGHT - LEFT) * (time - earliest) / (latest - earliest);
    }

    private double y(double error) {
        return TOP + (BOTTOM - TOP) * (largest - error) / (largest - smallest);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
