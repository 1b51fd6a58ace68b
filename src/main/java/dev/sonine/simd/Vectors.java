package dev.sonine.simd;

import dev.sonine.simd.kernel.CoupledSums;
import dev.sonine.simd.kernel.Mixing;
import dev.sonine.simd.kernel.OuterProducts;
import dev.sonine.simd.kernel.PairTile;
import dev.sonine.simd.kernel.Place;
import dev.sonine.simd.kernel.Slab;
import dev.sonine.simd.kernel.Step;

/**
 * A flat array of vectors, zero at first, with the kernels that write to it. Positions and strides count whole vectors.
 * Lanes hold independent problems: only {@link #sumLanes} mixes them.
 *
 * <p>An input block is named by its first position and its row stride; its columns are adjacent. An output block has a
 * column stride too, so any kernel can reorder its result for the next one. Unless a kernel says otherwise, its output
 * must not overlap its input. Threads may write to different parts of an array at once, but only one may begin its
 * calls with named operands.
 */
public abstract class Vectors extends Products {
    private final LaneProduct laneProduct = new LaneProduct(this);

    public abstract double get(int at, int lane);

    public abstract void set(int at, int lane, double value);

    /** Puts {@code value} in every lane. */
    public abstract void broadcast(int at, double value);

    /** Adds up the lanes, always in the same order. */
    public abstract double sumLanes(int at);

    public abstract void clear(int to, int count);

    public abstract void copy(Vectors source, int from, int to, int count);

    /** Copies single vectors, times one of {@code factors}. {@code moves} lists from, to, from, to and so on. */
    public abstract void gather(Vectors source, int[] moves, Vectors factors, int factor);

    /** Adds {@code count} vectors to those at {@code to}. */
    public abstract void accumulate(Vectors source, int from, int to, int count);

    /** Replaces {@code count} pairs {@code (a, b)} with {@code (a + b, a - b)}. A vector paired with itself doubles. */
    public abstract void butterfly(int first, int second, int count);

    /** Computes a schedule's products, with every input moved by one shift and every output by another. */
    public void run(Schedule schedule, int fromShift, int toShift) {
        for (Step step : schedule.steps) {
            multiply(step, fromShift, toShift);
        }
    }

    @Override
    protected void multiply(Step step) {
        multiply(step, 0, 0);
    }

    protected abstract void multiply(Step step, int fromShift, int toShift);

    /** Like {@link #product} with a matrix for each lane, whose entry (i, k) is at {@code corner + k stride + i}. */
    public final LaneProduct laneProduct(Vectors matrix, int corner, int stride) {
        return laneProduct.of(matrix, corner, stride);
    }

    protected abstract void multiplyLanes(LaneProduct product);

    /**
     * Matrix products in each lane whose terms lie anywhere: {@code out[i][j] = Σ in[left + x + i] in[right + y + j]},
     * over offsets x, y, x, y, … in {@code terms}. Each {@link PairTile#BOUNDS triple} of {@code bounds} gives the
     * terms of one product, and the products follow one another. Only a lower tile has folded terms, which count again
     * with i and j exchanged. With {@code adds}, the sums go on from what an earlier call wrote.
     */
    public abstract void multiplyPairs(
            PairTile tile, int[] terms, int[] bounds, int left, int right, int to, boolean adds);

    /**
     * Adds {@code Σ_t weights[i][column + t] in[from + 2t + i % 2]} to the vector {@code i/2} past {@code toEven} or
     * {@code toOdd}, for every row i. {@code depth}, the range of t, is at least 1.
     */
    public abstract void addWeighted(Matrix weights, int column, int depth, int from, int toEven, int toOdd);

    /**
     * For each sum m it forms the complex {@code z[i][j] = Σ_t weights[t] left[leftRow + t][i] right[rightRow - t][j]},
     * and adds {@code Σ mixing[k][i][j] z[i][j]} to the number m of each target k.
     */
    public abstract void addCoupled(CoupledSums coupling);

    /**
     * Writes {@code a a' + b b'} for each left member (a, b) and the right ones (a', b'), for every m. A member
     * overwrites what earlier ones wrote. The operands are moved by two shifts.
     */
    public abstract void multiplyOrders(OuterProducts products, Vectors source, int leftShift, int rightShift, int to);

