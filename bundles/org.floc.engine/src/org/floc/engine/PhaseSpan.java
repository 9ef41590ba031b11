package org.floc.engine;

import org.floc.model.PhaseKind;

/** When a batch reactor was in a phase, in days. */
public record PhaseSpan(String reactor, String phase, PhaseKind kind, double start, double end) {
}
