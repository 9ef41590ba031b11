package org.floc.data.weather;

/**
 * The habits of a catchment. Shares and swings are fractions, and a swing is measured from the mean.
 *
 * @param warmestDay the day of the year at which all that peaks in summer does so
 */
public record Climate(int warmestDay, Sewage sewage, Holidays holidays, Infiltration infiltration, Rain rain,
        Temperature temperature) {
    /**
     * What households and industry discharge. It carries all of the load.
     *
     * @param flowSwing how far its flow falls at night
     * @param strengthSwing how far its strength falls at night
     * @param summerLoad how far its strength rises in summer
     * @param scatter the standard deviation of the random changes of both, at most 0.3
     */
    public record Sewage(double flowSwing, double strengthSwing, double saturdayDrop, double sundayDrop,
            double summerLoad, double scatter) {
    }

    /** Days on which the flow of sewage changes by a share. They may reach into the next year. */
    public record Holidays(int firstDayOfYear, int days, double change) {
    }

    /** Clean groundwater, as a share of the flow of a year. */
    public record Infiltration(double share, double swing) {
    }

    /** Clean run-off, as a share of the flow of a year; its spells are more frequent in summer by the swing. */
    public record Rain(double share, double spellsAYear, double summerSwing) {
    }

    /** Swings in kelvin. */
    public record Temperature(double yearlySwing, double dailySwing) {
    }
}
