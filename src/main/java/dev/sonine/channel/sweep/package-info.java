/** The mesh, the streaming and the mixing of a channel's sweeps, which know nothing of gases. */
package dev.sonine.channel.sweep;
