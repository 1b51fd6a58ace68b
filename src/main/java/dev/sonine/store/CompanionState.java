package dev.sonine.store;

/**
 * Where the run at another order stands, from which the error is estimated.
 *
 * @param failure why it cannot go on, or nothing while it can
 */
public record CompanionState(RunState state, String failure) {}
