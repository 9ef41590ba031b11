package org.floc.data.series.columns;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.floc.data.internal.Words;

/** What the header of a column of times says about them: which moment they mark, and in which zone. */
public final class TimeWords {
    private static final Pattern JOINT = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}]+");
    private static final Pattern START = Pattern.compile("start|begin| from | von | van |anfang|debut|開始|开始");
    private static final Pattern END = Pattern.compile("(?: |hour|interval|period|time|date)end(?:ing|ed|e|time|date)? "
            + "| (?:to|until|he|bis|fin|eind\\w*|tot|deliveryhour|delivery hour) |終了|结束");
    private static final Pattern TAKEN = Pattern.compile("sampl|collect|taken|deliver|probenahme|entnahme|prelev|pobor"
            + "|采样|採水|採取");
    /** What is done with a sample or a record after its time, and durations. */
    private static final Pattern LATER = Pattern.compile(" run ?time|duration|peak|laufzeit|dauer|analy|receiv|report"
            + "|export|print|creat|updat|modif|publi"
            + "|enter"
            + "|approv|prep|logged|eingang|erstellt|ausgabe|freigabe|分析|报告|報告");
    private static final Pattern HOURS = Pattern.compile("hour|time|period|interval|zeit|stunde|uren|heure|godzin"
            + "|[時时]");
    private static final Pattern UTC = Pattern.compile(" (?:UTC|GMT)(?: ?([+-])(\\d\\d?)(?::?(\\d\\d))?)? ");
    private static final Pattern REGION = Pattern.compile("[A-Z][a-z]+/[A-Z][A-Za-z_]+");
    private static final Pattern ZONE_TITLE = Pattern.compile("(?im)(?:time ?zone|zeitzone|times? (?:are )?in).*");
    /** The first that a header names counts, so that EST/EDT has summer time and EST alone has none. */
    private static final List<Map.Entry<String, String>> ZONES = List.of(
            Map.entry("CET CEST MEZ MESZ", "Europe/Berlin"), Map.entry("EET EEST", "Europe/Helsinki"),
            Map.entry("BST", "Europe/London"), Map.entry("WET", "Europe/Lisbon"),
            Map.entry("EPT EDT", "America/New_York"), Map.entry("CPT CDT", "America/Chicago"),
            Map.entry("MPT MDT", "America/Denver"), Map.entry("PPT PDT", "America/Los_Angeles"),
            Map.entry("AEDT", "Australia/Sydney"), Map.entry("EST", "-05:00"), Map.entry("PST", "-08:00"),
            Map.entry("AEST", "+10:00"), Map.entry("JST KST", "+09:00"));

    private TimeWords() {
    }

    /** How well a column serves as the time of its row; higher is better. */
    static int rank(Heading heading) {
        String words = words(heading);
        if (LATER.matcher(words).find()) {
            return -8;
        }
        int rank = marksEnd(heading) ? -4 : START.matcher(words).find() || TAKEN.matcher(words).find() ? 4 : 0;
        return rank - (isUtc(heading) ? 1 : 0);
    }

    public static boolean marksEnd(Heading heading) {
        return END.matcher(words(heading)).find() && !START.matcher(words(heading)).find();
    }

    /** Whether the header tells that its times are another view of the row's own, and so need no remark. */
    static boolean isSecondary(Heading heading) {
        return marksEnd(heading) || isUtc(heading);
    }

    /** Whether a range such as 6 - 8 can be one of hours under this header. */
    static boolean mayNameHours(Heading heading) {
        return heading.text().isEmpty() || heading.namesTime() || TimePart.HOUR.isNamedBy(heading)
                || HOURS.matcher(words(heading)).find() || rank(heading) > 0;
    }

    static boolean isLater(Heading heading) {
        return LATER.matcher(words(heading)).find();
    }

    /** The zone that the headers of the time state, or else a title, or else a column. */
    public static Optional<ZoneId> zone(List<Heading> headings, TableShape shape) {
        Matcher title = ZONE_TITLE.matcher(shape.titles());
        return zone(headings.stream().map(heading -> heading.text() + " " + heading.unit())
                .collect(Collectors.joining(" "))).or(() -> title.find() ? zone(title.group()) : Optional.empty())
                .or(() -> zoneInColumn(shape));
    }

    /** A name such as EST or GMT does not count here, because it may give way to another further down. */
    private static Optional<ZoneId> zoneInColumn(TableShape shape) {
        return shape.headings().stream().filter(heading -> Words.key(heading.name()).matches("timezone|zeitzone|tz")
                && shape.distinct(List.of(heading)) == 1).map(heading -> shape.data().getFirst().cell(heading.index()))
                .filter(cell -> "UTC".equals(cell) || REGION.matcher(cell).matches()).findFirst()
                .flatMap(TimeWords::zone);
    }

    private static Optional<ZoneId> zone(String text) {
        Matcher region = REGION.matcher(text);
        if (region.find() && ZoneId.getAvailableZoneIds().contains(region.group())) {
            return Optional.of(ZoneId.of(region.group()));
        }
        String words = " " + text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\d+:-]+", " ").toUpperCase(Locale.ROOT)
                + " ";
        for (Map.Entry<String, String> zone : ZONES) {
            if (Arrays.stream(zone.getKey().split(" ")).anyMatch(name -> words.contains(" " + name + " "))) {
                return Optional.of(ZoneId.of(zone.getValue()));
            }
        }
        Matcher utc = UTC.matcher(words);
        if (!utc.find()) {
            return Optional.empty();
        }
        int minutes = utc.group(1) == null ? 0
                : 60 * Integer.parseInt(utc.group(2)) + (utc.group(3) == null ? 0 : Integer.parseInt(utc.group(3)));
        return minutes > 14 * 60 ? Optional.empty()
                : Optional.of(ZoneOffset.ofTotalSeconds(("-".equals(utc.group(1)) ? -60 : 60) * minutes));
    }

    private static boolean isUtc(Heading heading) {
        return words(heading).contains("utc") || words(heading).contains("gmt");
    }

    private static String words(Heading heading) {
        return " " + Words.fold(JOINT.matcher(heading.text()).replaceAll(" ")) + " ";
    }
}
