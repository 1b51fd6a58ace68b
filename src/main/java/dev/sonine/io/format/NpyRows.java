package dev.sonine.io.format;

import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Rows;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The particles of an N × 3 array of velocities, or an N × 4 array whose last column is the weight. */
final class NpyRows implements Rows {
    private static final List<String> NAMES = List.of("vx", "vy", "vz", "weight");

    private final Path path;
    private final long count;
    private final double[] values;

    /** In Fortran's order each column is streamed from its own place in the file. */
    private final List<NpyArray> streams = new ArrayList<>();

    private long row;

    private NpyRows(Path path, long count, int width) {
        this.path = path;
        this.count = count;
        values = new double[width];
    }

    static ParticleFile particles(Path path) {
        try (NpyArray array = NpyArray.open(path)) {
            List<Long> shape = array.shape;
            if (shape.size() != 2 || shape.getFirst() == 0 || shape.getLast() < 3 || shape.getLast() > 4) {
                throw array.wrongShape("an array of particles must be N x 3, or N x 4 with the weight last");
            }
            int width = shape.getLast().intValue();
            return new ParticleFile(
                    path,
                    () -> new NpyRows(path, shape.getFirst(), width),
                    ParticleFile.Factor.ONE,
                    VelocityUnit.UNSTATED,
                    width == 4);
        }
    }

    @Override
    public List<String> names() {
        return NAMES.subList(0, values.length);
    }

    @Override
    public boolean next() {
        if (row == count) {
            streams.getLast().finish();
            return false;
        }
        for (int column = 0; column < values.length; column++) {
            if (streams.isEmpty() || (column == streams.size() && streams.getFirst().fortranOrder)) {
                streams.add(NpyArray.open(path));
                streams.getLast().skip(column * count);
            }
            values[column] = streams.get(column % streams.size()).next();
        }
        row++;
        return true;
    }

    @Override
    public String text(int column) {
        return Numbers.format(values[column]);
    }

    @Override
    public double number(int column) {
        return values[column];
    }

    @Override
    public InputException error(String message) {
        return new InputException(path + ": in the row of index " + (row - 1) + ", " + message);
    }

    @Override
    public void close() {
        streams.forEach(NpyArray::close);
    }
}
