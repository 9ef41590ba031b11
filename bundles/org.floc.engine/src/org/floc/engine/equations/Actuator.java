package org.floc.engine.equations;

import org.floc.data.Column;
import org.floc.model.meta.Range;

/** A parameter that a controller can move, and the values that it may take. */
public record Actuator(Column column, Range range, int slot) {
}
