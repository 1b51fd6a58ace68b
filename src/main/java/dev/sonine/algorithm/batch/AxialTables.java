package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.algorithm.batch.AxialLayout.Part;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.model.Block;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * With an axis only m = 0 is left, so step 2 is a plain product of two modes and step 3 a matrix times those products.
 * A sphere keeps only l = 0.
 */
final class AxialTables implements BatchTables {
    /** The products of the modes of one l with a run of modes, and what they add to each target of the pair. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in a hot loop.
    private record Products(int l, int firstPartner, int partners, Band[] mixing, int[] targets) {}

    /**
     * Steps 1 and 4 for one species.
     *
     * @param rows the row of each of the caller's coefficients. Even degrees come first, which keeps the bands narrow.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in a hot loop.
    record Transform(Part part, int[] rows, Band toSpherical, Band toCylinder) {}

    final Transform[] transforms;
    private final AxialLayout layout;

    AxialTables(AxialLayout layout, AxialBasis axial) {
        this.layout = layout;
        transforms =
                Arrays.stream(layout.parts).map(part -> transform(part, axial)).toArray(Transform[]::new);
    }

    private Transform transform(Part part, AxialBasis axial) {
        int[] rows = new int[part.modes];
        List<double[]> shares = new ArrayList<>();
        for (int parity = 0; parity < 2; parity++) {
            for (Block block : part.radials.layers()) {
                for (int index = 0; index < block.size(); index++) {
                    if (layout.basis.degree(index) % 2 == parity) {
                        rows[block.offset() - part.offset + index] = shares.size();
                        shares.add(spherical(part, block, axial.layer(block.layer()), index));
                    }
                }
            }
        }
        return new Transform(
                part,
                rows,
                new Band(part.modes, part.modes, layout.height, (mode, row) -> shares.get(row)[mode]),
                new Band(part.modes, part.modes, layout.height, (row, mode) -> shares.get(row)[mode]));
    }

    /** One of the caller's modes, in the layout's. Those of a sphere are the same. */
    private double[] spherical(Part part, Block block, AxialBasis axial, int index) {
        Basis basis = layout.basis;
        double[] shares = new double[part.modes];
        if (basis.symmetry() == Symmetry.SPHERE) {
            shares[part.radials.start(block.layer(), 0) + index] = 1;
            return shares;
        }
        double[] state =
                axial.fromCylinder((k, r) -> k == basis.degree(index, 0) && k + 2 * r == basis.degree(index) ? 1 : 0);
        for (int l = 0; l <= block.order(); l++) {
            int to = part.start(l) + part.radials.start(block.layer(), l);
            System.arraycopy(state, axial.start(l), shares, to, block.modes(l));
        }
        return shares;
    }

    @Override
    public FrameRates.OfPair ratesOf(ReducedTensor tensor) {
        SpeciesPair pair = tensor.pair;
        Part first = layout.of(pair.first());
        Part second = layout.of(pair.second());
        List<Products> list = new ArrayList<>();
        for (int l = 0; l <= layout.maxL; l++) {
            int highest = Math.min(pair.isLike() ? l : layout.maxL, pair.lead().pairDegree() - l);
            for (int parity = 0; parity < 2; parity++) {
                if (second.modesOf(parity, highest) > 0) {
                    list.add(products(tensor, l, parity, second.modesOf(parity, highest)));
                }
            }
        }
        Products[] all = list.toArray(Products[]::new);
        return (work, width) -> add(work, width, first, second, all);
    }

    private Products products(ReducedTensor tensor, int firstL, int parity, int partners) {
        List<Radials> fed = tensor.pair.targets();
        Part second = layout.of(tensor.pair.second());
        int[] secondLs = second.degrees();
        int count = tensor.pair.first().count(firstL);
        int firstPartner = second.start(parity);
        int rateParity = (firstL + parity) % 2;
        Band[] mixing = new Band[fed.size()];
        int[] targets = new int[fed.size()];
        for (int side = 0; side < fed.size(); side++) {
            int earlier = side;
            Part other = layout.of(fed.getFirst());
            Part target = layout.of(fed.get(side));
            int[] rateLs = target.degrees();
            int firstRate = target.start(rateParity);
            Matrix.Entries entries = (row, column) -> {
                int l = rateLs[firstRate + row];
                int partner = firstPartner + column / count;
                int secondL = secondLs[partner];
                int n = earlier * other.count(l) + firstRate + row - target.start(l);
                return tensor.get(l, n, firstL, column % count, secondL, partner - second.start(secondL));
            };
            mixing[side] = new Band(target.modesOf(rateParity, layout.maxL), partners * count, layout.height, entries);
            targets[side] = target.rate(firstRate);
        }
        return new Products(firstL, firstPartner, partners, mixing, targets);
    }

    private void add(Vectors work, int width, Part first, Part second, Products[] all) {
        int modes = second.modes;
        for (int mode = 0; mode < modes; mode++) {
            work.rowScaling(work, layout.factors)
                    .size(width, 1)
                    .from(work, second.state(mode), 1)
                    .into(layout.scaled + mode, modes, 0);
        }
        for (Products some : all) {
            int count = first.count(some.l);
            for (int n = 0; n < count; n++) {
                work.rowScaling(work, first.state(first.start(some.l) + n))
                        .size(width, some.partners)
                        .from(work, layout.scaled + some.firstPartner, modes)
                        .into(layout.products + n * layout.width(), 1, count * layout.width());
            }
            for (int side = 0; side < some.mixing.length; side++) {
                some.mixing[side].addProduct(work, layout, width, layout.products, some.targets[side]);
            }
        }
    }

    @Override
    public BatchEvaluator newEvaluator(BatchPlan plan) {
        return new AxialEvaluator(plan, layout, this);
    }
}
