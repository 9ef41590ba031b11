package org.floc.kinetics;

/**
 * A term or an unknown of a kinetic model that results show for each vessel, such as pH.
 *
 * @param unit empty for a pure number
 */
public record ReportedTerm(String name, String unit, String help) {
}
