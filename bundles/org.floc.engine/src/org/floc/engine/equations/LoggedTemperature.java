package org.floc.engine.equations;

import org.floc.engine.influent.TemperatureLog;

/** The parameter to which a run writes the logged temperature of a vessel. Until then, it holds the log's mean. */
public record LoggedTemperature(String vessel, TemperatureLog log, int slot) {
}
