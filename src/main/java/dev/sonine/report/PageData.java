package dev.sonine.report;

import dev.sonine.distribution.Frame;
import dev.sonine.io.text.Json;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A page as its script reads it: JSON, and apart from that the samples of f, which are most of the page and need
 * neither formatting nor escaping.
 */
final class PageData {
    /** Over all species. Each takes 22 kB. */
    private static final int MAX_PICTURES = 96;

    private static final int MIN_POSITIONS = 16;

    /** The label of a lone gas that has no name. */
    private static final String UNNAMED = "gas";

    private final ByteArrayOutputStream samples = new ByteArrayOutputStream();
    private final Map<String, Object> data;

    PageData(Page page) {
        data = Json.object(
                "title",
                page.title(),
                "gas",
                gas(page.gases()),
                "facts",
                page.facts(),
                "warnings",
                page.warnings(),
                "panels",
                each(page.panels(), panel -> each(panel.plots(), PageData::plot)),
                "listings",
                each(page.listings(), PageData::listing));
        page.views().ifPresent(views -> data.put("views", views(views)));
    }

    String json() {
        return Json.forHtml(data);
    }

    byte[] samplesInBase64() {
        return Base64.getEncoder().encode(samples.toByteArray());
    }

    private static String gas(List<String> labels) {
        if (labels.size() < 2) {
            return labels.contains(UNNAMED) ? "" : String.join("", labels);
        }
        return "mixture of " + String.join(", ", labels.subList(0, labels.size() - 1)) + " and " + labels.getLast();
    }

    private static <T> List<Object> each(List<T> items, Function<T, Object> describe) {
        return items.stream().map(describe).toList();
    }

    private static Object listing(Page.Listing listing) {
        return Json.object("title", listing.title(), "text", listing.text(), "open", listing.open());
    }

    private static Object axis(Axis axis) {
        return Json.object("quantity", axis.quantity(), "unit", axis.unit(), "log", axis.isLogarithmic());
    }

    private static Object plot(Plot plot) {
        return Json.object(
                "title", plot.title(),
                "x", axis(plot.x()),
                "y", axis(plot.y()),
                "curves", each(plot.curves(), PageData::curve));
    }

    private static Object curve(Curve curve) {
        return Json.object("name", curve.name(), "style", curve.style(), "x", curve.x(), "y", curve.y());
    }

    private Object views(Views views) {
        int positions = Math.max(MIN_POSITIONS, MAX_PICTURES / views.species().size());
        return Json.object(
                "coordinate", axis(views.coordinate()),
                "symbol", views.symbol(),
                "velocityUnit", views.velocityUnit(),
                "valueUnit", views.valueUnit(),
                "species", each(views.species(), species -> species(species, positions)));
    }

    private Object species(Views.Species species, int positions) {
        return Json.object(
                "name", species.name(),
                "limits", each(species.limits(), PageData::limit),
                "pictures", each(thinned(species.pictures(), positions), picture -> picture(picture, species)));
    }

    private static List<Picture> thinned(List<Picture> pictures, int most) {
        int last = pictures.size() - 1;
        int stride = Math.max(1, Math.ceilDiv(last, most - 1));
        return IntStream.rangeClosed(0, last)
                .filter(index -> index % stride == 0 || index == last)
                .mapToObj(pictures::get)
                .toList();
    }

    private static Object limit(Views.Limit limit) {
        Frame frame = limit.maxwellian().frame();
        return Json.object(
                "name", limit.name(),
                "density", limit.maxwellian().density(),
                "velocity", Picture.centre(frame),
                "variance", frame.temperature());
    }

    private Object picture(Picture picture, Views.Species species) {
        Cut cut = picture.cut();
        Map<String, Object> fields = Json.object(
                "position", picture.position(),
                "spectrum", picture.spectrum(),
                "centre", Picture.centre(picture.window()),
                "reach", Picture.reach(picture.window()),
                "planes", each(picture.planes(), this::plane),
                "from", cut.from(),
                "to", cut.to(),
                "cut", stored(cut.values()));
        species.exact()
                .ifPresent(exact -> fields.put(
                        "exactCut",
                        stored(IntStream.range(0, cut.values().length)
                                .mapToDouble(point -> exact.valueAt(picture.position(), cut.velocity(point)))
                                .toArray())));
        return fields;
    }

    private Object plane(Plane plane) {
        ByteBuffer bytes = ByteBuffer.allocate(plane.levels().length * Short.BYTES);
        bytes.order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().put(plane.levels());
        return Json.object("peak", plane.peak(), "levels", stored(bytes.array(), plane.levels().length));
    }

    private Object stored(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
        bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
        return stored(bytes.array(), values.length);
    }

    /** Adds a list to the samples, and returns its first byte's place and its length. */
    private Object stored(byte[] bytes, int length) {
        int start = samples.size();
        samples.writeBytes(bytes);
        return List.of(start, length);
    }
}
