package example;

import example.Flow.Field;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.IntStream;

/** An SVG of two panels: the lines of the flow over its speed, and those of the heat flux over the temperature. */
final class Picture {
    private static final int SIDE = 384;
    private static final int MARGIN = 32;
    private static final int PIXELS = 128;
    private static final int BANDS = 12;

    /** Lines keep apart by each taking the squares that it crosses, of so many along a side. */
    private static final int SQUARES = 24;

    private static final double STEP = 0.01;

    private interface Scalar {
        double at(int x, int y);
    }

    private final StringBuilder svg = new StringBuilder();
    private final Flow flow;

    private Picture(Flow flow) {
        this.flow = flow;
    }

    static void write(Flow flow, String title, Path file) throws IOException {
        Picture picture = new Picture(flow);
        picture.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='14'>",
                2 * SIDE + 3 * MARGIN, SIDE + 4 * MARGIN);
        picture.add("<rect width='100%%' height='100%%' fill='white'/>");
        Scalar speed = (x, y) -> Math.hypot(flow.at(Field.VELOCITY_X, x, y), flow.at(Field.VELOCITY_Y, x, y));
        Scalar temperature = (x, y) -> flow.at(Field.TEMPERATURE, x, y);
        picture.panel(0, "Flow: " + title, Field.VELOCITY_X, Field.VELOCITY_Y, "speed", speed, 0x3f8fd2);
        picture.panel(1, "Heat flux", Field.HEAT_FLUX_X, Field.HEAT_FLUX_Y, "temperature", temperature, 0xe8590c);
        picture.add("</svg>");
        Files.writeString(file, picture.svg);
        System.out.println("wrote " + file);
    }

    private void panel(int place, String title, Field alongX, Field alongY, String name, Scalar shade, int colour) {
        add("<g transform='translate(%d %d)'>", MARGIN + place * (SIDE + MARGIN), 2 * MARGIN);
        add("<text y='-34' font-weight='bold'>%s</text>", title);
        shade(name, shade, colour);
        boolean[][] taken = new boolean[SQUARES][SQUARES];
        for (int seed = 0; seed < SQUARES * SQUARES; seed += 5) {
            int column = seed % SQUARES;
            int row = SQUARES - 1 - seed / SQUARES;
            if (!taken[column][row]) {
                line(alongX, alongY, (column + 0.5) / SQUARES, (row + 0.5) / SQUARES, taken);
            }
        }
        add("<rect width='%d' height='%d' fill='none' stroke='black'/>", SIDE, SIDE);
        add("<path d='M0 -2H%d' stroke='black' stroke-width='4'/>", SIDE);
        add("<text x='%d' y='-10' text-anchor='middle'>lid →</text></g>", SIDE / 2);
    }

    private void shade(String name, Scalar shade, int colour) {
        int cells = flow.mesh().cells();
        DoubleSummaryStatistics range = IntStream.range(0, cells * cells)
                .mapToDouble(cell -> shade.at(cell % cells, cell / cells))
                .summaryStatistics();
        add("<g fill='#%06x' shape-rendering='crispEdges' transform='scale(%d)'>", colour, SIDE / PIXELS);
        for (int y = 0; y < PIXELS; y++) {
            int[] bands = new int[PIXELS];
            for (int x = 0; x < PIXELS; x++) {
                double value = between(shade, (x + 0.5) / PIXELS, 1 - (y + 0.5) / PIXELS);
                bands[x] = (int) Math.round(BANDS * (value - range.getMin()) / (range.getMax() - range.getMin()));
            }
            for (int from = 0, to = 1; to <= PIXELS; to++) {
                if (to == PIXELS || bands[to] != bands[from]) {
                    add("<path d='M%d %dH%dv1H%d' opacity='%.2f'/>", from, y, to, from, (double) bands[from] / BANDS);
                    from = to;
                }
            }
        }
        add("</g><linearGradient id='%s'><stop stop-color='white'/>", name);
        add("<stop offset='1' stop-color='#%06x'/></linearGradient>", colour);
        add("<rect y='%d' width='%d' height='10' fill='url(#%s)'/>", SIDE + 12, SIDE, name);
        String label = "<text x='%d' y='%d' text-anchor='%s'>%s</text>";
        add(label, 0, SIDE + 40, "start", String.format(Locale.ROOT, "%.2f", range.getMin()));
        add(label, SIDE / 2, SIDE + 40, "middle", name);
        add(label, SIDE, SIDE + 40, "end", String.format(Locale.ROOT, "%.2f", range.getMax()));
    }

    /** Follows a field both ways from a point, as far as a wall or a square that is taken. */
    private void line(Field alongX, Field alongY, double x0, double y0, boolean[][] taken) {
        StringBuilder path = new StringBuilder();
        int steps = 0;
        for (int sign = -1; sign <= 1; sign += 2) {
            double x = x0;
            double y = y0;
            path.append('M');
            for (int count = 0; count < 4 / STEP; count++, steps++) {
                path.append(String.format(Locale.ROOT, "%.1f %.1f ", x * SIDE, (1 - y) * SIDE));
                int column = (int) (x * SQUARES);
                int row = (int) (y * SQUARES);
                taken[column][row] = true;
                double angle = angle(alongX, alongY, x, y);
                double step = sign * STEP;
                angle = angle(alongX, alongY, x + step / 2 * Math.cos(angle), y + step / 2 * Math.sin(angle));
                x += step * Math.cos(angle);
                y += step * Math.sin(angle);
                boolean stays = (int) (x * SQUARES) == column && (int) (y * SQUARES) == row;
                if (Math.min(x, y) < 0
                        || Math.max(x, y) >= 1
                        || (!stays && taken[(int) (x * SQUARES)][(int) (y * SQUARES)])) {
                    break;
                }
            }
        }
        if (steps * STEP > 0.15) {
            add("<path d='%s' fill='none' stroke='#222'/>", path);
            add(
                    "<path d='M5 0L-3 3V-3' transform='translate(%.1f %.1f) rotate(%.0f)'/>",
                    x0 * SIDE, (1 - y0) * SIDE, -Math.toDegrees(angle(alongX, alongY, x0, y0)));
        }
    }

    private double angle(Field alongX, Field alongY, double x, double y) {
        return Math.atan2(
                between((i, j) -> flow.at(alongY, i, j), x, y), between((i, j) -> flow.at(alongX, i, j), x, y));
    }

    /** Bilinear between the centres of the cells. */
    private double between(Scalar field, double x, double y) {
        int i = (int) place(x);
        int j = (int) place(y);
        double s = place(x) - i;
        double t = place(y) - j;
        return (1 - t) * ((1 - s) * field.at(i, j) + s * field.at(i + 1, j))
                + t * ((1 - s) * field.at(i, j + 1) + s * field.at(i + 1, j + 1));
    }

    /** A position as the number of the last cell whose centre is below it, plus its share of the way to the next. */
    private double place(double position) {
        Mesh mesh = flow.mesh();
        int cell = 0;
        while (cell < mesh.cells() - 2 && mesh.centre(cell + 1) < position) {
            cell++;
        }
        double share = (position - mesh.centre(cell)) / (mesh.centre(cell + 1) - mesh.centre(cell));
        return cell + Math.clamp(share, 0, 0.999);
    }

    @SuppressWarnings("AnnotateFormatMethod") // That annotation would need another dependency.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
