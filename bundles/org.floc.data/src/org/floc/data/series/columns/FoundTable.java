package org.floc.data.series.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.data.internal.TableNotes;
import org.floc.data.series.FileLayout;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.cells.CellSheet;
import org.floc.data.series.cells.DataFile;
import org.floc.data.series.cells.Head;
import org.floc.data.series.cells.Row;
import org.floc.data.series.cells.TextSheet;

/** The table of a file that is to be read, known from its first rows. */
public record FoundTable(CellSheet sheet, FileLayout layout, TableShape shape, TimeColumns time, TableNotes report) {
    private static final int PREVIEW_DATA_ROWS = 20;

    /** The mapping's sheet, or else the first that holds a series. */
    public static FoundTable in(DataFile file, SeriesMapping mapping) {
        List<FoundTable> tables = new ArrayList<>();
        List<InputException> refusals = new ArrayList<>();
        for (CellSheet sheet : candidates(file, mapping)) {
            try {
                TableNotes report = new TableNotes(file.name(), sheet.name());
                List<Row> head = Head.of(sheet, report);
                CellSheet rows = HoursAcross.of(sheet, head);
                head = rows == sheet ? head : Head.of(rows, report);
                TableShape shape = TableShape.find(head, report);
                tables.add(new FoundTable(rows, layout(file, sheet, head, shape), shape,
                        TimeFinder.find(shape, mapping, report), report));
            } catch (InputException e) {
                refusals.add(e);
            }
            if (tables.size() == 2 && tables.stream().anyMatch(FoundTable::isNamed)) {
                break;
            }
        }
        FoundTable table = tables.stream().filter(FoundTable::isNamed).findFirst()
                .or(() -> tables.stream().findFirst()).orElseThrow(refusals::getFirst);
        table.report.warnings().addAll(0, file.warnings());
        if (tables.size() > 1 || !table.sheet.name().equals(candidates(file, mapping).getFirst().name())) {
            table.report.warn("the workbook has the sheets " + TableNotes.quote(file.sheetNames())
                    + ", and only this one"
                    + " is read. Choose another in the mapping.");
        }
        return table;
    }

    /** The layout of the first sheet, whatever is wrong with its columns. */
    public static FileLayout layout(DataFile file, SeriesMapping mapping) {
        CellSheet sheet = candidates(file, mapping).getFirst();
        TableNotes report = new TableNotes(file.name(), sheet.name());
        List<Row> head = Head.of(sheet, report);
        return layout(file, sheet, head, TableShape.find(head, report));
    }

    /** Notes may hold a few numbers too, but seldom dates or a known header. */
    private boolean isNamed() {
        return time.kind() != TimeColumns.Kind.ELAPSED && shape.data().size() > 1
                || shape.headings().stream().anyMatch(Heading::isKnown);
    }

    private static List<CellSheet> candidates(DataFile file, SeriesMapping mapping) {
        String wanted = mapping.sheet().strip();
        // A text file has no sheets to choose from, so a mapping made for a workbook also fits its CSV export.
        List<CellSheet> sheets = file.sheets().stream().filter(sheet -> wanted.isEmpty() || sheet instanceof TextSheet
                || sheet.name().strip().equalsIgnoreCase(wanted)).toList();
        if (sheets.isEmpty()) {
            throw new TableNotes(file.name(), "").refusal("there is no sheet " + TableNotes.quote(wanted) + ". "
                    + Suggestions.hint(wanted, file.sheetNames()));
        }
        return sheets;
    }

    private static FileLayout layout(DataFile file, CellSheet sheet, List<Row> head, TableShape shape) {
        String encoding = "";
        String separator = "";
        if (sheet instanceof TextSheet text) {
            encoding = text.charset().name();
            separator = text.separator().name().toLowerCase(Locale.ROOT);
        }
        return new FileLayout(file.format(), encoding, separator, sheet.name(), file.sheetNames(),
                shape.header() == null ? 0 : shape.header().line(), shape.units() == null ? 0 : shape.units().line(),
                shape.data().getFirst().line(),
                shape.headings().stream().map(heading -> heading.label(shape.headings())).toList(),
                head.stream().limit(head.size() - shape.data().size() + PREVIEW_DATA_ROWS)
                        .map(row -> new FileLayout.Line(row.line(), row.cells().subList(0, row.width()))).toList());
    }
}
