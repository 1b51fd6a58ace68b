package dev.sonine.simd;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;

import dev.sonine.simd.kernel.CoupledSums;
import dev.sonine.simd.kernel.Mixing;
import dev.sonine.simd.kernel.OuterProducts;
import dev.sonine.simd.kernel.PairTile;
import dev.sonine.simd.kernel.Place;
import dev.sonine.simd.kernel.Slab;
import dev.sonine.simd.kernel.Step;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/**
 * Vectors of four lanes under plain loops, for JVMs on which the Vector API is missing or slow. They live on the heap
 * and use no {@code fma}, because without C2 segments are slow, and without hardware support so is {@code fma}.
 */
final class PlainVectors extends Vectors {
    static final int LANES = 4;
    private static final int QUAD = 4 * LANES;

    private final double[] values;

    PlainVectors(int count) {
        values = new double[Math.multiplyExact(count, LANES)];
    }

    private static double[] valuesOf(Vectors vectors) {
        return ((PlainVectors) vectors).values;
    }

    @Override
    public double get(int at, int lane) {
        return values[at * LANES + lane];
    }

    @Override
    public void set(int at, int lane, double value) {
        values[at * LANES + lane] = value;
    }

    @Override
    public void broadcast(int at, double value) {
        Arrays.fill(values, at * LANES, (at + 1) * LANES, value);
    }

    @Override
    public double sumLanes(int at) {
        return (get(at, 0) + get(at, 2)) + (get(at, 1) + get(at, 3));
    }

    @Override
    public void clear(int to, int count) {
        Arrays.fill(values, to * LANES, (to + count) * LANES, 0);
    }

    @Override
    public void copy(Vectors source, int from, int to, int count) {
        System.arraycopy(valuesOf(source), from * LANES, values, to * LANES, count * LANES);
    }

    @Override
    public void gather(Vectors source, int[] moves, Vectors factors, int factor) {
        double[] in = valuesOf(source);
        for (int move = 0; move < moves.length; move += 2) {
            for (int lane = 0; lane < LANES; lane++) {
                values[moves[move + 1] * LANES + lane] = factors.get(factor, lane) * in[moves[move] * LANES + lane];
            }
        }
    }

    @Override
    public void accumulate(Vectors source, int from, int to, int count) {
        double[] in = valuesOf(source);
        for (int i = 0; i < count * LANES; i++) {
            values[to * LANES + i] += in[from * LANES + i];
        }
    }

    @Override
    public void butterfly(int first, int second, int count) {
        for (int i = 0; i < count * LANES; i++) {
            double a = values[first * LANES + i];
            double b = values[second * LANES + i];
            values[second * LANES + i] = a - b;
            values[first * LANES + i] = a + b;
        }
    }

    @Override
    protected void multiply(Step step, int fromShift, int toShift) {
        for (int column = 0; column < step.columns; column++) {
            for (int row = 0; row < step.rows; row++) {
                double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
                for (int k = 0; k < step.depth; k++) {
                    double entry = step.values[step.corner + k * step.matrixStride + row];
                    int at = (step.from + fromShift + k * step.fromStride + column) * LANES;
                    sum0 += entry * values[at];
                    sum1 += entry * values[at + 1];
                    sum2 += entry * values[at + 2];
                    sum3 += entry * values[at + 3];
                }
                int out = (step.to + toShift + row * step.rowStride + column * step.columnStride) * LANES;
                values[out] = sum0;
                values[out + 1] = sum1;
                values[out + 2] = sum2;
                values[out + 3] = sum3;
            }
        }
    }

    @Override
    protected void multiplyLanes(LaneProduct p) {
        for (int column = 0; column < p.columns; column++) {
            for (int row = 0; row < p.rows; row++) {
                for (int lane = 0; lane < LANES; lane++) {
                    double sum = 0;
                    for (int k = 0; k < p.depth; k++) {
                        sum += p.factors.get(p.corner + k * p.stride + row, lane)
                                * p.source.get(p.from + k * p.fromStride + column, lane);
                    }
                    set(p.to + row * p.rowStride + column * p.columnStride, lane, sum);
                }
            }
        }
    }

