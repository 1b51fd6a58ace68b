package dev.sonine.transform;

import dev.sonine.simd.Regions;

/**
 * The nodes on a sphere at which functions are multiplied, and where {@link SphereTransform} keeps each stage.
 *
 * <p>The inputs are numbered j and the outputs J. Each has the parity of its number and harmonics only up to that number.
 * Because of the parity half the latitudes serve. They are Gauss–Legendre nodes, cut into blocks of rings; a ring is
 * uniform, and its nodes come in quads {@code φ, π + φ, -φ, π - φ}.
 */
public final class SphereGrid {
    /** The rings of one block should stay in the L2 cache, and yet amortise the work that each block repeats. */
    private static final int RINGS_PER_BLOCK = 13;

    final int maxL;
    final int latitudes;
    private final int productDegree;
    private final int extras;
    private final int blocks;
    private final int quadrantNodes;

    private final int harmonicInput;
    private final int ringInput;
    private final int nodeValues;
    private final int nodeProducts;
    private final int ringOutput;
    private final int harmonicOutput;

    /**
     * @param maxL the highest j, and the highest harmonic to integrate against
     * @param productDegree the highest J
     * @param extraPair whether an even and an odd function follow the numbered inputs, and the numbered outputs
     * @param spheres how many vectors of spheres there are, so that the blocks can make an even number of tasks
     */
    public SphereGrid(int maxL, int productDegree, boolean extraPair, int spheres, Regions regions) {
        this.maxL = maxL;
        this.productDegree = productDegree;
        extras = extraPair ? 1 : 0;
        latitudes = (productDegree + maxL) / 2 + 1;
        quadrantNodes = (productDegree + maxL) / 4 + 1;
        int fewest = Math.ceilDiv(halfLatitudes(), RINGS_PER_BLOCK);
        blocks = fewest > 1 && fewest * spheres % 2 == 1 ? fewest + 1 : fewest;
        harmonicInput = regions.reserve((2 * maxL + 1) * harmonicInputStride());
        ringInput = regions.reserve(maxRings() * ringInputStride());
        nodeValues = regions.reserve(quadrantNodes * nodeValuesStride());
        nodeProducts = regions.reserve(4 * classStride());
        ringOutput = regions.reserve((2 * maxL + 2) * ringOutputModeStride());
        harmonicOutput = regions.reserve((maxL + 1) * harmonicOutputLStride());
    }

    public long tableBytes() {
        return (long) Double.BYTES * (maxL + 2) * (halfLatitudes() * (maxL + 2L) + 4L * quadrantNodes);
    }

    public int productDegree() {
        return productDegree;
    }

    public int blocks() {
        return blocks;
    }

    public int rings(int block) {
        return firstRing(block + 1) - firstRing(block);
    }

    public int quadrantNodes() {
        return quadrantNodes;
    }

    public int inputs() {
        return maxL + 1 + 2 * extras;
    }

    public int outputs(int parity) {
        return (productDegree + 2 - parity) / 2 + extras;
    }

    /** How many outputs have the harmonic l. */
    public int outputsFrom(int l) {
        return outputs(l % 2) - l / 2;
    }

    /** Where the caller puts harmonic (l, μ = 0) of the inputs l, l + 2, …, side by side. */
    public int harmonicInput(int l) {
        return harmonicInput + l * harmonicInputRow() + l / 2;
    }

    /** From μ to μ + 1. */
    public int harmonicInputStride() {
        return Regions.stride((maxL + 1) * harmonicInputRow());
    }

    /** Where a quad for each input stands: its four symmetry classes, which a Hadamard transform turns into values. */
    public int nodeValues(int node) {
        return nodeValues + node * nodeValuesStride();
    }

    /** Where the caller puts class 0 of the outputs of one parity, side by side. */
    public int nodeProducts(int node, int parity) {
        return nodeProducts + node * outputRow() + parity * outputs(0);
    }

    public int classStride() {
        return Regions.stride(quadrantNodes * outputRow());
    }

    /** Where the harmonics (l, μ) of output l stand, side by side. */
    public int harmonicOutput(int l) {
        return harmonicOutput + l * harmonicOutputLStride() + l / 2 * harmonicOutputStride();
    }

    /** From output J to J + 2. */
    public int harmonicOutputStride() {
        return 2 * maxL + 1;
    }

    int halfLatitudes() {
        return (latitudes + 1) / 2;
    }

    int firstRing(int block) {
        return block * halfLatitudes() / blocks;
    }

    private int maxRings() {
        return Math.ceilDiv(halfLatitudes(), blocks);
    }

    int harmonicInputRow() {
        return (inputs() + 1) / 2;
    }

    /** A Fourier mode on a ring is numbered 2m for the cosine and 2m + 1 for the sine. */
    int ringInput(int ring, int mode) {
        return ringInput + ring * ringInputStride() + mode * inputs();
    }

    int ringInputStride() {
        return Regions.stride((2 * maxL + 2) * inputs());
    }

    int nodeValuesStride() {
        return Regions.stride(4 * inputs());
    }

    int outputRow() {
        return outputs(0) + outputs(1);
    }

    int ringOutput(int ring, int mode) {
        return ringOutput + mode * ringOutputModeStride() + ring * outputRow();
    }

    int ringOutputModeStride() {
        return Regions.stride(maxRings() * outputRow());
    }

    int harmonicOutputLStride() {
        return Regions.stride(outputs(0) * harmonicOutputStride());
    }
}
