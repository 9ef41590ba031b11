package org.floc.data.weather;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Hourly flow, strength and temperature of an influent, relative to their means. Joined by straight lines, flow and
 * load have a mean of exactly 1 over the first 52 weeks. The last hour equals the first, so that the record can be
 * repeated. The same arguments give the same record on every machine. Immutable.
 */
public final class WeatherRecord {
    /** Its length: two years of whole weeks. */
    public static final int DAYS = 728;
    /** The last hour. */
    public static final int HOURS = 24 * DAYS;
    private static final int YEAR_HOURS = HOURS / 2;
    private static final double[] SEWAGE_DAY = sewageDay();
    private static final double[] WARMTH_DAY = IntStream.range(0, 24)
            .mapToDouble(hour -> StrictMath.cos(Math.PI * (hour - 16) / 12)).toArray();
    /** How much of a random change is left an hour later. */
    private static final double MEMORY = 0.8;

    private final double[] flow = new double[HOURS + 1];
    private final double[] strength = new double[HOURS + 1];
    private final double[] warming = new double[HOURS + 1];
    private final double[] groundwater = new double[HOURS + 1];
    private final double[] rain;
    private final LocalDate start;
    private final Climate climate;
    private final long seed;
    private final DesignStorm storm;

    /** Hour 0 is the midnight at which the start date begins. */
    public WeatherRecord(Climate climate, LocalDate start, long seed) {
        this(climate, start, seed, DesignStorm.NONE);
    }

    /** The same with a storm, which counts towards no mean. */
    public WeatherRecord(Climate climate, LocalDate start, long seed, DesignStorm storm) {
        this.storm = storm;
        this.start = start;
        this.climate = climate;
        this.seed = seed;
        Seasons seasons = new Seasons(start, climate);
        SplittableRandom random = new SplittableRandom(seed);
        rain = Runoff.hourly(seasons, random.split(), DAYS);
        followCalendar(seasons);
        scatter(flow, climate.sewage().scatter(), random.split());
        scatter(strength, climate.sewage().scatter(), random.split());
        double rainShare = mean(rain) > 0 ? climate.rain().share() : 0;
        scale(rain, rainShare);
        scale(groundwater, climate.infiltration().share());
        scale(flow, 1 - rainShare - climate.infiltration().share());
        for (int hour = 0; hour < HOURS; hour++) {
            double sewage = flow[hour];
            flow[hour] += groundwater[hour] + rain[hour];
            strength[hour] *= sewage / flow[hour];
        }
        double load = meanLoad();
        Arrays.setAll(strength, hour -> strength[hour] / load);
        for (int hour = storm.start(); hour < Math.min(HOURS, storm.start() + storm.hours()); hour++) {
            double more = Math.max(0, storm.factor() - flow[hour]);
            strength[hour] *= flow[hour] / (flow[hour] + more);
            flow[hour] += more;
            rain[hour] += more;
        }
        for (double[] values : List.of(flow, strength, warming, groundwater, rain)) {
            values[HOURS] = values[0];
        }
    }

    public LocalDate start() {
        return start;
    }

    /** This record if the date is one of its days, and otherwise one of the same climate that starts on it. */
    public WeatherRecord covering(LocalDate date) {
        return covers(start, date) ? this : new WeatherRecord(climate, date, seed, storm);
    }

    /** Whether a date is one of the days of a record with that start. */
    public static boolean covers(LocalDate start, LocalDate date) {
        return !date.isBefore(start) && date.isBefore(start.plusDays(DAYS));
    }

    /** The flow as a multiple of the mean flow. */
    public double flow(int hour) {
        return flow[hour];
    }

    /** The part of the {@link #flow} that is rain. */
    public double rain(int hour) {
        return rain[hour];
    }

    /** The part of the {@link #flow} that is groundwater. */
    public double infiltration(int hour) {
        return groundwater[hour];
    }

    /** Concentrations as a multiple of their flow-weighted means. */
    public double strength(int hour) {
        return strength[hour];
    }

    /** Kelvin above the mean temperature. */
    public double warming(int hour) {
        return warming[hour];
    }

    /** A day with a mean of 0: -1 before dawn, a peak late in the morning and a lesser one in the evening. */
    private static double[] sewageDay() {
        double[] day = IntStream.range(0, 24).mapToDouble(hour -> StrictMath.cos(Math.PI * (hour - 15) / 12)
                + 0.55 * StrictMath.cos(Math.PI * (hour - 10) / 6)).toArray();
        double trough = -Arrays.stream(day).min().orElseThrow();
        return Arrays.stream(day).map(value -> value / trough).toArray();
    }

    private void followCalendar(Seasons seasons) {
        Climate.Sewage sewage = seasons.climate().sewage();
        Climate.Temperature temperature = seasons.climate().temperature();
        for (int day = 0; day < DAYS; day++) {
            double activity = seasons.activity(day);
            double summer = seasons.summer(day + 0.5);
            Arrays.fill(groundwater, 24 * day, 24 * (day + 1), seasons.groundwater(day + 0.5));
            for (int clock = 0; clock < 24; clock++) {
                int hour = 24 * day + clock;
                flow[hour] = activity * (1 + sewage.flowSwing() * SEWAGE_DAY[clock]);
                strength[hour] = (1 + sewage.summerLoad() * summer) * (1 + sewage.strengthSwing() * SEWAGE_DAY[clock]);
                warming[hour] = temperature.yearlySwing() * summer + temperature.dailySwing() * WARMTH_DAY[clock];
            }
        }
    }

    /** Multiplies by a first-order autoregressive process about 1, cut off at three standard deviations. */
    private static void scatter(double[] values, double deviation, SplittableRandom random) {
        double widestStep = Math.sqrt(3 * (1 - MEMORY * MEMORY));
        double change = 0;
        for (int hour = 0; hour < HOURS; hour++) {
            change = MEMORY * change + widestStep * (2 * random.nextDouble() - 1);
            values[hour] *= 1 + deviation * Math.clamp(change, -3, 3);
        }
    }

    private static void scale(double[] values, double wantedMean) {
        double factor = wantedMean == 0 ? 0 : wantedMean / mean(values);
        Arrays.setAll(values, hour -> factor * values[hour]);
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (int hour = 0; hour < YEAR_HOURS; hour++) {
            sum += values[hour] + values[hour + 1];
        }
        return sum / (2 * YEAR_HOURS);
    }

    /** The exact mean of the product of two broken lines. */
    private double meanLoad() {
        double sum = 0;
        for (int hour = 0; hour < YEAR_HOURS; hour++) {
            sum += flow[hour] * (2 * strength[hour] + strength[hour + 1])
                    + flow[hour + 1] * (strength[hour] + 2 * strength[hour + 1]);
        }
        return sum / (6 * YEAR_HOURS);
    }
}
