package org.floc.data.series.calendar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.data.internal.FileLimits;
import org.floc.data.internal.TableNotes;
import org.floc.data.internal.Tally;
import org.floc.data.internal.Words;
import org.floc.data.series.cells.NumberCell;
import org.floc.data.series.cells.Row;
import org.floc.data.series.cells.TextSheet;
import org.floc.data.series.columns.FlagMeaning;
import org.floc.data.series.columns.Flags;
import org.floc.data.series.columns.FoundTable;
import org.floc.data.series.columns.Heading;
import org.floc.data.series.columns.Meaning;
import org.floc.data.series.columns.ModelicaTable;
import org.floc.data.series.columns.NumberColumn;
import org.floc.data.series.columns.Roles;
import org.floc.data.series.columns.TimeColumns;
import org.floc.data.series.columns.Tracks;
import org.floc.data.series.columns.UnnamedPlaces;

/** One pass through a table that deals each row's cells out to their columns, and sets aside rows that are no data. */
public final class DataRows {
    private static final Pattern COMMENT = Pattern.compile("(?:#(?![A-Z/]+[!?]?$|#+$|DIV)|//|%|```).*", Pattern.DOTALL);
    private static final Pattern SUMMARY = Pattern.compile("(?:grand|sub|monthly|daily|annual)?(?:totals?|sum|mean"
            + "|average|avg|median|count|min(?:imum)?|max(?:imum)?)|std?dev|(?:permit)?limit|summe|gesamt"
            + "|mittel(?:wert)?|totaal|gemiddelde?|moyenne|suma|razem|srednia|(?:平均|最大|最小)[值値]?|合[计計]");

    private final FoundTable table;
    private final TableNotes report;
    private final Roles roles;
    private final Tracks tracks;
    private final Slots slots;
    private final CarriedTime carried;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Heading> spareValues;
    private final Optional<Heading> limits;
    private final List<UnnamedPlaces> unnamedPlaces;
    /** Whether nothing stands beside the values that could change them. */
    private final boolean plain;
    private final BitSet hasValues = new BitSet();
    private final Tally skipped = new Tally();
    private final Tally beside = new Tally();
    /** The first of the rows of text that end the table, unless more data follows. */
    private Row footer;

    /** One of the tables that stand side by side: its values, and how far right of the first its time stands. */
    private record Block(int shift, int from, int to) {
    }

    public DataRows(FoundTable table, Roles roles, Tracks tracks, TimeAxis time) {
        this.table = table;
        this.report = table.report();
        this.roles = roles;
        this.tracks = tracks;
        this.slots = new Slots(time, table.time(), tracks.isKeyed() || !roles.furtherTables().isEmpty());
        this.carried = new CarriedTime(table.time(), tracks.isKeyed());
        this.spareValues = roles.with(Meaning.VALUE).stream().filter(each -> !roles.values().contains(each)
                && tracks.isKeyed()).toList();
        this.limits = roles.with(Meaning.LIMIT).stream().findFirst();
        this.unnamedPlaces = roles.possiblePlaces().stream().map(UnnamedPlaces::new).toList();
        this.plain = spareValues.isEmpty() && limits.isEmpty() && roles.flags().isEmpty()
                && roles.with(Meaning.UNIT).isEmpty();
        int shift = 0;
        int from = 0;
        for (Heading start : roles.furtherTables()) {
            int to = (int) roles.values().stream().filter(heading -> heading.index() < start.index()).count();
            blocks.add(new Block(shift, from, to));
            shift = start.index() - table.time().main().index();
            from = to;
        }
        blocks.add(new Block(shift, from, roles.values().size()));
    }

    public void read() {
        int firstLine = table.shape().data().getFirst().line();
        table.sheet().visit(report, row -> row.line() < firstLine || take(row));
        if (slots.size() == 0) {
            throw noTime(table.shape().data().getFirst());
        }
        if (skipped.any()) {
            report.warn(report.line(skipped.line()), "the row " + skipped.cases() + " is not data and is skipped.");
        }
        if (beside.any()) {
            report.warn(report.line(beside.line()), beside.cases() + " stands beside the table and is skipped.");
        }
        roles.flags().forEach(flags -> flags.settle(report));
    }

