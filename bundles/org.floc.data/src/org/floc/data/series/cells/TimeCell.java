package org.floc.data.series.cells;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date, a clock time or both. A period, such as a tariff's hour, gives its start.
 *
 * @param date null for a clock time alone
 * @param seconds since midnight
 * @param offset seconds ahead of UTC, or NaN if the cell does not say
 */
public record TimeCell(DateCell date, double seconds, double offset) {
    public static final int HOUR = 3600;
    public static final int DAY = 24 * HOUR;
    static final LocalDateTime SERIAL_EPOCH = LocalDate.of(1899, 12, 30).atStartOfDay();
    /** Spreadsheet serial numbers are recognised from 1970 to 2099. */
    static final double FIRST_SERIAL = 25_569;

    private static final double LAST_SERIAL = 73_050;
    private static final int LONGEST = 100;
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,5}):(\\d\\d)(?::(\\d\\d(?:[.,]\\d{1,9})?))?(?!\\d)"
            + "(?: ?([AaPp])\\.?[Mm]\\.?)?( ?(?:Z|UTC|GMT))?(?: ?([+-])(\\d\\d?)(?::?(\\d\\d))?(?![\\d./-]))?");
    private static final Pattern ZONE_NAME = Pattern.compile("^\\(?[A-Z]{1,3}T\\b\\)?|^(?:Uhr|h)$|^\\[[\\w/]+\\]$");
    private static final Pattern PERIOD = Pattern.compile(" [-–] |[–~～〜]");
    /** East Asian clock times, and how they are written elsewhere. */
    private static final List<Map.Entry<Pattern, String>> EAST_ASIAN = List.of(
            Map.entry(Pattern.compile("(?<!\\d)(\\d)(?=[分분秒초])"), "0$1"),
            Map.entry(Pattern.compile("(\\d\\d?) ?[時时点시] ?(\\d\\d)[分분] ?(\\d\\d)[秒초]"), " $1:$2:$3"),
            Map.entry(Pattern.compile("(\\d\\d?) ?[時时点시] ?(\\d\\d)[分분]?"), " $1:$2"),
            Map.entry(Pattern.compile("(\\d\\d?) ?[時时点시]"), " $1:00"),
            Map.entry(Pattern.compile("(?:上午|午前|오전) *([\\d:]+)"), " $1 AM"),
            Map.entry(Pattern.compile("(?:下午|午後|오후) *([\\d:]+)"), " $1 PM"));
    private static final Pattern CLOCK_WITHOUT_COLONS = Pattern.compile(
            "(\\d{8})[T _]?(\\d\\d)(\\d\\d)(\\d\\d)?(Z?)|(.{6,} )(\\d\\d?)\\.(\\d\\d)(?:\\.(\\d\\d))?");

    /** Null if the cell is not spelled like a time. A plain number is not. */
    public static TimeCell parse(String cell) {
        return NumberCell.parse(cell) == null ? parse(cell, DateCell::parse) : null;
    }

    /** The reading of the date is left to the caller, who can spare it where rows share their date. */
    public static TimeCell parse(String cell, Function<String, DateCell> dates) {
        if (cell.length() > LONGEST || !NumberCell.hasDigit(cell)) {
            return null;
        }
        TimeCell usual = usual(cell, dates);
        return usual == null ? anySpelling(cell, dates) : usual;
    }

    /** The short way for a date followed by 14:30 or 14:30:00, which is what long files hold. Null for the rest. */
    private static TimeCell usual(String cell, Function<String, DateCell> dates) {
        int start = cell.indexOf(':') - 2;
        int length = cell.length() - start;
        if (start < 2 || length != 5 && (length != 8 || cell.charAt(start + 5) != ':')
                || " T".indexOf(cell.charAt(start - 1)) < 0) {
            return null;
        }
        int seconds = 0;
        for (int at = start; at < cell.length(); at += 3) {
            int tens = cell.charAt(at) - '0';
            int ones = cell.charAt(at + 1) - '0';
            if (tens < 0 || tens > 5 || ones < 0 || ones > 9) {
                return null;
            }
            seconds = seconds * 60 + tens * 10 + ones;
        }
        seconds *= length == 5 ? 60 : 1;
        DateCell date = seconds > DAY ? null : dates.apply(cell.substring(0, start - 1));
        return date == null ? null : new TimeCell(date, seconds, Double.NaN);
    }

    private static TimeCell anySpelling(String cell, Function<String, DateCell> dates) {
        String text = withColons(startOfPeriod(western(cell)));
        int start = text.indexOf(':');
        if (start < 0) {
            DateCell date = dates.apply(text);
            return date == null ? null : new TimeCell(date, 0, Double.NaN);
        }
        while (start > 0 && Character.isDigit(text.charAt(start - 1))) {
            start--;
        }
        Matcher clock = CLOCK.matcher(text).region(start, text.length());
        if (!clock.lookingAt()) {
            return null;
        }
        String dateText = dateAround(text, start, clock.end());
        DateCell date = dateText.isEmpty() ? null : dates.apply(dateText);
        double seconds = seconds(clock);
        boolean valid = dateText.isEmpty() ? seconds >= 0 : date != null && seconds >= 0 && seconds <= DAY;
        // An offset comes with seconds or an ISO "T". Without them, 00:00-01:00 is a period.
        boolean period = "-".equals(clock.group(6)) && clock.group(3) == null && !text.startsWith("T", start - 1);
        return valid ? new TimeCell(date, seconds, period ? Double.NaN : offset(clock)) : null;
    }

    /** A spreadsheet's serial number, or Unix seconds or milliseconds; null for any other number. */
    public static TimeCell ofNumber(double number) {
        if (number >= FIRST_SERIAL && number <= LAST_SERIAL) {
            return since1970(Math.round((number - FIRST_SERIAL) * DAY), Double.NaN);
        }
        double seconds = number > 1e11 ? number / 1000 : number;
        return seconds >= 6e8 && seconds < 4e9 ? since1970(seconds, 0) : null;
    }

    private static TimeCell since1970(double seconds, double offset) {
        return new TimeCell(DateCell.of(LocalDate.ofEpochDay((long) (seconds / DAY))), seconds % DAY, offset);
    }

    private static String western(String cell) {
        String text = cell.replace('\u00A0', ' ').replace('\u202F', ' ');
        if (text.chars().anyMatch(c -> c >= '\u3000')) {
            text = Normalizer.normalize(text, Normalizer.Form.NFKC);
            for (Map.Entry<Pattern, String> spelling : EAST_ASIAN) {
                text = spelling.getKey().matcher(text).replaceAll(spelling.getValue());
            }
        }
        return text.strip();
    }

    private static String startOfPeriod(String text) {
        if (!text.contains(" - ") && text.chars().noneMatch(c -> "–~～〜".indexOf(c) >= 0)) {
            return text;
        }
        String[] ends = PERIOD.split(text, 2);
        return ends[0].contains(":") || !ends[1].contains(":") ? ends[0].strip() : text;
    }

    private static String withColons(String text) {
        if (text.indexOf(':') >= 0) {
            return text;
        }
        Matcher m = CLOCK_WITHOUT_COLONS.matcher(text);
        if (!m.matches()) {
            return text;
        }
        int date = m.group(1) != null ? 1 : 6;
        return m.group(date) + " " + m.group(date + 1) + ":" + m.group(date + 2)
                + (m.group(date + 3) == null ? "" : ":" + m.group(date + 3)) + (date == 1 ? m.group(5) : "");
    }

    /** A zone's name is dropped: summer time is found from the times themselves. */
    private static String dateAround(String text, int clockStart, int clockEnd) {
        int end = clockStart;
        while (end > 0 && " T,_-".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        String before = text.substring(0, end);
        if (clockEnd == text.length()) {
            return before;
        }
        return (before + " " + ZONE_NAME.matcher(text.substring(clockEnd).strip()).replaceFirst("").strip()).strip();
    }

    /** Negative if no clock shows this time. */
    private static double seconds(Matcher clock) {
        int hours = Integer.parseInt(clock.group(1));
        int minutes = Integer.parseInt(clock.group(2));
        double seconds = clock.group(3) == null ? 0 : NumberCell.parse(clock.group(3)).value();
        if (minutes > 59 || seconds >= 61 || clock.group(4) != null && hours > 12) {
            return -1;
        }
        if (clock.group(4) != null) {
            hours = hours % 12 + ("p".equalsIgnoreCase(clock.group(4)) ? 12 : 0);
        }
        return hours * HOUR + minutes * 60 + seconds;
    }

    private static double offset(Matcher clock) {
        if (clock.group(6) == null) {
            return clock.group(5) == null ? Double.NaN : 0;
        }
        int minutes = clock.group(8) == null ? 0 : Integer.parseInt(clock.group(8));
        return ("-".equals(clock.group(6)) ? -1 : 1) * (Integer.parseInt(clock.group(7)) * HOUR + minutes * 60);
    }
}
