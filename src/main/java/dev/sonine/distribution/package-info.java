/**
 * Distributions of velocity as Hermite expansions. In a frame of velocity V and thermal speed s, with {@code ξ = (v -
 * V)/s}, a distribution is {@code f(v) = s⁻³ exp(-|ξ|²) Σ c_ijk h_i(ξ₁) h_j(ξ₂) h_k(ξ₃)}, where the h are orthonormal
 * for {@code exp(-x²)}. Every temperature is a squared velocity, {@code kT/m}.
 */
package dev.sonine.distribution;
