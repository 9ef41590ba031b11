package org.floc.data.weather;

import java.time.LocalDate;

/** Where the days of a record fall in the week and the year. */
record Seasons(LocalDate start, Climate climate) {
    static final double YEAR = 365.25;
    /** Groundwater is lowest so many days after the warmest day. */
    private static final double GROUNDWATER_LAG = 50;

    /** 1 on the warmest day, and -1 half a year later. */
    double summer(double day) {
        return StrictMath.cos(2 * Math.PI * (start.getDayOfYear() + day - climate.warmestDay()) / YEAR);
    }

    /** Infiltration as a multiple of its mean. */
    double groundwater(double day) {
        return 1 - climate.infiltration().swing() * summer(day - GROUNDWATER_LAG);
    }

    /** The sewage of a day as a multiple of that of a working day. */
    double activity(int day) {
        LocalDate date = start.plusDays(day);
        double drop = switch (date.getDayOfWeek()) {
            case SATURDAY -> climate.sewage().saturdayDrop();
            case SUNDAY -> climate.sewage().sundayDrop();
            default -> 0;
        };
        int since = date.getDayOfYear() - climate.holidays().firstDayOfYear();
        boolean holiday = (since < 0 ? since + date.minusYears(1).lengthOfYear() : since) < climate.holidays().days();
        return (1 - drop) * (holiday ? 1 + climate.holidays().change() : 1);
    }
}
