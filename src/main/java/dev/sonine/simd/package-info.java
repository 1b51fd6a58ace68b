/**
 * Arrays of SIMD vectors and the few kernels that do all the arithmetic on them. This is the only package that touches
 * the Vector API.
 *
 * <p>The vector code spells out every load and store. A helper method would read better, but C2 stops inlining ordinary
 * methods once a compilation grows large, and a vector that crosses a call is boxed on the heap.
 */
package dev.sonine.simd;
