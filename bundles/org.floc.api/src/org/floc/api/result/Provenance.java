package org.floc.api.result;

import java.util.Map;

/**
 * What it takes to repeat a result.
 *
 * @param plantHash of the plant with all overrides applied
 * @param settings all of the solver's, defaults included
 * @param version Floc's
 * @param seconds from the loaded plant to the result
 */
public record Provenance(String plant, String plantHash, String study, String solver, Map<String, String> settings,
        Map<String, String> overrides, long seed, String version, double seconds) {
}
