package org.floc.engine.equations;

import java.util.Map;

import org.floc.kinetics.symbolic.Excerpt;

/**
 * The equations of a {@link Part} for one setting of its switches, less all that is then switched off.
 *
 * @param slopes has the time, the states that it reads or moves and the accounts that it adds to, with a slope for each
 * @param isClosed whether the part has nothing to do with the rest of the plant
 */
public record Mode(Excerpt slopes, Map<Readout, Excerpt> readings, boolean isClosed) {
}