    @Override
    protected void scaleRows(LaneProduct p) {
        double[] factors = valuesOf(p.factors);
        double[] in = valuesOf(p.source);
        for (int row = 0; row < p.rows; row++) {
            for (int column = 0; column < p.columns; column++) {
                int from = (p.from + row * p.fromStride + column) * LANES;
                int to = (p.to + row * p.rowStride + column * p.columnStride) * LANES;
                for (int lane = 0; lane < LANES; lane++) {
                    values[to + lane] = factors[(p.corner + row) * LANES + lane] * in[from + lane];
                }
            }
        }
    }

    @Override
    public void multiplyPairs(PairTile tile, int[] terms, int[] bounds, int left, int right, int to, boolean adds) {
        for (int sum = 0; sum < bounds.length; sum += PairTile.BOUNDS, to += tile.slots()) {
            for (int i = 0; i < tile.rows(); i++) {
                for (int j = 0; tile.writes(i, j); j++) {
                    int out = to + tile.slot(i, j);
                    if (!adds || !tile.holds(i, j)) {
                        clear(out, 1);
                    }
                    if (tile.holds(i, j)) {
                        addPairs(terms, bounds[sum], bounds[sum + 2], left + i, right + j, out);
                        addPairs(terms, bounds[sum], bounds[sum + 1], left + j, right + i, out);
                    }
                }
            }
        }
    }

    private void addPairs(int[] terms, int first, int end, int left, int right, int to) {
        double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
        for (int term = first; term < end; term += 2) {
            int x = (left + terms[term]) * LANES;
            int y = (right + terms[term + 1]) * LANES;
            sum0 += values[x] * values[y];
            sum1 += values[x + 1] * values[y + 1];
            sum2 += values[x + 2] * values[y + 2];
            sum3 += values[x + 3] * values[y + 3];
        }
        int out = to * LANES;
        values[out] += sum0;
        values[out + 1] += sum1;
        values[out + 2] += sum2;
        values[out + 3] += sum3;
    }

    @Override
    public void addWeighted(Matrix weights, int column, int depth, int from, int toEven, int toOdd) {
        for (int t = 0; t < depth; t++) {
            for (int i = 0; i < weights.rows(); i++) {
                double weight = weights.get(i, column + t);
                int in = (from + 2 * t + i % 2) * LANES;
                int out = ((i % 2 == 0 ? toEven : toOdd) + i / 2) * LANES;
                for (int lane = 0; lane < LANES; lane++) {
                    values[out + lane] += weight * values[in + lane];
                }
            }
        }
    }

    @Override
    public void addCoupled(CoupledSums coupling) {
        int columns = coupling.right().count();
        for (int m = 0; m < coupling.sums().length; m++) {
            for (int product = 0; product < coupling.left().count() * columns; product++) {
                for (int lane = 0; lane < LANES; lane++) {
                    addCoupled(coupling, m, product, lane);
                }
            }
        }
    }

    private void addCoupled(CoupledSums coupling, int m, int product, int lane) {
        CoupledSums.Operand left = coupling.left();
        CoupledSums.Operand right = coupling.right();
        CoupledSums.Sum sum = coupling.sums()[m];
        int x = (left.start() + sum.leftRow() * left.stride() + product / right.count() * 2) * LANES + lane;
        int y = (right.start() + sum.rightRow() * right.stride() + product % right.count() * 2) * LANES + lane;
        double re = 0;
        double im = 0;
        for (double weight : sum.weights()) {
            re += weight * (values[x] * values[y] - values[x + LANES] * values[y + LANES]);
            im += weight * (values[x] * values[y + LANES] + values[x + LANES] * values[y]);
            x += left.stride() * LANES;
            y -= right.stride() * LANES;
        }
        for (int k = 0; k < coupling.targets().length; k++) {
            double factor = coupling.mixing()[k * left.count() * right.count() + product];
            int out = (coupling.targets()[k] + 2 * m) * LANES + lane;
            values[out] += factor * re;
            values[out + LANES] += factor * im;
        }
    }

    @Override
    public void multiplyOrders(OuterProducts products, Vectors source, int leftShift, int rightShift, int to) {
        double[] in = valuesOf(source);
        OuterProducts.Members right = products.right();
        for (int m = 0; m < products.orders(); m++) {
            for (int i = 0; i < products.places().length; i++) {
                int x = (leftShift + products.left() + m * products.leftStride() + 2 * i) * LANES;
                int y = (rightShift + right.start() + m * right.stride()) * LANES;
                int out = (to + products.places()[i] + m * products.stride()) * LANES;
                for (int j = 0; j < right.count(); j++, y += 2 * LANES) {
                    for (int lane = 0; lane < LANES; lane++) {
                        values[out++] = in[x + lane] * in[y + lane] + in[x + LANES + lane] * in[y + LANES + lane];
                    }
                }
            }
        }
    }

