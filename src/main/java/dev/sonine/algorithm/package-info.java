/** What the algorithms for the collision operator share: plans, tasks and their sums. */
package dev.sonine.algorithm;