    /**
     * For each of the first {@code levels}, at least 1, it forms {@code z[j] = Σ_m angular[level][m] source[m][j]}, and
     * adds {@code factor Σ_j radial[k][j] z[j]} to each target k of that level, counted from {@code to}.
     */
    public abstract void addMixed(Mixing mixing, int levels, double factor, Vectors source, int from, int to);

    /**
     * Turns Fourier modes. For each of the orders the source holds a row a and then a row b, of one length. The angles
     * hold a cosine c and then a sine s, of which every other pair is taken. The rows {@code ca + sb} and {@code cb -
     * sa} are written likewise, and may replace the source.
     */
    public abstract void turn(Vectors angles, int first, int orders, int length, Vectors source, int from, int to);

    /** {@code out[i][j] = factors[first + i] source[i][j]}, called like {@link #product}. */
    public final LaneProduct rowScaling(Vectors factors, int first) {
        return laneProduct.of(factors, first, 0);
    }

    protected abstract void scaleRows(LaneProduct product);

    /**
     * Multiplies a function by its mirror image, in place. At {@code at} stand four {@code rows × columns} blocks E, O,
     * E' and O'. With {@code P±[i][j] = (E ± O)[i][j] (E' ± O')[i*][j*]}, where a star counts from the far end, E
     * becomes P+ and O becomes P-, each with a {@link #butterfly} applied to its rows i and i*.
     */
    public abstract void mirrorProduct(int at, int rows, int columns);

    /**
     * Replaces each of {@code count} quads, four adjacent vectors {@code (a, b, c, d)}, with its Hadamard transform
     * {@code (a+b+c+d, a-b+c-d, a+b-c-d, a-b-c+d)}.
     */
    public abstract void hadamard(int at, int count);

    /**
     * Squares the polynomial whose coefficients are the quads {@code u_0 … u_degree} at {@code from}. For J up to
     * {@code top} it writes the Hadamard transform of {@code ½ Σ u_j u_(J-j)}: its members {@code memberStride} apart,
     * starting at {@code J/2} past {@code toEven} or {@code toOdd}.
     */
    public abstract void convolve(int from, int degree, int top, int toEven, int toOdd, int memberStride);

    /**
     * Multiplies the sum of the quads {@code u_0 … u_degree} at {@code from} by the sum of the two quads that follow
     * them. A quad has the parity of its index; the even and odd parts of the product are written as by
     * {@link #convolve}.
     */
    public abstract void multiplySums(int from, int degree, int toEven, int toOdd, int memberStride);

    /**
     * Copies doubles from a {@code double[]} or a {@code MemorySegment} into the lanes of the vectors from {@code at}
     * on. The lanes past them are left as they are.
     */
    public abstract void read(Object buffer, long first, int doubles, int at);

    /** The reverse of {@link #read}. */
    public abstract void write(int at, Object buffer, long first, int doubles);

    /**
     * Copies a slab's worth of rows, the first first, from one pitch to another. A pitch counts doubles, so rows that
     * are packed overlap, and spread rows end in the first values of the next.
     */
    public abstract void repitch(Slab shape, int from, int fromPitch, int to, int toPitch);

    /** Whether a {@link Place} may lie in a caller's buffer. */
    public abstract boolean reaches(Object buffer);

    /** Points a place at these vectors, from one on. */
    public abstract Place locate(int at, Place place);

    /**
     * Adds a slab's weighted sums: over each row, over each column, and over all of it to the two vectors at
     * {@code total}. The sums of a row lack the row's weight, and those of a column the column's.
     */
    public abstract void addMarginals(Slab.Marginals of, Place source, double weight, int total);

    /** Writes the departure h of some values to the slab, and {@code φ h} to another at {@code removed}. */
    public abstract void depart(Slab.Departure of, Place source, int removed);

    /**
     * Writes {@code kept values − φ h} plus a slab at {@code gain}. The two places are in buffers of one kind, and the
     * result may replace the values or the gain.
     */
    public abstract void relax(Slab.Departure of, Place source, double kept, int gain, Place result);
}