    /** The line of each row of data; to be asked once. */
    public double[] lines() {
        return slots.lines();
    }

    public List<UnnamedPlaces> unnamedPlaces() {
        return unnamedPlaces;
    }

    public BitSet hasValues() {
        return hasValues;
    }

    /** Tells whether the table goes on. */
    private boolean take(Row written) {
        Row row = carried.complete(written);
        if (table.shape().repeats(written) || (tracks.isKeyed() || carried.wasCarried()) && isNoData(written)) {
            return setAside(written);
        }
        Tracks.Group group = tracks.of(row);
        if (group.ignored()) {
            carried.accept(row);
            return true;
        }
        boolean timed = false;
        for (Block block : blocks) {
            timed |= take(row, block, group.columns().subList(block.from, block.to));
        }
        if (!timed) {
            return setAside(written);
        }
        if (footer != null) {
            throw interruption();
        }
        carried.accept(row);
        for (UnnamedPlaces places : unnamedPlaces) {
            places.take(row, group.columns());
        }
        checkSize(row);
        checkWidth(row);
        return true;
    }

    private boolean take(Row row, Block block, List<NumberColumn> columns) {
        Row timed = block.shift == 0 ? row : row.from(block.shift);
        int slot = slots.of(timed, carried.wasCarried(), at -> !columns.isEmpty() && columns.getFirst().has(at));
        if (slot < 0) {
            if (blocks.size() > 1 && !isNoData(row) && columns.stream().anyMatch(column -> holdsValue(row, column))) {
                throw noTime(timed, table.shape().headings().get(table.time().main().index() + block.shift));
            }
            return false;
        }
        boolean any = false;
        for (NumberColumn column : columns) {
            any |= put(row, column, slot);
        }
        if (any) {
            hasValues.set(slot);
            if (table.sheet() instanceof TextSheet && row.cells().size() < table.shape().headings().size()) {
                columns.stream().filter(column -> column.heading().index() >= row.cells().size())
                        .forEach(column -> column.cutOff(row));
            }
        }
        return true;
    }

    /** Writes what the flags, the limit and the unit beside a value say into it, as a laboratory would. */
    private boolean put(Row row, NumberColumn column, int slot) {
        String cell = row.cell(column.heading().index());
        if (plain) {
            return column.put(slot, row, cell);
        }
        for (Heading spare : spareValues) {
            cell = NumberCell.hasDigit(cell) || !NumberCell.hasDigit(row.cell(spare.index())) ? cell
                    : row.cell(spare.index());
        }
        FlagMeaning worst = FlagMeaning.GOOD;
        for (Flags flags : roles.flags()) {
            FlagMeaning verdict = flags.judge(row, column, slot);
            worst = verdict.compareTo(worst) > 0 ? verdict : worst;
        }
        if (worst == FlagMeaning.BAD) {
            column.reject(slot, row.line());
            return false;
        }
        if (worst == FlagMeaning.BELOW && !cell.startsWith("<") || worst == FlagMeaning.ABOVE
                && !cell.startsWith(">")) {
            cell = (worst == FlagMeaning.BELOW ? "<" : ">") + cell;
        }
        if (limits.isPresent() && FlagMeaning.isNonDetect(cell)
                && NumberCell.hasDigit(row.cell(limits.get().index()))) {
            cell = "<" + row.cell(limits.get().index());
        }
        column.inUnit(slot, tracks.unit(row, column.heading()));
        return column.put(slot, row, cell);
    }

    private void checkWidth(Row row) {
        int width = table.shape().headings().size();
        // Between spaces an empty cell leaves no trace, so nothing tells which one is missing.
        boolean spaced = table.sheet() instanceof TextSheet text && text.separator() == TextSheet.Separator.SPACES;
        if (row.width() > width && table.sheet() instanceof TextSheet || row.width() < width && spaced) {
            throw report.refusal(report.line(row.line()) + ", column " + row.width(), "the line has "
                    + TableNotes.count(row.width(), "cell") + ", but the table has " + TableNotes.count(width, "column")
                    + (spaced ? ". Write NaN for a gap, and put quotation marks around text with spaces."
                            : ". A decimal comma or a separator may have split a cell: mend the line, or give every"
                                    + " column a header."));
        }
        if (row.width() > width) {
            beside.add(row.line(), row.cell(row.width() - 1));
        }
    }

