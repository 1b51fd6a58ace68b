package dev.sonine.simd;

import static dev.sonine.Checks.assertWithin;

import dev.sonine.Draws;
import dev.sonine.simd.kernel.CoupledSums;
import dev.sonine.simd.kernel.Mixing;
import dev.sonine.simd.kernel.OuterProducts;
import dev.sonine.simd.kernel.PairTile;
import dev.sonine.simd.kernel.Place;
import dev.sonine.simd.kernel.Slab;
import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.complex.Complex;

/** Each kernel of this JVM's back end against its definition, lane by lane. Nothing else in the array may change. */
@Tag("backend")
class KernelProperties {
    private static final int SIZE = 3000;
    private static final int OUT = 1500;
    private static final int[][] HADAMARD = {{1, 1, 1, 1}, {1, -1, 1, -1}, {1, 1, -1, -1}, {1, -1, -1, 1}};

    private interface Definition {
        void write(double[] in, double[] out);
    }

    private static void check(Random random, Consumer<Vectors> kernel, Definition definition) {
        try (Arena arena = Arena.ofConfined()) {
            Allocator allocator = Backend.active().allocator(arena);
            Vectors vectors = allocator.allocate(SIZE);
            double[][] lanes = new double[allocator.lanes()][];
            for (int lane = 0; lane < lanes.length; lane++) {
                lanes[lane] = Draws.numbers(random, SIZE);
                for (int at = 0; at < SIZE; at++) {
                    vectors.set(at, lane, lanes[lane][at]);
                }
            }
            kernel.accept(vectors);
            for (int lane = 0; lane < lanes.length; lane++) {
                double[] expected = lanes[lane].clone();
                definition.write(lanes[lane], expected);
                int which = lane;
                assertWithin(
                        IntStream.range(0, SIZE)
                                .mapToDouble(at -> vectors.get(at, which))
                                .toArray(),
                        expected,
                        2e-14);
            }
        }
    }

