/**
 * The micro-kernels that do all the arithmetic of {@code simd.Vectors}, and the operands that fix their shapes. This is
 * the only package that touches the Vector API.
 *
 * <p>The vector code spells out every load and store. A helper method would read better, but C2 stops inlining ordinary
 * methods once a compilation grows large, and a vector that crosses a call is boxed on the heap.
 */
package dev.sonine.simd.kernel;
