package org.floc.engine.equations;

/** What a run reads off the state of a plant, besides its slopes. */
public enum Readout {
    /** What is reported. */
    PROBES,
    /** Each goes off when it is negative. */
    ALARMS,
    /** What each sensor truly sees, and each set point. */
    SIGNALS,
    /** By state, what brings it to where it is held. */
    JUMPS
}
