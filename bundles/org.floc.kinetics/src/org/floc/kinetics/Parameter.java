package org.floc.kinetics;

/**
 * A number of a kinetic model that a plant can change.
 *
 * @param value at the model's reference temperature
 * @param theta the value is multiplied by exp(theta (T - reference)), with T in °C
 */
public record Parameter(String name, double value, String unit, double theta, String help) {
}
