package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * With an axis only m = 0 is left, so step 2 is a plain product of two modes and step 3 a matrix times those products.
 * A sphere keeps only l = 0.
 */
final class AxialTables implements BatchTables {
    /** The products of the n of one l with a run of modes, and what they add to each species of the pair. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in a hot loop.
    private record Block(int l, int firstPartner, int partners, Band[] mixing, int[] targets) {}

    final Band toSpherical;
    final Band toCylinder;

    /** The row of each of the caller's coefficients. Even degrees come first, which keeps the two bands narrow. */
    final int[] rows;

    private final AxialLayout layout;

    /** By mode. */
    private final int[] degreesL;

    AxialTables(AxialLayout layout, AxialBasis axial) {
        this.layout = layout;
        Basis basis = layout.basis;
        int modes = layout.modes;
        degreesL = new int[modes];
        for (int l = 0; l <= layout.maxL; l++) {
            for (int n = 0; n < layout.count(l); n++) {
                degreesL[layout.start(l) + n] = l;
            }
        }
        List<Integer> byRow = IntStream.range(0, modes)
                .boxed()
                .sorted(Comparator.comparingInt(index -> basis.degree(index) % 2))
                .toList();
        rows = IntStream.range(0, modes).map(byRow::indexOf).toArray();
        double[][] shares = byRow.stream().map(index -> spherical(axial, index)).toArray(double[][]::new);
        toSpherical = new Band(modes, modes, layout.height, (mode, row) -> shares[row][mode]);
        toCylinder = new Band(modes, modes, layout.height, (row, mode) -> shares[row][mode]);
    }

    /** One of the caller's modes, in the layout's. Those of a sphere are the same. */
    private double[] spherical(AxialBasis axial, int index) {
        Basis basis = layout.basis;
        double[] shares = new double[layout.modes];
        if (basis.symmetry() == Symmetry.SPHERE) {
            shares[index] = 1;
            return shares;
        }
        double[] state =
                axial.fromCylinder((k, r) -> k == basis.degree(index, 0) && k + 2 * r == basis.degree(index) ? 1 : 0);
        for (int l = 0; l <= layout.maxL; l++) {
            System.arraycopy(state, axial.start(l), shares, layout.start(l), layout.count(l));
        }
        return shares;
    }

    @Override
    public PairRates ratesOf(ReducedTensor tensor, int pairDegree) {
        List<Block> list = new ArrayList<>();
        for (int l = 0; l <= layout.maxL; l++) {
            for (int parity = 0; parity < 2; parity++) {
                int partners = layout.modesOf(parity, Math.min(tensor.isLike() ? l : layout.maxL, pairDegree - l));
                if (partners > 0) {
                    list.add(block(tensor, l, parity, partners));
                }
            }
        }
        Block[] blocks = list.toArray(Block[]::new);
        int first = tensor.first();
        int second = tensor.second();
        return (work, width) -> add(work, width, first, second, blocks);
    }

    private Block block(ReducedTensor tensor, int firstL, int parity, int partners) {
        int count = layout.count(firstL);
        int firstPartner = layout.start(parity);
        int rateParity = (firstL + parity) % 2;
        int firstRate = layout.start(rateParity);
        Band[] mixing = new Band[tensor.isLike() ? 1 : 2];
        int[] targets = new int[mixing.length];
        for (int side = 0; side < mixing.length; side++) {
            int ofSecond = side;
            Matrix.Entries entries = (row, column) -> {
                int l = degreesL[firstRate + row];
                int partner = firstPartner + column / count;
                int secondL = degreesL[partner];
                int n = ofSecond * layout.count(l) + firstRate + row - layout.start(l);
                return tensor.get(l, n, firstL, column % count, secondL, partner - layout.start(secondL));
            };
            mixing[side] = new Band(layout.modesOf(rateParity, layout.maxL), partners * count, layout.height, entries);
            targets[side] = layout.rate(side == 0 ? tensor.first() : tensor.second(), firstRate);
        }
        return new Block(firstL, firstPartner, partners, mixing, targets);
    }

    private void add(Vectors work, int width, int first, int second, Block[] blocks) {
        int modes = layout.modes;
        for (int mode = 0; mode < modes; mode++) {
            work.rowScaling(work, layout.factors)
                    .size(width, 1)
                    .from(work, layout.state(second, mode), 1)
                    .into(layout.scaled + mode, modes, 0);
        }
        for (Block block : blocks) {
            int count = layout.count(block.l);
            for (int n = 0; n < count; n++) {
                work.rowScaling(work, layout.state(first, layout.start(block.l) + n))
                        .size(width, block.partners)
                        .from(work, layout.scaled + block.firstPartner, modes)
                        .into(layout.products + n * layout.width(), 1, count * layout.width());
            }
            for (int side = 0; side < block.mixing.length; side++) {
                block.mixing[side].addProduct(work, layout, width, layout.products, block.targets[side]);
            }
        }
    }

    @Override
    public BatchEvaluator newEvaluator(BatchPlan plan) {
        return new AxialEvaluator(plan, layout, this);
    }
}
