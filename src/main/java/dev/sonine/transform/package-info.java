/** Changes of basis: their tables, and how they map onto the kernels. Every transform acts on each lane alike. */
package dev.sonine.transform;
