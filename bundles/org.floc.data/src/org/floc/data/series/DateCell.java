package org.floc.data.series;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The three numbers of a date as written. Which of them is the day may depend on the rest of the column.
 *
 * @param orders the readings that the spelling allows
 */
record DateCell(int first, int second, int third, List<Order> orders) {
    /** Marks a date that does not exist. */
    static final long INVALID = Long.MIN_VALUE;

    private static final Pattern NUMERIC =
            Pattern.compile("(\\d{4}|\\d\\d?) ?([-/.]) ?(\\d\\d?) ?\\2 ?(\\d{4}|\\d\\d?)\\.?");
    private static final Pattern YEAR_AND_MONTH = Pattern.compile("(\\d{4})[-/](\\d\\d)");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[., ]+");
    private static final Pattern TOKEN = Pattern.compile("(?i)(\\d+)(?:st|nd|rd|th)?|[\\p{L}\\p{M}]+");
    private static final List<Order> YEAR_FIRST = List.of(Order.YEAR_FIRST);
    /** How each month's name starts in English, German, Dutch, French, Spanish, Italian and Polish. */
    private static final List<Pattern> MONTHS = List.of("jan|ene|gen|sty", "feb|fev|lut", "mar|mrz|mrt|maa",
            "apr|avr|abr|kwi", "may|mai|mei|mag|maj", "jun|juin|giu|cze", "jul|juil|lug|lip", "aug|aou|ago|sie",
            "sep|set|wrz", "oct|okt|ott|paz", "nov|lis", "dec|dez|dic|gru").stream().map(Pattern::compile).toList();

    /** In the order of {@link SeriesMapping#DATE_ORDERS}. */
    enum Order {
        DAY_FIRST, MONTH_FIRST, YEAR_FIRST;

        String label() {
            return SeriesMapping.DATE_ORDERS.get(ordinal());
        }
    }

    /** Null if the text is not spelled like a date. */
    static DateCell parse(String spelled) {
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
        return withMonthName(text);
    }

    static DateCell of(LocalDate date) {
        return new DateCell(date.getYear(), date.getMonthValue(), date.getDayOfMonth(), YEAR_FIRST);
    }

    /** Whether the spelling alone says which number is which, as it does with a leading year or a month's name. */
    boolean isCertain() {
        return YEAR_FIRST.equals(orders);
    }

    /** Days since 1970 in the given order, which a certain date ignores; or {@link #INVALID}. */
    long epochDay(Order order) {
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
        return new DateCell(Integer.parseInt(first), Integer.parseInt(second), Integer.parseInt(third), orders);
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
        return numbers.size() == 2 ? of(numbers.getLast(), month, numbers.getFirst()) : null;
    }

    private static int month(String word) {
        String key = Quantities.key(word);
        for (int month = 0; month < MONTHS.size(); month++) {
            if (MONTHS.get(month).matcher(key).lookingAt()) {
                return month + 1;
            }
        }
        return 0;
    }

    private static DateCell of(String year, int month, String day) {
        return new DateCell(Integer.parseInt(year), month, Integer.parseInt(day), YEAR_FIRST);
    }
}
