/** The pipeline of Kitzler and Schöberl. */
package dev.sonine.algorithm.paper;
