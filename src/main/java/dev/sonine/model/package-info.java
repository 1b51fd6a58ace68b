/**
 * What collides with what: the {@link dev.sonine.model.Block}s of a state, their {@link dev.sonine.model.Coupling}s,
 * and the matrices {@code K_l} of each law. Start reading at {@link dev.sonine.model.Model}.
 */
package dev.sonine.model;
