package org.floc.engine;

/** One figure of a result. The key is what scripts ask for, such as {@code effluent.TN}. */
public record Metric(String key, double value, String unit) {
}
