package org.floc.engine.equations;

import java.util.List;

/**
 * A controller that is switched on, with what it reads and what it moves, each in the order of its links.
 *
 * @param period in days
 * @param probes the index of each measurement among the probes
 */
public record Loop(String controller, double period, List<Integer> probes, List<Actuator> actuators) {
}
