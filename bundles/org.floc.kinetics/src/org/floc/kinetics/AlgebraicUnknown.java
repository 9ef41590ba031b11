package org.floc.kinetics;

/**
 * A number that has no rate of change but follows at once from the water, such as the concentration of hydrogen ions.
 *
 * @param equation what is zero at its value
 * @param place the file and the line, for messages
 */
public record AlgebraicUnknown(String name, Formula equation, Formula low, Formula high, String place) {
}
