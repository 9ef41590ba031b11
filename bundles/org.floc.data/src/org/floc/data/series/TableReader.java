package org.floc.data.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.Heap;
import org.floc.data.InputException;
import org.floc.data.Table;
import org.floc.data.Units;
import org.floc.data.internal.FileLimits;
import org.floc.data.internal.TableNotes;
import org.floc.data.series.cells.CellSheet;
import org.floc.data.series.cells.DataFile;
import org.floc.data.series.cells.Head;
import org.floc.data.series.cells.NumberCell;
import org.floc.data.series.cells.Row;
import org.floc.data.series.cells.TextSheet;
import org.floc.data.series.columns.Heading;

/** Reads named columns of words and numbers from a text file or a workbook whose rows are not a time series. */
public final class TableReader {
    private TableReader() {
    }

    /**
     * The rows under the first header that has the required columns, whatever their case and order.
     *
     * @param wanted a column with a unit holds numbers, which are converted to it; any other holds text. The only
     *     mark in a number is its decimal mark
     * @param required so many of the first wanted columns must be there. The others are empty text if they are not
     * @throws InputException if there is no such header, or a cell that should hold a number does not
     */
    public static Table read(Path file, List<Column> wanted, int required) {
        return Heap.reading(file, () -> find(file, wanted, required));
    }

    private static Table find(Path file, List<Column> wanted, int required) {
        for (CellSheet sheet : DataFile.open(file, "").sheets().stream().flatMap(TableReader::readings).toList()) {
            TableNotes report = new TableNotes(file.toString(), sheet.name());
            Optional<Row> header = Head.tentative(sheet, report).stream().filter(row -> wanted.stream()
                    .limit(required).allMatch(column -> heading(row, column).isPresent())).findFirst();
            if (header.isPresent()) {
                return new Table(wanted, rows(sheet, header.get(), wanted, report));
            }
        }
        throw new TableNotes(file.toString(), "").refusal("it has no header with the columns "
                + TableNotes.quote(wanted.stream().limit(required).map(Column::name).toList()) + ". Add one.");
    }

    /** Rows of words do not show their separator, so each is tried. */
    private static Stream<CellSheet> readings(CellSheet sheet) {
        return sheet instanceof TextSheet text ? Arrays.stream(TextSheet.Separator.values()).map(text::with)
                : Stream.of(sheet);
    }

    private static Optional<Heading> heading(Row header, Column column) {
        return IntStream.range(0, header.width()).mapToObj(index -> Heading.of(index, header.cell(index), ""))
                .filter(heading -> heading.name().equalsIgnoreCase(column.name())).findFirst();
    }

    private static List<List<Object>> rows(CellSheet sheet, Row header, List<Column> wanted, TableNotes report) {
        List<Optional<Heading>> headings = wanted.stream().map(column -> heading(header, column)).toList();
        List<List<Object>> rows = new ArrayList<>();
        sheet.visit(report, row -> {
            if (row.line() > header.line() && !row.cell(0).startsWith("#") && !row.filled().equals(header.filled())) {
                if (rows.size() == FileLimits.TABLE_ROWS) {
                    throw report.refusal(report.line(row.line()), "the table is over the limit of "
                            + FileLimits.TABLE_ROWS
                            + " rows. Check that it is the right file, or shorten it.");
                }
                if (row.width() > header.width()) {
                    throw report.refusal(report.line(row.line()), "there are more cells than headers. Write numbers "
                            + "with a decimal point, and put text that holds the separator in quotation marks.");
                }
                rows.add(IntStream.range(0, wanted.size()).mapToObj(k -> headings.get(k)
                        .map(heading -> cell(row, heading, wanted.get(k).unit(), report)).orElse("")).toList());
            }
            return true;
        });
        return rows;
    }

    private static Object cell(Row row, Heading heading, String unit, TableNotes report) {
        String text = row.cell(heading.index());
        if (unit.isEmpty()) {
            return text;
        }
        String place = report.cell(row.line(), heading);
        NumberCell number = NumberCell.parse(text);
        if (number == null) {
            throw report.refusal(place, TableNotes.quote(text) + " is not a number. Write one such as 2.5.");
        }
        String stated = heading.unit().isEmpty() ? unit : heading.unit();
        if (!Heading.converts(stated, unit)) {
            throw report.refusal(place, "its unit cannot be converted to " + unit + ". Correct the header.");
        }
        return Units.convert(number.value(), stated, unit);
    }
}