    @Override
    public void addMixed(Mixing mixing, int levels, double factor, Vectors source, int from, int to) {
        double[] in = valuesOf(source);
        for (int level = 0, first = 0; level < levels; first = mixing.ends()[level++]) {
            for (int j = 0; j < mixing.width(); j++) {
                double z0 = 0, z1 = 0, z2 = 0, z3 = 0;
                for (int m = 0; m < mixing.depth(); m++) {
                    double weight = mixing.angular()[level * mixing.depth() + m];
                    int at = (from + mixing.column() + m * mixing.stride() + j) * LANES;
                    z0 += weight * in[at];
                    z1 += weight * in[at + 1];
                    z2 += weight * in[at + 2];
                    z3 += weight * in[at + 3];
                }
                for (int k = first; k < mixing.ends()[level]; k++) {
                    double weight = factor * mixing.radial()[k * mixing.width() + j];
                    int at = (to + mixing.targets()[k]) * LANES;
                    values[at] += weight * z0;
                    values[at + 1] += weight * z1;
                    values[at + 2] += weight * z2;
                    values[at + 3] += weight * z3;
                }
            }
        }
    }

    @Override
    public void turn(Vectors angles, int first, int orders, int length, Vectors source, int from, int to) {
        double[] in = valuesOf(source);
        int row = length * LANES;
        for (int m = 0; m < orders; m++) {
            for (int i = 0; i < length * LANES; i++) {
                double cosine = angles.get(first + 4 * m, i % LANES);
                double sine = angles.get(first + 4 * m + 1, i % LANES);
                double a = in[from * LANES + 2 * m * row + i];
                double b = in[from * LANES + (2 * m + 1) * row + i];
                values[to * LANES + 2 * m * row + i] = cosine * a + sine * b;
                values[to * LANES + (2 * m + 1) * row + i] = cosine * b - sine * a;
            }
        }
    }

    @Override
    public void mirrorProduct(int at, int rows, int columns) {
        int block = rows * columns * LANES;
        for (int cell = 0; cell < rows * columns; cell++) {
            for (int lane = 0; lane < LANES; lane++) {
                int here = (at + cell) * LANES + lane;
                int image = (at - 1 - cell) * LANES + 3 * block + lane;
                double even = values[here];
                double odd = values[here + block];
                values[here] = (even + odd) * (values[image] + values[image + block]);
                values[here + block] = (even - odd) * (values[image] - values[image + block]);
            }
        }
        for (int near = 0, far = rows - 1; near <= far; near++, far--) {
            butterfly(at + near * columns, at + far * columns, columns);
            butterfly(at + (rows + near) * columns, at + (rows + far) * columns, columns);
        }
    }

    @Override
    public void hadamard(int at, int count) {
        for (int quad = 0; quad < count; quad++) {
            hadamardOf(at + 4 * quad, 1);
        }
    }

    private void hadamardOf(int at, int memberStride) {
        butterfly(at, at + memberStride, 1);
        butterfly(at + 2 * memberStride, at + 3 * memberStride, 1);
        butterfly(at, at + 2 * memberStride, 1);
        butterfly(at + memberStride, at + 3 * memberStride, 1);
    }

    @Override
    public void convolve(int from, int degree, int top, int toEven, int toOdd, int memberStride) {
        for (int total = 0; total <= top; total++) {
            int to = (total % 2 == 0 ? toEven : toOdd) + total / 2;
            for (int i = 0; i < QUAD; i++) {
                int first = from * LANES + i;
                double middle = total % 2 == 0 ? values[first + total / 2 * QUAD] : 0;
                double sum = 0.5 * middle * middle;
                for (int j = Math.max(0, total - degree); 2 * j < total; j++) {
                    sum += values[first + j * QUAD] * values[first + (total - j) * QUAD];
                }
                set(to + i / LANES * memberStride, i % LANES, sum);
            }
            hadamardOf(to, memberStride);
        }
    }

