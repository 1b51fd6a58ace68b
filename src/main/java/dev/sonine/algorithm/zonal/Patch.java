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
    final OuterProducts products;
    final int productsSize;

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

    /** A row's last quad may overshoot into the next row, which is written later. */
    private OuterProducts products(ZonalLayout layout) {
        int left = shape.left().l();
        int right = shape.right().l();
        IntStream.Builder quads = IntStream.builder();
        for (int i = 0; i < firstSlots.length; i++) {
            for (int j = 0; j < shape.lengths()[i]; j += OuterProducts.QUAD) {
                quads.add(layout.start(left) + 2 * (shape.firstN() + i))
                        .add(layout.start(right) + 2 * j)
                        .add(firstSlots[i] + j);
            }
        }
        return new OuterProducts(
                quads.build().toArray(),
                shape.orders(),
                layout.orderStride(left),
                layout.orderStride(right),
                shape.stride());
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

    /** Steps 3 and 4, from the products at the start of {@code work} to one group's rates. */
    void addRates(int group, Vectors work, Vectors own, int to) {
        for (Mixing piece : pieces) {
            own.addMixed(piece, levels[group], work, 0, to);
        }
    }
}
