/** Arrays of SIMD vectors and what can be done to them, on the micro-kernels of {@code simd.kernel} or plain loops. */
package dev.sonine.simd;