    private static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }

    /** Every block is written transposed, with gaps. */
    private static void writeBlock(double[] out, int rows, int columns, Matrix.Entries entries) {
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                out[OUT + 2 * i + 53 * j] = entries.at(i, j);
            }
        }
    }

    private static void writeHadamard(double[] out, int to, int stride, IntToDoubleFunction member) {
        for (int i = 0; i < 4; i++) {
            int[] signs = HADAMARD[i];
            out[to + i * stride] = sum(4, k -> signs[k] * member.applyAsDouble(k));
        }
    }

    @Property(seed = "1", tries = 150)
    void multiply(
            @ForAll @IntRange(max = 20) int rows,
            @ForAll @IntRange(min = 1, max = 19) int depth,
            @ForAll @IntRange(max = 14) int columns,
            @ForAll boolean scheduled,
            @ForAll Random random) {
        Matrix matrix = Matrix.of(rows + 3, depth + 2, (_, _) -> random.nextDouble(-1, 1));
        int stride = random.nextBoolean() ? 17 : -17;
        Allocator tiles = Backend.active().allocator(Arena.global());
        Schedule schedule = Schedule.record(
                tiles,
                work -> work.product(matrix, matrix.corner(2, 1))
                        .size(rows, depth, columns)
                        .from(0, stride)
                        .into(0, 2, 53));
        check(
                random,
                vectors -> {
                    if (scheduled) {
                        vectors.run(schedule, 500, OUT);
                    } else {
                        vectors.product(matrix, matrix.corner(2, 1))
                                .size(rows, depth, columns)
                                .from(500, stride)
                                .into(OUT, 2, 53);
                    }
                },
                (in, out) -> writeBlock(
                        out,
                        rows,
                        columns,
                        (i, j) -> sum(depth, k -> matrix.get(2 + i, 1 + k) * in[500 + k * stride + j])));
    }

    @Property(seed = "21", tries = 60)
    void multiplyPairs(
            @ForAll @IntRange(min = 1, max = PairTile.SIDE) int rows,
            @ForAll @IntRange(min = 1, max = PairTile.SIDE) int columns,
            @ForAll boolean lower,
            @ForAll boolean adds,
            @ForAll Random random) {
        PairTile tile = new PairTile(rows, lower ? rows : columns, lower);
        int[] terms = random.ints(40, 0, 400).toArray();
        int middle = 2 + 2 * random.nextInt(19);
        int[] bounds = {lower ? 0 : 2, 2, middle, 6, 6, 6, lower ? 2 : middle, middle, 40};
        check(random, vectors -> vectors.multiplyPairs(tile, terms, bounds, 7, 500, OUT, adds), (in, out) -> {
            for (int product = 0, row = OUT; product < 3; product++) {
                int first = bounds[3 * product];
                int folded = (bounds[3 * product + 1] - first) / 2;
                int depth = (bounds[3 * product + 2] - first) / 2;
                for (int i = 0; i < rows; i++) {
                    int length = lower ? i + 1 : columns;
                    int padded = length + length % 2;
                    for (int j = 0; j < padded; j++) {
                        int left = 7 + i;
                        int right = 500 + j;
                        int gap = j - i;
                        int slot = row + j / 2 * 2 + (i + j) % 2;
                        out[slot] = j == length
                                ? 0
                                : (adds ? in[slot] : 0)
                                        + sum(
                                                depth,
                                                t -> in[left + terms[first + 2 * t]]
                                                        * in[right + terms[first + 1 + 2 * t]])
                                        + sum(
                                                folded,
                                                t -> in[left + gap + terms[first + 2 * t]]
                                                        * in[right - gap + terms[first + 1 + 2 * t]]);
                    }
                    row += padded;
                }
            }
        });
    }

    @Property(seed = "22", tries = 60)
    void addWeighted(
            @ForAll @IntRange(min = 1, max = 65) int rows,
            @ForAll @IntRange(min = 1, max = 19) int depth,
            @ForAll Random random) {
        Matrix weights = Matrix.of(rows, depth + 3, (_, _) -> random.nextDouble(-1, 1));
        check(
                random,
                vectors -> vectors.addWeighted(weights, 2, depth, 500, OUT, OUT + 40),
                (in, out) -> IntStream.range(0, rows)
                        .forEach(i -> out[OUT + i % 2 * 40 + i / 2] +=
                                sum(depth, t -> weights.get(i, 2 + t) * in[500 + 2 * t + i % 2])));
    }

    @Property(seed = "24", tries = 120)
    void addCoupled(
            @ForAll @IntRange(min = 1, max = CoupledSums.MAX_ROWS) int rows,
            @ForAll @IntRange(min = 1, max = CoupledSums.MAX_COLUMNS) int columns,
            @ForAll @IntRange(min = 1, max = 4) int orders,
            @ForAll Random random) {
        Assume.that(rows <= CoupledSums.mostRows(columns, 4));
        CoupledSums.Sum[] sums = new CoupledSums.Sum[orders];
        Arrays.setAll(
                sums,
                _ -> new CoupledSums.Sum(
                        random.nextInt(5), random.nextInt(9, 14), Draws.numbers(random, random.nextInt(1, 10))));
        int[] targets = IntStream.rangeClosed(0, random.nextInt(4))
                .map(k -> OUT + 100 - 11 * k)
                .toArray();
        double[] mixing = Draws.numbers(random, targets.length * rows * columns);
        CoupledSums coupling = new CoupledSums(
                new CoupledSums.Operand(3, 7, rows), new CoupledSums.Operand(500, 11, columns), sums, mixing, targets);
        check(random, vectors -> vectors.addCoupled(coupling), (in, out) -> {
            for (int m = 0; m < orders; m++) {
                for (int entry = 0; entry < mixing.length; entry++) {
                    int to = targets[entry / (rows * columns)] + 2 * m;
                    for (int t = 0; t < sums[m].weights().length; t++) {
                        int x = 3 + 7 * (sums[m].leftRow() + t) + 2 * (entry / columns % rows);
                        int y = 500 + 11 * (sums[m].rightRow() - t) + 2 * (entry % columns);
                        Complex term = new Complex(in[x], in[x + 1])
                                .multiply(new Complex(in[y], in[y + 1]))
                                .multiply(mixing[entry] * sums[m].weights()[t]);
                        out[to] += term.getRealPart();
                        out[to + 1] += term.getImaginaryPart();
                    }
                }
            }
        });
    }

    @Property(seed = "23", tries = 30)
    void turn(
            @ForAll @IntRange(max = 9) int orders,
            @ForAll @IntRange(min = 1, max = 9) int columns,
            @ForAll boolean inPlace,
            @ForAll Random random) {
        int to = inPlace ? 500 : OUT;

        check(random, vectors -> vectors.turn(vectors, 5, orders, columns, vectors, 500, to), (in, out) -> {
            for (int m = 0; m < orders; m++) {
                for (int a = 2 * m * columns; a < 2 * m * columns + columns; a++) {
                    out[to + a] = in[5 + 4 * m] * in[500 + a] + in[6 + 4 * m] * in[500 + a + columns];
                    out[to + a + columns] = in[5 + 4 * m] * in[500 + a + columns] - in[6 + 4 * m] * in[500 + a];
                }
            }
        });
    }

    /** The second member overwrites all but two products of the first. */
    @Property(seed = "21", tries = 40)
    void multiplyOrders(
            @ForAll @IntRange(min = 1, max = OuterProducts.MAX_WIDTH) int width,
            @ForAll @IntRange(min = 1, max = 9) int orders,
            @ForAll Random random) {
        int[] places = {0, 2, 9};
        OuterProducts products = new OuterProducts(3, 11, new OuterProducts.Members(4, 17, width), places, orders, 15);
        check(random, vectors -> vectors.multiplyOrders(products, vectors, 5, 500, OUT), (in, out) -> {
            for (int i = 0; i < places.length; i++) {
                for (int cell = 0; cell < orders * width; cell++) {
                    int m = cell / width;
                    int j = cell % width;
                    int left = 8 + 11 * m + 2 * i;
                    int right = 504 + 17 * m + 2 * j;
                    out[OUT + places[i] + 15 * m + j] = sum(2, k -> in[left + k] * in[right + k]);
                }
            }
        });
    }

    @Property(seed = "22", tries = 40)
    void addMixed(
            @ForAll @IntRange(min = 1, max = Mixing.MAX_WIDTH / Mixing.UNIT) int units,
            @ForAll @IntRange(min = 1, max = 7) int depth,
            @ForAll @IntRange(min = 1, max = 3) int levels,
            @ForAll Random random) {
        int width = units * Mixing.UNIT;
        int[] ends = {1, 4, 6};
        int[] targets = {9, 0, 1, 2, 9, 20};
        double[] angular = Draws.numbers(random, ends.length * depth);
        double[] radial = Draws.numbers(random, targets.length * width);
        Mixing mixing = new Mixing(3, width, 23, depth, angular, radial, ends, targets);
        check(random, vectors -> vectors.addMixed(mixing, levels, 0.7, vectors, 5, OUT), (in, out) -> {
            for (int level = 0, row = 0; level < levels; level++) {
                int weights = level * depth;
                for (; row < ends[level]; row++) {
                    int first = row * width;
                    out[OUT + targets[row]] += 0.7
                            * sum(
                                    width,
                                    j -> radial[first + j]
                                            * sum(depth, m -> angular[weights + m] * in[8 + 23 * m + j]));
                }
            }
        });
    }

    @Property(seed = "2", tries = 60)
    void multiplyLanes(
            @ForAll @IntRange(max = 9) int rows,
            @ForAll @IntRange(min = 1, max = 19) int depth,
            @ForAll @IntRange(max = 14) int columns,
            @ForAll Random random) {
        check(
                random,
                vectors -> vectors.laneProduct(vectors, 5, 11)
                        .size(rows, depth, columns)
                        .from(vectors, 500, 17)
                        .into(OUT, 2, 53),
                (in, out) -> writeBlock(
                        out, rows, columns, (i, j) -> sum(depth, k -> in[5 + 11 * k + i] * in[500 + 17 * k + j])));
    }

    @Property(seed = "3", tries = 30)
    void scaleRows(
            @ForAll @IntRange(max = 9) int rows, @ForAll @IntRange(max = 14) int columns, @ForAll Random random) {
        check(
                random,
                vectors -> vectors.rowScaling(vectors, 5)
                        .size(rows, columns)
                        .from(vectors, 500, -17)
                        .into(OUT, 2, 53),
                (in, out) -> writeBlock(out, rows, columns, (i, j) -> in[5 + i] * in[500 - 17 * i + j]));
    }

    @Property(seed = "21", tries = 10)
    void gather(@ForAll @IntRange(max = 40) int count, @ForAll Random random) {
        int[] moves = IntStream.range(0, 2 * count)
                .map(i -> i % 2 == 0 ? random.nextInt(OUT) : OUT + 3 * i)
                .toArray();
        check(random, vectors -> vectors.gather(vectors, moves, vectors, 5), (in, out) -> {
            for (int i = 0; i < moves.length; i += 2) {
                out[moves[i + 1]] = in[5] * in[moves[i]];
            }
        });
    }

    @Property(seed = "22", tries = 60)
    void passesOverASlab(
            @ForAll @IntRange(min = 1, max = 9) int rows,
            @ForAll @IntRange(min = 1, max = 7) int columns,
            @ForAll boolean inArrays,
            @ForAll Random random) {
        Slab slab = new Slab(100, rows, columns);
        double[] heights = Draws.numbers(random, rows);
        double[] fractions = Draws.numbers(random, rows);
        int[] knots = random.ints(rows, 500, 600).toArray();
        Slab.Departure departure = new Slab.Departure(slab, 20, heights, knots, fractions);
        for (boolean relaxes : new boolean[] {false, true}) {
            check(
                    random,
                    vectors -> {
                        int doubles = slab.size()
                                * Backend.active().allocator(Arena.global()).lanes();
                        // Three doubles in, as a host's cell need not start on a vector.
                        double[] host = new double[3 + doubles];
                        vectors.write(slab.at(), host, 3, doubles);
                        Place source = inArrays ? new Place().set(host, 3) : vectors.locate(slab.at(), new Place());
                        if (!relaxes) {
                            vectors.depart(departure, source, OUT);
                        } else if (inArrays) {
                            double[] result = new double[5 + doubles];
                            vectors.relax(departure, source, 0.3, OUT, new Place().set(result, 5));
                            vectors.read(result, 5, doubles, OUT);
                        } else {
                            vectors.relax(departure, source, 0.3, OUT, vectors.locate(OUT, new Place()));
                        }
                    },
                    (in, out) -> {
                        for (int at = 0; at < slab.size(); at++) {
                            int row = at / columns;
                            int knot = knots[row] + at % columns;
                            double h = in[100 + at] - heights[row] * in[20 + at % columns];
                            double removed =
                                    h * ((1 - fractions[row]) * in[knot] + fractions[row] * in[knot + columns]);
                            out[OUT + at] = relaxes ? in[OUT + at] + 0.3 * in[100 + at] - removed : removed;
                            out[100 + at] = relaxes ? in[100 + at] : h;
                        }
                    });
        }
    }

    @Property(seed = "4", tries = 30)
    void mirrorProduct(
            @ForAll @IntRange(min = 1, max = 14) int rows,
            @ForAll @IntRange(min = 1, max = 5) int columns,
            @ForAll Random random) {
        int block = rows * columns;
        check(random, vectors -> vectors.mirrorProduct(0, rows, columns), (in, out) -> {
            for (int side = 0; side < 2; side++) {
                int sign = 1 - 2 * side;
                Matrix product = Matrix.of(rows, columns, (i, j) -> {
                    int image = 2 * block + (rows - 1 - i) * columns + columns - 1 - j;
                    return (in[i * columns + j] + sign * in[block + i * columns + j])
                            * (in[image] + sign * in[image + block]);
                });
                for (int cell = 0; cell < block; cell++) {
                    int i = cell / columns;
                    out[side * block + cell] = product.get(rows - 1 - i, cell % columns)
                            + (2 * i < rows ? 1 : -1) * product.get(i, cell % columns);
                }
            }
        });
    }

    @Property(seed = "5", tries = 40)
    void convolve(@ForAll @IntRange(min = 2, max = 21) int degree, @ForAll boolean whole, @ForAll Random random) {
        int top = whole ? 2 * degree : degree;
        check(
                random,
                vectors -> vectors.convolve(8, degree, top, OUT, OUT + 30, 70),
                (in, out) -> IntStream.rangeClosed(0, top)
                        .forEach(total -> writeHadamard(
                                out,
                                OUT + total % 2 * 30 + total / 2,
                                70,
                                member -> sum(
                                        degree + 1,
                                        j -> j > total || total - j > degree
                                                ? 0
                                                : in[8 + 4 * j + member] * in[8 + 4 * (total - j) + member] / 2))));
    }

    @Property(seed = "6", tries = 30)
    void multiplySums(@ForAll @IntRange(min = 2, max = 21) int degree, @ForAll Random random) {
        check(
                random,
                vectors -> vectors.multiplySums(8, degree, OUT, OUT + 1, 70),
                (in, out) -> IntStream.of(0, 1)
                        .forEach(parity -> writeHadamard(
                                out,
                                OUT + parity,
                                70,
                                member -> sum(degree + 1, j -> {
                                    int partner = degree + 1 + (degree + 1 + j + parity) % 2;
                                    return in[8 + 4 * j + member] * in[8 + 4 * partner + member];
                                }))));
    }

    @Property(seed = "7", tries = 15)
    void elementwise(@ForAll @IntRange(max = 21) int count, @ForAll Random random) {
        check(
                random,
                vectors -> {
                    vectors.hadamard(0, count);
                    vectors.butterfly(100, 200, count);
                    vectors.butterfly(300, 300, count);
                    vectors.accumulate(vectors, 400, 500, count);
                    vectors.copy(vectors, 600, 700, count);
                    vectors.clear(800, count);
                    vectors.broadcast(900, 0.25);
                    vectors.broadcast(901, vectors.sumLanes(900));
                },
                (in, out) -> {
                    IntStream.range(0, count).forEach(i -> {
                        writeHadamard(out, 4 * i, 1, member -> in[4 * i + member]);
                        out[100 + i] = in[100 + i] + in[200 + i];
                        out[200 + i] = in[100 + i] - in[200 + i];
                        out[300 + i] = 2 * in[300 + i];
                        out[500 + i] += in[400 + i];
                        out[700 + i] = in[600 + i];
                    });
                    Arrays.fill(out, 800, 800 + count, 0);
                    out[900] = 0.25;
                    out[901] = 0.25 * Backend.active().lanes();
                });
    }
}
