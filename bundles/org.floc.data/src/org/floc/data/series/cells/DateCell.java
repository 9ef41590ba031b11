package org.floc.data.series.cells;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.floc.data.internal.Words;
import org.floc.data.series.SeriesMapping;

/**
 * The three numbers of a date as written. Which of them is the day may depend on the rest of the column.
 *
 * @param orders the readings that the spelling allows
 * @param shortMonth whether it is a month with two digits, such as Jan-24, which are taken as its year
 */
public record DateCell(int first, int second, int third, List<Order> orders, boolean shortMonth) {
    /** Marks a date that does not exist. */
    public static final long INVALID = Long.MIN_VALUE;

    private static final Pattern NUMERIC =
            Pattern.compile("(\\d{4}|\\d\\d?) ?([-/.]) ?(\\d\\d?) ?\\2 ?(\\d{4}|\\d\\d?)\\.?");
    private static final Pattern YEAR_AND_MONTH = Pattern.compile("(\\d{4})(?:[-/M]|(?=\\d\\d$))(\\d\\d?)");
    private static final Pattern MONTH_AND_YEAR = Pattern.compile("(\\d\\d?)[-/.]((?:19|20)\\d\\d)");
    /** The year may be one of a Japanese era, or of Taiwan's count. */
    private static final Pattern EAST_ASIAN = Pattern.compile("(令和|平成|民國|[RH]|) ?(\\d{1,4}|元) ?[年년./] ?(\\d\\d?) ?"
            + "(?:[月월]|[./](?=.*\\d))(?: ?(\\d\\d?) ?[日号일]?)?");
    private static final Map<String, Integer> ERAS = Map.of("令和", 2018, "R", 2018, "平成", 1988, "H", 1988, "民國", 1911);
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    /** A day of the week, or another label beside a date in numbers. */
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[., ]+"
            + "|^\\p{L}+(?:[., ]+|-)(?=\\d+[-/.]\\d+[-/.]\\d+$)| ?\\(\\p{L}+\\)$| ?(?:星期|周).$| ?.曜日$");
    private static final Pattern TOKEN = Pattern.compile("(?i)(\\d+)(?:st|nd|rd|th)?|[\\p{L}\\p{M}]+");
    private static final List<Order> YEAR_FIRST = List.of(Order.YEAR_FIRST);
    /** How each month's name starts in English, German, Dutch, French, Spanish, Italian and Polish. */
    private static final List<Pattern> MONTHS = List.of("jan|ene|gen|sty", "feb|fev|lut", "mar|mrz|mrt|maa",
            "apr|avr|abr|kwi", "may|mai|mei|mag|maj", "jun|juin|giu|cze", "jul|juil|lug|lip", "aug|aou|ago|sie",
            "sep|set|wrz", "oct|okt|ott|paz", "nov|lis", "dec|dez|dic|gru").stream().map(Pattern::compile).toList();

    /** In the order of {@link SeriesMapping#DATE_ORDERS}. */
    public enum Order {
        DAY_FIRST, MONTH_FIRST, YEAR_FIRST;

        public String label() {
            return SeriesMapping.DATE_ORDERS.get(ordinal());
        }
    }

    /** Null if the text is not spelled like a date. */
    public static DateCell parse(String spelled) {
        String text = WEEKDAY.matcher(spelled).replaceFirst("");
        Matcher date = NUMERIC.matcher(text);
        if (date.matches()) {
            return numeric(date.group(1), date.group(2), date.group(3), date.group(4));
        }
        if (date.usePattern(COMPACT).matches()) {
            return of(date.group(1), Integer.parseInt(date.group(2)), date.group(3));
        }
        if (date.usePattern(YEAR_AND_MONTH).matches()) {
            return of(date.group(1), Integer.parseInt(date.group(2)), "1");
        }
        if (date.usePattern(MONTH_AND_YEAR).matches()) {
            return of(date.group(2), Integer.parseInt(date.group(1)), "1");
        }
        return date.usePattern(EAST_ASIAN).matches() ? eastAsian(date) : withMonthName(text);
    }

    public static DateCell of(int year, int month, int day) {
        return new DateCell(year, month, day, YEAR_FIRST, false);
    }

    public static DateCell of(LocalDate date) {
        return of(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }

    /** Whether the spelling alone says which number is which, as it does with a leading year or a month's name. */
    public boolean isCertain() {
        return YEAR_FIRST.equals(orders);
    }

    /** Days since 1970 in the given order, which a certain date ignores; or {@link #INVALID}. */
    public long epochDay(Order order) {
        return switch (isCertain() ? Order.YEAR_FIRST : order) {
            case DAY_FIRST -> epochDay(third, second, first);
            case MONTH_FIRST -> epochDay(third, first, second);
            case YEAR_FIRST -> epochDay(first, second, third);
        };
    }

    private static long epochDay(int written, int month, int day) {
        int year = written >= 100 ? written : written + (written < 70 ? 2000 : 1900);
        boolean exists = year >= 1900 && year < 2200 && month >= 1 && month <= 12 && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year));
        return exists ? LocalDate.of(year, month, day).toEpochDay() : INVALID;
    }

    private static DateCell numeric(String first, String separator, String second, String third) {
        if (first.length() == 4) {
            return of(first, Integer.parseInt(second), third);
        }
        if (third.length() == 1) {
            return null;
        }
        List<Order> orders = List.of(Order.DAY_FIRST, Order.MONTH_FIRST);
        if (".".equals(separator)) {
            orders = List.of(Order.DAY_FIRST);
        } else if (first.length() == 2 && second.length() == 2 && third.length() == 2) {
            orders = List.of(Order.values());
        }
        return new DateCell(Integer.parseInt(first), Integer.parseInt(second), Integer.parseInt(third), orders, false);
    }

    private static DateCell eastAsian(Matcher date) {
        int year = "元".equals(date.group(2)) ? 1 : Integer.parseInt(date.group(2));
        if (date.group(1).isEmpty() && year < 100 && !date.group().contains("年")) {
            return null;
        }
        int era = ERAS.getOrDefault(date.group(1), year >= 100 && year < 200 ? ERAS.get("民國") : 0);
        return of(era + year, Integer.parseInt(date.group(3)),
                date.group(4) == null ? 1 : Integer.parseInt(date.group(4)));
    }

    private static DateCell withMonthName(String text) {
        List<String> numbers = new ArrayList<>();
        int month = 0;
        for (Matcher token = TOKEN.matcher(text); token.find();) {
            if (token.group(1) != null && token.group(1).length() <= 4) {
                numbers.add(token.group(1));
            } else if (month == 0 && month(token.group()) > 0) {
                month = month(token.group());
            } else {
                return null;
            }
        }
        if (month == 0 || numbers.isEmpty() || numbers.size() > 2) {
            return null;
        }
        if (numbers.getFirst().length() == 4) {
            return of(numbers.getFirst(), month, numbers.size() == 2 ? numbers.getLast() : "1");
        }
        return numbers.size() == 2 ? of(numbers.getLast(), month, numbers.getFirst())
                : text.matches("\\p{L}{3,9}\\.?[- /'’]+\\d\\d|\\d\\d-\\p{L}{3}")
                        ? new DateCell(Integer.parseInt(numbers.getFirst()), month, 1, YEAR_FIRST, true) : null;
    }

    /** From 1; 0 if the word names none. */
    public static int month(String word) {
        String key = Words.key(word);
        for (int month = 0; month < MONTHS.size(); month++) {
            if (MONTHS.get(month).matcher(key).lookingAt()) {
                return month + 1;
            }
        }
        return 0;
    }

    private static DateCell of(String year, int month, String day) {
        return of(Integer.parseInt(year), month, Integer.parseInt(day));
    }
}