    @Override
    public void multiplySums(int from, int degree, int toEven, int toOdd, int memberStride) {
        for (int i = 0; i < QUAD; i++) {
            int last = from * LANES + (degree + 2) * QUAD + i;
            double likeLast = everyOtherQuad(last - 2 * QUAD, degree / 2 + 1);
            double unlikeLast = everyOtherQuad(last - 3 * QUAD, (degree + 1) / 2);
            int member = i / LANES * memberStride;
            set(toEven + member, i % LANES, likeLast * values[last] + unlikeLast * values[last - QUAD]);
            set(toOdd + member, i % LANES, likeLast * values[last - QUAD] + unlikeLast * values[last]);
        }
        hadamardOf(toEven, memberStride);
        hadamardOf(toOdd, memberStride);
    }

    private double everyOtherQuad(int last, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[last - 2 * i * QUAD];
        }
        return sum;
    }

    @Override
    public void read(Object buffer, long first, int doubles, int at) {
        if (buffer instanceof double[] array) {
            System.arraycopy(array, (int) first, values, at * LANES, doubles);
        } else {
            MemorySegment.copy(
                    (MemorySegment) buffer, JAVA_DOUBLE_UNALIGNED, first * Double.BYTES, values, at * LANES, doubles);
        }
    }

    @Override
    public void write(int at, Object buffer, long first, int doubles) {
        if (buffer instanceof double[] array) {
            System.arraycopy(values, at * LANES, array, (int) first, doubles);
        } else {
            MemorySegment.copy(
                    values, at * LANES, (MemorySegment) buffer, JAVA_DOUBLE_UNALIGNED, first * Double.BYTES, doubles);
        }
    }

    @Override
    public void repitch(Slab shape, int from, int fromPitch, int to, int toPitch) {
        for (int row = 0; row < shape.rows(); row++) {
            System.arraycopy(
                    values,
                    from * LANES + row * fromPitch,
                    values,
                    to * LANES + row * toPitch,
                    shape.columns() * LANES);
        }
    }

    @Override
    public boolean reaches(Object buffer) {
        return buffer instanceof double[];
    }

    @Override
    public Place locate(int at, Place place) {
        return place.set(values, (long) at * LANES);
    }

    @Override
    public void addMarginals(Slab.Marginals of, Place source, double weight, int total) {
        int length = of.slab().columns() * LANES;
        double[] in = (double[]) source.buffer;
        for (int row = 0, at = (int) source.first; row < of.slab().rows(); row++) {
            double rowWeight = of.rowWeights()[row];
            for (int k = 0; k < length; k++, at++) {
                double columnWeight = values[of.columnWeights() * LANES + k];
                double f = weight * in[at];
                addSigned(of.rowSums() + 2 * row, k % LANES, columnWeight * f);
                addSigned(of.columnSums() + k / LANES * 2, k % LANES, rowWeight * f);
                addSigned(total, k % LANES, rowWeight * columnWeight * f);
            }
        }
    }

    private void addSigned(int at, int lane, double value) {
        values[at * LANES + lane] += value;
        values[(at + 1) * LANES + lane] += Math.abs(value);
    }

    @Override
    public void depart(Slab.Departure of, Place source, int removed) {
        int length = of.slab().columns() * LANES;
        double[] in = (double[]) source.buffer;
        for (int row = 0, node = 0; row < of.slab().rows(); row++) {
            for (int k = 0; k < length; k++, node++) {
                double departure = in[(int) source.first + node] - of.heights()[row] * values[of.profile() * LANES + k];
                values[of.slab().at() * LANES + node] = departure;
                values[removed * LANES + node] = share(of, row, k) * departure;
            }
        }
    }

    @Override
    public void relax(Slab.Departure of, Place source, double kept, int gain, Place result) {
        int length = of.slab().columns() * LANES;
        double[] in = (double[]) source.buffer;
        double[] out = (double[]) result.buffer;
        for (int row = 0, node = 0; row < of.slab().rows(); row++) {
            for (int k = 0; k < length; k++, node++) {
                double f = in[(int) source.first + node];
                double departure = f - of.heights()[row] * values[of.profile() * LANES + k];
                out[(int) result.first + node] =
                        values[gain * LANES + node] + (kept * f - share(of, row, k) * departure);
            }
        }
    }

    private double share(Slab.Departure of, int row, int k) {
        int below = of.knots()[row] * LANES + k;
        return values[below] + of.fractions()[row] * (values[below + of.slab().columns() * LANES] - values[below]);
    }
}
