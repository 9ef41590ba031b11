package org.floc.data.series;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/**
 * What became of one column of a file, or of one tag of a long table.
 *
 * @param source the name by which a {@link SeriesMapping} knows the column
 * @param quantity its name in the series; empty unless the role is {@link Role#QUANTITY} or {@link Role#OTHER}
 * @param sourceUnit the unit in which the file's numbers were taken
 * @param unit its unit in the series
 * @param gapsFilled how many of its values are interpolated for a gap in the file
 * @param samples for a tag, its own values, without those that the series gives it at the times of other tags
 */
public record SourceColumn(String source, Role role, String quantity, String sourceUnit, String unit, int gapsFilled,
        Use use, Optional<Samples> samples) {
    /** The number and the range of some values, in the unit of the series. */
    public record Samples(long count, double least, double mean, double most) {
        /** Of those that are numbers. */
        public static Samples of(double[] values) {
            DoubleSummaryStatistics all = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
            return new Samples(all.getCount(), all.getMin(), all.getAverage(), all.getMax());
        }
    }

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

    /** How a column that is not itself in the series has served those that are. */
    public enum Use {
        /** It has not, or it is in the series. */
        NONE,
        /** Says of which place or tag each row of a long table is. */
        TAGS,
        /** Holds the numbers of a long table, which go to a column for each tag. */
        VALUES,
        /** Gives the unit of each row's value. */
        UNITS,
        /** Holds flags, qualifiers or limits of detection. */
        QUALITY
    }

    /** For a column of a wide table. */
    public SourceColumn(String source, Role role, String quantity, String sourceUnit, String unit, int gapsFilled) {
        this(source, role, quantity, sourceUnit, unit, gapsFilled, Use.NONE, Optional.empty());
    }

    static SourceColumn without(String source, Role role, String sourceUnit, Use use) {
        return new SourceColumn(source, role, "", sourceUnit, "", 0, use, Optional.empty());
    }
}
