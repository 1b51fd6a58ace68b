/** The collision operator on states that are symmetric about an axis, and the dense algebra of its Jacobians. */
package dev.sonine.algorithm.axial;
