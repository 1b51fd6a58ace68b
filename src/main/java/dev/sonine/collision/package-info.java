/** The collision operator. Start at {@link dev.sonine.collision.CollisionOperator}. */
package dev.sonine.collision;
