/** Steady flow of any gas or mixture between two parallel plates. {@link dev.sonine.channel.Channel} solves one. */
package dev.sonine.channel;
