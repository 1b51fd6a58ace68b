package dev.sonine.algorithm.zonal;

import dev.sonine.algorithm.axial.AngularCoupling;
import dev.sonine.model.Block;
import dev.sonine.model.Coupling;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Vectors;
import dev.sonine.simd.kernel.Mixing;
import dev.sonine.simd.kernel.OuterProducts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The tables of steps 2 to 4 for one {@link PatchShape}. Once they are filled, threads may share them. */
final class Patch {
    final PatchShape shape;
    final int pair;
    private final OuterProducts[] products;
    final int productsSize;

    /** The blocks of its two sides. */
    final int left;

    final int right;

    /** By group: how many of the levels take it. The groups that none takes are left out. */
    private final int[] levels;

    private final Mixing[] pieces;

    /** By n', from the patch's lowest. */
    private final int[] firstSlots;

    /** By level and feed: the row of n = 0. */
    private final int[][] firstRows;

    Patch(ZonalPlan plan, int pair, PatchShape shape, AngularCoupling integrals) {
        this.shape = shape;
        this.pair = pair;
        ZonalLayout layout = plan.layout;
        left = shape.left().block().index();
        right = shape.right().block().index();
        productsSize = shape.productsSize();
        levels = new int[layout.groups(shape.levels()[0])];
        for (int l : shape.levels()) {
            for (int group = 0; group < layout.groups(l); group++) {
                levels[group]++;
            }
        }
        firstSlots = new int[shape.lengths().length];
        Arrays.setAll(firstSlots, n -> n == 0 ? 0 : firstSlots[n - 1] + shape.lengths()[n - 1]);
        products = products(layout);

        List<Coupling.Feed> feeds = plan.couplings.get(pair).feeds();
        firstRows = new int[shape.levels().length][feeds.size()];
        int[] ends = new int[firstRows.length];
        int[] targets = new int[Arrays.stream(shape.rows()).sum()];
        for (int level = 0, row = 0; level < ends.length; ends[level++] = row) {
            int l = shape.levels()[level];
            for (int feed = 0; feed < feeds.size(); feed++) {
                Block block = feeds.get(feed).target();
                firstRows[level][feed] = row;
                for (int n = 0; n < block.modes(l); n++) {
                    targets[row++] = block.index() * layout.ratesSize + layout.rate(l) + n;
                }
            }
        }
        pieces = pieces(layout.allocator, angular(integrals), ends, targets);
    }

    /**
     * By strips of n'', the last first. A row that is shorter than its strip overshoots into later rows, at places that
     * this strip or an earlier n'' has yet to write.
     */
    private OuterProducts[] products(ZonalLayout layout) {
        int leftL = shape.left().l();
        int rightL = shape.right().l();
        int[] lengths = shape.lengths();
        int longest = Arrays.stream(lengths).max().orElseThrow();
        List<OuterProducts> strips = new ArrayList<>();
        for (int j = 0, width; j < longest; j += width) {
            width = Allocator.evenPiece(longest - j, OuterProducts.MAX_WIDTH);
            int first = j;
            // The lengths rise and then fall, so the rows that reach a strip follow one another.
            int[] rows = IntStream.range(0, lengths.length)
                    .filter(i -> lengths[i] > first)
                    .toArray();
            strips.addFirst(new OuterProducts(
                    layout.start(leftL) + 2 * (shape.firstN() + rows[0]),
                    layout.orderStride(leftL),
                    new OuterProducts.Members(layout.start(rightL) + 2 * j, layout.orderStride(rightL), width),
                    Arrays.stream(rows).map(i -> firstSlots[i] + first).toArray(),
                    shape.orders(),
                    shape.stride()));
        }
        return strips.toArray(OuterProducts[]::new);
    }

    /** G by level and m: Gaunt's integrals, over that of the orders 0. */
    private double[] angular(AngularCoupling integrals) {
        double[] weights = new double[shape.levels().length * shape.orders()];
        for (int level = 0; level < shape.levels().length; level++) {
            double[] byOrder = integrals.of(
                    shape.levels()[level], shape.left().l(), shape.right().l());
            for (int m = 0; m < byOrder.length; m++) {
                weights[level * byOrder.length + m] = m == 0 ? 1 : byOrder[m] / (2 * byOrder[0]);
            }
        }
        return weights;
    }

    private Mixing[] pieces(Allocator allocator, double[] angular, int[] ends, int[] targets) {
        List<Mixing> cut = new ArrayList<>();
        int widest = Mixing.width(allocator.panelWidth()) / Mixing.UNIT;
        for (int slot = 0, width; slot < shape.slots(); slot += width) {
            width = Mixing.UNIT * Allocator.evenPiece((shape.paddedSlots() - slot) / Mixing.UNIT, widest);
            double[] radial = new double[targets.length * width];
            cut.add(new Mixing(slot, width, shape.stride(), shape.orders(), angular, radial, ends, targets));
        }
        return cut.toArray(Mixing[]::new);
    }

    /** Sets the entry of R by which a product feeds a mode (n, l), if the patch has that product. */
    void set(int feed, int l, int n, int firstN, int secondN, double value) {
        int member = firstN - shape.firstN();
        if (member < 0 || member >= firstSlots.length || secondN >= shape.lengths()[member]) {
            return;
        }
        int slot = firstSlots[member] + secondN;
        int row = firstRows[(shape.levels()[0] - l) / 2][feed] + n;
        for (Mixing piece : pieces) {
            if (slot < piece.column() + piece.width()) {
                piece.radial()[row * piece.width() + slot - piece.column()] = value;
                return;
            }
        }
    }

    int groups() {
        return levels.length;
    }

    /** Step 2, from two copies. */
    void multiply(Vectors own, int leftCopy, int rightCopy, Vectors work, int to) {
        for (OuterProducts strip : products) {
            work.multiplyOrders(strip, own, leftCopy, rightCopy, to);
        }
    }

    /** Steps 3 and 4, from the products at the start of {@code work} to one group's rates. */
    void addRates(int group, double factor, Vectors work, Vectors own, int to) {
        for (Mixing piece : pieces) {
            own.addMixed(piece, levels[group], factor, work, 0, to);
        }
    }
}