    /** Whether a row must not be taken for a tag, or be given the time of the row above. */
    private boolean isNoData(Row row) {
        String when = table.time().text(row);
        if (NumberCell.hasDigit(when)) {
            return row.cell(0).startsWith("#") || row.cell(0).startsWith("//");
        }
        return !when.isEmpty() && table.time().kind() != TimeColumns.Kind.PARTS || isSummary(row)
                || row.filled().size() == 1;
    }

    private boolean isSummary(Row row) {
        return Stream.of(table.time().text(row), row.filled().getFirst())
                .anyMatch(cell -> SUMMARY.matcher(Words.key(cell)).matches());
    }

    private boolean setAside(Row row) {
        if (ModelicaTable.isDeclaredBy(row)) {
            report.warn(report.line(row.line()), "a further table starts here, and only the first is read. Put each"
                    + " in a file of its own.");
            return false;
        }
        if (table.shape().repeats(row) || COMMENT.matcher(row.filled().getFirst()).matches()) {
            return true;
        }
        if (!isSummary(row)) {
            String when = table.time().text(row);
            if (!when.isEmpty() && Character.isDigit(when.charAt(0)) || roles.values().stream()
                    .anyMatch(heading -> NumberCell.parse(row.cell(heading.index())) != null)) {
                throw noTime(row);
            }
            footer = footer == null ? row : footer;
        }
        skipped.add(row.line(), String.join(" ", row.filled()));
        return true;
    }

    private static boolean holdsValue(Row row, NumberColumn column) {
        return NumberCell.parse(row.cell(column.heading().index())) != null;
    }

    /** Text between the rows of data may change what those below it mean. */
    private InputException interruption() {
        String cause = TableNotes.quote(String.join(" ", footer.filled())) + " is not a time, and ";
        boolean header = footer.filled().size() > 1 && footer.filled().stream().anyMatch(cell -> table.shape()
                .headings().stream().anyMatch(heading -> heading.text().equalsIgnoreCase(cell)));
        return report.refusal(report.cell(footer.line(), table.time().main()), cause + (header
                ? "seems to head a table with other columns. Put the rows below it in a file of their own, or give them"
                        + " the columns and units of those above."
                : "the rows below it may be of another place or tag. If so, put them in a file of their own, or add a"
                        + " column \"Location\". If it is only a remark, start it with #."));
    }

    private InputException noTime(Row row) {
        return noTime(row, table.time().main());
    }

    private InputException noTime(Row row, Heading column) {
        String when = table.time().text(row);
        String place = report.cell(row.line(), column);
        if (when.isEmpty()) {
            return report.refusal(place, "the time is missing. Write it as in the other rows, or remove the row.");
        }
        if (table.shape().rows().stream().noneMatch(table.time()::isReadable)) {
            return report.refusal(place, TableNotes.quote(when)
                    + " is not a time in any spelling that Floc knows. Write"
                    + " the times like 2024-01-31 14:30, or choose another time column in the mapping.");
        }
        return report.refusal(place, TableNotes.quote(when) + " is not a time like those of the other rows. Write it in"
                + " the same way as they are, or remove the row.");
    }

    private void checkSize(Row row) {
        if (slots.size() > FileLimits.ROWS || (long) slots.size() * (tracks.held() + 1) > FileLimits.CELLS) {
            throw report.refusal(report.line(row.line()), "the table is over the limit of " + (slots.size()
                    > FileLimits.ROWS ? FileLimits.ROWS + " times" : FileLimits.CELLS + " cells")
                            + ". Shorten the period, or"
                    + " ignore columns or tags in the mapping.");
        }
    }
}
