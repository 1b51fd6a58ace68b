package dev.sonine.relaxation;

/** Where the species of a mixture are expanded. */
public enum Frames {
    /** The common frame where it serves, and otherwise their own. */
    AUTO,
    /** All in one velocity and temperature, which stay as they are. */
    COMMON,
    /** Each in a frame of its own, which follows it in time. */
    OWN
}
