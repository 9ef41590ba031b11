package org.floc.data.series.columns;

import java.util.BitSet;

import org.floc.data.Column;
import org.floc.data.internal.TableNotes;
import org.floc.data.internal.Tally;

/** The values of a column that a laboratory gives only as below or above a limit, and what stands in for them. */
final class Censored {
    private final Tally below = new Tally();
    private final BitSet belowRows = new BitSet();
    private final Tally above = new Tally();
    private final Tally nonDetects = new Tally();
    private final BitSet nonDetectRows = new BitSet();
    private String lastWord = "";
    private boolean lastWasNonDetect;

    void addNumber(int slot, int line, String cell, FlagMeaning sign) {
        if (sign == FlagMeaning.BELOW) {
            below.add(line, cell);
            belowRows.set(slot);
        } else if (sign == FlagMeaning.ABOVE) {
            above.add(line, cell);
        }
    }

    /** Takes any cell without a digit. A logger repeats its word for a gap, which is looked up once. */
    void addWord(int slot, int line, String cell) {
        if (!cell.equals(lastWord)) {
            lastWord = cell;
            lastWasNonDetect = FlagMeaning.isNonDetect(cell);
        }
        if (lastWasNonDetect) {
            nonDetects.add(line, cell);
            nonDetectRows.set(slot);
        }
    }

    boolean hasNonDetects() {
        return nonDetects.any();
    }

    /** For a flow, a temperature or a price, ND means no data and stays a gap. */
    void apply(double[] values, Column target, Heading heading, TableNotes report) {
        if (below.any()) {
            belowRows.stream().forEach(row -> values[row] /= 2);
            report.warn(report.cell(below.line(), heading), below.cases() + " is read as half the limit.");
        }
        if (above.any()) {
            report.warn(report.cell(above.line(), heading), above.cases() + " is read as the limit itself, which is"
                    + " too low.");
        }
        if (nonDetects.any() && (Heading.converts(target.unit(), Quantities.CONCENTRATION)
                || nonDetects.quoted().startsWith("\"<"))) {
            double half = belowRows.stream().mapToDouble(row -> values[row]).filter(Double::isFinite).min().orElse(0);
            nonDetectRows.stream().forEach(row -> values[row] = half);
            report.warn(report.cell(nonDetects.line(), heading), nonDetects.cases() + " is below the limit of"
                    + " detection, and is read as " + (half == 0 ? "0" : "half the lowest limit in the column")
                    + ". Write the limit, as in <0.5, or empty the cell if nothing was measured.");
        }
    }
}
