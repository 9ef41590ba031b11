package org.floc.engine.ode;

/** The error allowed in one step: an absolute part, in g/m³ or per cent of a level, plus a share of the value. */
public record Tolerance(double relative, double absolute) {
    /** A tolerance under which concentrations below 0.02 g/m³ count as that much. */
    public static Tolerance of(double relative) {
        return new Tolerance(relative, 0.02 * relative);
    }

    public double allowed(double value) {
        return absolute + relative * Math.abs(value);
    }
}
