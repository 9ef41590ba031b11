package org.floc.data.weather;

/**
 * One storm of a given size. Its rain comes on top of the year's mean flow, and carries no load.
 *
 * @param factor the flow while it lasts, as a multiple of the mean flow
 * @param start the hour of the record at which it has reached that flow
 */
public record DesignStorm(double factor, int start, int hours) {
    public static final DesignStorm NONE = new DesignStorm(1, 0, 0);
}
