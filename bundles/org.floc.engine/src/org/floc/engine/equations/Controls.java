package org.floc.engine.equations;

import java.util.List;

/**
 * The instruments and controllers of a plant.
 *
 * @param signals how many {@link Readout#SIGNALS} there are
 * @param gauges the sensors that are not ideal
 * @param loops masters first
 */
public record Controls(int signals, List<Gauge> gauges, List<Loop> loops) {
}
