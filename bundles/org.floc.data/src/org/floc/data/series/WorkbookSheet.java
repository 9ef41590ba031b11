package org.floc.data.series;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.floc.data.InputException;
import org.floc.data.Numbers;

/** One sheet of an XLSX workbook. A formula gives its saved result, and a cell formatted as a date gives ISO text. */
final class WorkbookSheet implements Sheet {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");
    private static final LocalDateTime EPOCH_1904 = LocalDate.of(1904, 1, 1).atStartOfDay();
    private static final double LAST_SERIAL = 2_958_465;

    private final org.dhatim.fastexcel.reader.Sheet sheet;
    private final LocalDateTime epoch;
    private final Map<Integer, Shown> formats = new HashMap<>();

    private enum Shown { NUMBER, DATE, CLOCK }

    private WorkbookSheet(org.dhatim.fastexcel.reader.Sheet sheet, boolean from1904) {
        this.sheet = sheet;
        this.epoch = from1904 ? EPOCH_1904 : TimeCell.SERIAL_EPOCH;
    }

    /** The sheets in their order, hidden ones last. The workbook lies in memory, so there is nothing to close. */
    @SuppressWarnings("resource")
    static List<Sheet> all(byte[] bytes, Report report) {
        return guarded(report, () -> {
            WorkbookSize.check(bytes, report);
            ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes),
                    new ReadingOptions(true, true));
            return book.getSheets().sorted((a, b) -> Boolean.compare(isHidden(a), isHidden(b)))
                    .<Sheet>map(sheet -> new WorkbookSheet(sheet, book.isDate1904())).toList();
        });
    }

    @Override
    public String name() {
        return sheet.getName() == null || sheet.getName().isEmpty() ? "Sheet" : sheet.getName();
    }

    @Override
    public void visit(Report report, Predicate<Row> visitor) {
        Iterator<org.dhatim.fastexcel.reader.Row> rows = guarded(report, () -> sheet.openStream().iterator());
        while (guarded(report, rows::hasNext)) {
            Row row = guarded(report, () -> row(rows.next()));
            Sheet.checkSize(row, report);
            if (row.width() > 0 && !visitor.test(row)) {
                return;
            }
        }
    }

    private static boolean isHidden(org.dhatim.fastexcel.reader.Sheet sheet) {
        return sheet.getVisibility() != SheetVisibility.VISIBLE;
    }

    /** The library reports a damaged workbook by many kinds of exception. */
    private static <T> T guarded(Report report, Callable<T> reading) {
        try {
            return reading.call();
        } catch (InputException e) {
            throw e;
        } catch (Exception e) {
            throw report.refusal("it is a damaged workbook, or a ZIP or OpenDocument file. Save the table as XLSX or"
                    + " CSV.", e);
        }
    }

    private Row row(org.dhatim.fastexcel.reader.Row source) {
        List<String> cells = new ArrayList<>(source.getCellCount());
        BitSet typed = new BitSet();
        for (Cell cell : source) {
            if (cell == null) {
                cells.add("");
            } else if (cell.getValue() instanceof BigDecimal number) {
                typed.set(cells.size());
                cells.add(spell(number.doubleValue(),
                        formats.computeIfAbsent(cell.getDataFormatId(), id -> shown(id, cell.getDataFormatString()))));
            } else {
                String text = cell.getText();
                cells.add(Row.trim(text.substring(0, Math.min(text.length(), Limits.ROW_CHARACTERS))));
            }
        }
        return new Row(source.getRowNum(), cells, typed);
    }

    private String spell(double number, Shown shown) {
        if (shown == Shown.NUMBER || number < 0 || number > LAST_SERIAL) {
            return Numbers.exact(number);
        }
        long seconds = Math.round(number * TimeCell.DAY);
        if (number < 1 || shown == Shown.CLOCK && number < TimeCell.FIRST_SERIAL) {
            return seconds / TimeCell.HOUR + LocalTime.ofSecondOfDay(seconds % TimeCell.HOUR).toString().substring(2);
        }
        LocalDateTime moment = epoch.plusSeconds(seconds);
        return moment.toLocalDate() + (seconds % TimeCell.DAY == 0 ? "" : " " + moment.toLocalTime());
    }

    /** The built-in formats are those of ECMA-376, part 1, section 18.8.30. */
    private static Shown shown(Integer id, String format) {
        if (id != null && (id >= 18 && id <= 21 || id >= 45 && id <= 47)) {
            return Shown.CLOCK;
        }
        if (id != null && (id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 50 && id <= 58)) {
            return Shown.DATE;
        }
        String codes = format == null ? "" : LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (codes.contains("d") || codes.contains("y")) {
            return Shown.DATE;
        }
        return codes.contains("h") || codes.contains("s") ? Shown.CLOCK : Shown.NUMBER;
    }
}
