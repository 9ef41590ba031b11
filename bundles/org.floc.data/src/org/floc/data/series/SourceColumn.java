package org.floc.data.series;

/**
 * What became of one column of a file.
 *
 * @param source the name by which a {@link SeriesMapping} knows the column
 * @param quantity its name in the series; empty unless the role is {@link Role#QUANTITY} or {@link Role#OTHER}
 * @param sourceUnit the unit in which the file's numbers were taken
 * @param unit its unit in the series
 * @param gapsFilled how many of its values are interpolated
 */
public record SourceColumn(String source, Role role, String quantity, String sourceUnit, String unit, int gapsFilled) {
    /** The part that a column plays in the series. */
    public enum Role {
        /** Gives the time, alone or with others. */
        TIME,
        /** One of Floc's quantities, converted to Floc's unit. */
        QUANTITY,
        /** Numbers kept under their own name and unit. */
        OTHER,
        /** Left out, because it holds text, nothing or row numbers. */
        NO_DATA,
        /** Left out by the mapping. */
        IGNORED
    }

    static SourceColumn without(String source, Role role, String sourceUnit) {
        return new SourceColumn(source, role, "", sourceUnit, "", 0);
    }
}
