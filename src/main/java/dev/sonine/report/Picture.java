package dev.sonine.report;

/**
 * What the report shows of one output time.
 *
 * @param row the output's number, from 0
 * @param spectrum by degree, the norm of the coefficients
 * @param slice f on a square grid in the plane of the first two velocities, in units of the frame's peak
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; only carried from the run to its files.
public record Picture(long row, double time, double[] spectrum, double[] slice) {}
