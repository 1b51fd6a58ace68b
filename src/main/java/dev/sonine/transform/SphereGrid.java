package dev.sonine.transform;

import dev.sonine.simd.Regions;

/**
 * The nodes on a sphere at which functions are multiplied, and where {@link SphereTransform} keeps each stage.
 *
 * <p>The inputs are numbered j and the outputs J. Each has the parity of its number and harmonics only up to that
 * number. Because of the parity half the latitudes serve. They are Gauss–Legendre nodes, cut into blocks of rings; a
 * ring is uniform, and its nodes come in quads {@code φ, π + φ, -φ, π - φ}.
 */
public final class SphereGrid {
    /** Each block repeats the radial work, about 5 % of the whole, so more tasks than this gives would cost speed. */
    private static final int RINGS_PER_BLOCK = 26;

    /** From here on two blocks are faster than one even on one thread, since the smaller stays in the cache. */
    private static final int SPLIT_FROM_RINGS = 20;

    /** The harmonics go through the latitude transforms in bands of μ whose outputs fill about this many vectors. */
    private static final int BAND_VECTORS = 4096;

    final int maxL;
    final int latitudes;
    final int halfLatitudes;
    private final int productDegree;
    private final boolean oneDegreeShort;
    private final int blocks;
    private final int bandWidth;
    private final int quadrantNodes;
    private final int inputs;
    private final int evenOutputs;
    private final int oddOutputs;

    // The stages, in the order of their use, each with its strides.
    private final int harmonicInput;
    final int harmonicInputRow;
    private final int harmonicInputStride;
    private final int ringInput;
    final int ringInputStride;
    private final int nodeValues;
    final int nodeValuesStride;
    private final int nodeProducts;
    final int outputRow;
    final int nodeProductsStride;
    private final int ringOutput;
    final int ringOutputModeStride;
    private final int harmonicOutput;
    final int harmonicOutputLStride;

    /**
     * @param maxL the highest j, and the highest harmonic to integrate against
     * @param productDegree the highest J
     * @param extraPair whether an even and an odd function follow the numbered inputs, and the numbered outputs
     * @param spheres how many vectors of spheres there are, so that the blocks can make an even number of tasks
     */
    public SphereGrid(int maxL, int productDegree, boolean extraPair, int spheres, int panelWidth, Regions regions) {
        this.maxL = maxL;
        this.productDegree = productDegree;
        int extras = extraPair ? 1 : 0;
        inputs = maxL + 1 + 2 * extras;
        evenOutputs = productDegree / 2 + 1 + extras;
        oddOutputs = (productDegree + 1) / 2 + extras;
        oneDegreeShort = productDegree == 2 * maxL && maxL % 4 == 0;
        int exactDegree = productDegree + maxL - (oneDegreeShort ? 1 : 0);
        latitudes = exactDegree / 2 + 1;
        halfLatitudes = (latitudes + 1) / 2;
        quadrantNodes = exactDegree / 4 + 1;
        int fewest = Math.max(Math.ceilDiv(halfLatitudes, RINGS_PER_BLOCK), halfLatitudes < SPLIT_FROM_RINGS ? 1 : 2);
        blocks = fewest * spheres > 3 && fewest * spheres % 2 == 1 ? fewest + 1 : fewest;
        int rings = Math.ceilDiv(halfLatitudes, blocks);

        int fitting = BAND_VECTORS / ((maxL + 1) * evenOutputs);
        bandWidth = Math.min(2 * maxL + 1, Math.max(1, fitting / panelWidth) * panelWidth);

        harmonicInputRow = (inputs + 1) / 2;
        harmonicInputStride = Regions.stride((maxL + 1) * harmonicInputRow);
        harmonicInput = regions.reserve(bandWidth * harmonicInputStride);
        ringInputStride = Regions.stride((2 * maxL + 2) * inputs);
        ringInput = regions.reserve(rings * ringInputStride);
        nodeValuesStride = Regions.stride(4 * inputs);
        outputRow = evenOutputs + oddOutputs;
        nodeProductsStride = Math.max(nodeValuesStride, Regions.stride(4 * outputRow));
        // A node's products overwrite the values of the nodes before it, which keeps a ring in a smaller cache.
        nodeProducts = regions.reserve(quadrantNodes * nodeProductsStride + nodeValuesStride);
        nodeValues = regions.size() - quadrantNodes * nodeValuesStride;
        ringOutputModeStride = Regions.stride(rings * outputRow);
        ringOutput = regions.reserve((2 * maxL + 2) * ringOutputModeStride);
        harmonicOutputLStride = Regions.stride(evenOutputs * harmonicOutputStride());
        harmonicOutput = regions.reserve((maxL + 1) * harmonicOutputLStride);
    }

    public long tableBytes() {
        return (long) Double.BYTES * (maxL + 2) * (halfLatitudes * (maxL + 2L) + 4L * quadrantNodes);
    }

    public int productDegree() {
        return productDegree;
    }

    /**
     * If so, the caller adds the {@link SphereAliasing}. It is done where it saves both a ring and four nodes on each.
     */
    public boolean isOneDegreeShort() {
        return oneDegreeShort;
    }

    public int blocks() {
        return blocks;
    }

    public int bands() {
        return Math.ceilDiv(2 * maxL + 1, bandWidth);
    }

    public int firstMu(int band) {
        return band * bandWidth;
    }

    /** The lowest l that has a harmonic in the band. */
    public int firstL(int band) {
        return (firstMu(band) + 1) / 2;
    }

    /** How many harmonics of one l are in the band. */
    public int harmonics(int band, int l) {
        return Math.min(bandWidth, 2 * l + 1 - firstMu(band));
    }

    public int rings(int block) {
        return firstRing(block + 1) - firstRing(block);
    }

    public int quadrantNodes() {
        return quadrantNodes;
    }

    public int inputs() {
        return inputs;
    }

    public int outputs(int parity) {
        return parity == 0 ? evenOutputs : oddOutputs;
    }

    /** How many outputs have the harmonic l. */
    public int outputsFrom(int l) {
        return outputs(l % 2) - l / 2;
    }

    /** Where the caller puts the band's first harmonic (l, μ) of the inputs l, l + 2, …, side by side. */
    public int harmonicInput(int l) {
        return harmonicInput + l * harmonicInputRow + l / 2;
    }

    /** From μ to μ + 1. */
    public int harmonicInputStride() {
        return harmonicInputStride;
    }

    /** Where a quad for each input stands: its four symmetry classes, which a Hadamard transform turns into values. */
    public int nodeValues(int node) {
        return nodeValues + node * nodeValuesStride;
    }

    /** Where the caller puts class 0 of the outputs of one parity, side by side. */
    public int nodeProducts(int node, int parity) {
        return nodeProducts + node * nodeProductsStride + parity * evenOutputs;
    }

    public int classStride() {
        return outputRow;
    }

    /** Where the band's harmonics (l, μ) of output l stand, side by side. */
    public int harmonicOutput(int l) {
        return harmonicOutput + l * harmonicOutputLStride + l / 2 * harmonicOutputStride();
    }

    /** From output J to J + 2. */
    public int harmonicOutputStride() {
        return bandWidth;
    }

    int firstRing(int block) {
        return block * halfLatitudes / blocks;
    }

    /** A Fourier mode on a ring is numbered 2m for the cosine and 2m + 1 for the sine. */
    int ringInput(int ring, int mode) {
        return ringInput + ring * ringInputStride + mode * inputs;
    }

    int ringOutput(int ring, int mode) {
        return ringOutput + mode * ringOutputModeStride + ring * outputRow;
    }
}
