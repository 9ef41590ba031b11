package org.floc.data.series.columns;

import org.floc.data.internal.Words;

/** The parts into which a table may split its time, from coarse to fine, and the headers that name them. */
public enum TimePart {
    YEAR("year yr yyyy jahr jaar annee ano anno rok ar 年 년"),
    MONTH("month monat maand mois mes mese miesiac manad 月 월"),
    /** By ISO 8601, from its Monday. */
    WEEK("week wk woche kw semaine semana tydzien"),
    /** A date, with or without a clock time, or a number that stands for the whole time. It is told by its cells. */
    DATE(""),
    DAY("day dayofmonth dayofyear doy dd tag dag jour dia giorno dzien doba 日 일"),
    /** A clock time or a range of hours. It is told by its cells. */
    CLOCK(""),
    HOUR("hour hr hh he hourending hourend hourbeginning hourstarting deliveryhour oprhr tradinghour stunde uur heure"
            + " hora ora godzina timme 時 时 小时 시"),
    /** The number of a trading period in its day, from 1. */
    PERIOD("settlementperiod sp period periodid tradingperiod tp periodo periode isp pte 時刻コード コマ"),
    MINUTE("minute min minuut minuto minuta 分 분"),
    /** The number of an interval in its hour, from 1. */
    INTERVAL("interval deliveryinterval quarter"),
    /** AM or PM, beside a clock of twelve hours. It is told by its cells. */
    HALF_DAY("");

    /** Of five minutes, on the longest day. */
    static final int MOST_PERIODS = 300;

    private final String words;

    TimePart(String words) {
        this.words = " " + Words.fold(words) + " ";
    }

    boolean isNamedBy(Heading heading) {
        String key = Words.key(heading.name());
        return !key.isEmpty() && words.contains(" " + key + " ")
                && (!Heading.isUnit(heading.unit()) || Heading.converts(heading.unit(), "d"));
    }
}
