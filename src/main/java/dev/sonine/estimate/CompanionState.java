package dev.sonine.estimate;

import dev.sonine.relaxation.Evolution.Snapshot;

/**
 * Where the run at another order stands, from which the error is estimated.
 *
 * @param failure why it cannot go on, or nothing while it can
 */
public record CompanionState(Snapshot state, String failure) {}
