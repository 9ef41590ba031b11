package org.floc.model.meta;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;

import org.floc.data.InputException;
import org.floc.model.Limit;

/** The days of every year from the first to the last, both included. It can run through New Year. */
public record Season(MonthDay first, MonthDay last) {
    private static final DateTimeFormatter SHOWN = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter TYPED = new DateTimeFormatterBuilder().parseCaseInsensitive()
            .appendPattern("[MM-dd][d MMMM][d MMM][MMMM d][MMM d]").toFormatter(Locale.ENGLISH);

    /**
     * The season of a limit; empty if it holds all year.
     *
     * @throws InputException if a day cannot be read, or only one is given
     */
    public static Optional<Season> of(Limit limit) {
        if (Labels.isBlank(limit.getFrom()) && Labels.isBlank(limit.getTo())) {
            return Optional.empty();
        }
        return Optional.of(new Season(day(limit.getFrom()), day(limit.getTo())));
    }

    /** Reads "1 July", "Jul 1" or "07-01", and throws an {@link InputException} for what is no day of the year. */
    public static MonthDay day(String text) {
        if (Labels.isBlank(text)) {
            throw new InputException("a season needs its first and its last day. Give both, or neither.");
        }
        try {
            return MonthDay.parse(text.strip().replaceAll("\\s+", " "), TYPED);
        } catch (DateTimeParseException e) {
            throw new InputException("\"" + text + "\" is no day of the year. Write it as in 31 August.", e);
        }
    }

    public boolean contains(LocalDate date) {
        MonthDay day = MonthDay.from(date);
        boolean begun = !day.isBefore(first);
        boolean unfinished = !day.isAfter(last);
        return first.isAfter(last) ? begun || unfinished : begun && unfinished;
    }

    /** As in "1 Jul to 31 Aug". */
    @Override
    public String toString() {
        return SHOWN.format(first) + " to " + SHOWN.format(last);
    }
}
