package dev.sonine.algorithm.batch;

/** The tables of every pair in a frame. Those of power laws serve every frame. Immutable. */
public final class FrameRates {
    /**
     * @param beta the power of the variance that scales the rates, which is 0 if they are those of the frame itself
     * @param varianceRatio the variance of the pair's relative velocity, over the temperature of the mixture's frame
     */
    record Pair(double beta, double varianceRatio, PairRates rates) {}

    final double temperature;
    final Pair[] pairs;

    FrameRates(double temperature, Pair[] pairs) {
        this.temperature = temperature;
        this.pairs = pairs;
    }
}
