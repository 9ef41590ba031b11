package org.floc.data.series.columns;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

import org.floc.data.Column;
import org.floc.data.Numbers;
import org.floc.data.internal.TableNotes;
import org.floc.data.internal.UnitParser;

/** Brings a quantity into Floc's unit, and warns where the unit is assumed or the values belie it. */
public final class ColumnConversion {
    /** No wastewater is warmer than this in degC, or has more alkalinity in mol/m3. */
    private static final double HOTTEST = 45;
    private static final double MOST_ALKALINE = 40;
    /** A price above this, in a currency such as the euro or the krone, is not that of a kWh. */
    private static final double DEAREST = 15;

    /** Of the values that are no gaps. */
    private record Extremes(double least, double greatest) {
    }

    private ColumnConversion() {
    }

    /**
     * Converts in place, and returns the unit in which the numbers were taken.
     *
     * @param states whether the file is written in a model's states, whose units go without saying
     */
    public static String apply(ColumnPlan plan, double[] values, boolean states, TableNotes report) {
        Column quantity = plan.target();
        String place = plan.heading().place();
        Extremes range = range(values);
        String unit = sourceUnit(plan, range.greatest, states, report);
        HeaderMultiplier.reportUnused(plan, report);
        if (!unit.equals(quantity.unit())) {
            DoubleUnaryOperator converter = UnitParser.converter(unit, quantity.unit()).orElseThrow();
            Arrays.setAll(values, row -> converter.applyAsDouble(values[row]));
            range = range(values);
        }
        if (quantity.equals(Quantities.TEMPERATURE) && range.greatest > HOTTEST) {
            report.warn(place, "it reaches " + Numbers.format(range.greatest) + " °C. If it is in °F or K, say so in"
                    + " the header or the mapping.");
        } else if (quantity.equals(Quantities.ALKALINITY) && range.greatest > MOST_ALKALINE) {
            report.warn(place, "it reaches " + Numbers.format(range.greatest) + " mol/m3. If it is in mg CaCO3/L, say"
                    + " so in the header or the mapping.");
        } else if (range.least < 0 && !quantity.equals(Quantities.TEMPERATURE)
                && !quantity.equals(Quantities.PRICE)) {
            report.warn(place, "it has negative values, down to " + Numbers.format(range.least) + " "
                    + quantity.unit() + ".");
        }
        return unit;
    }

    private static String sourceUnit(ColumnPlan plan, double greatest, boolean states, TableNotes report) {
        Column quantity = plan.target();
        Heading heading = plan.heading();
        if (!plan.mapped() && Quantities.isIon(heading.name())
                && UnitParser.parse(plan.unit()).orElseThrow().substances().isEmpty()) {
            String element = "S_PO4".equals(quantity.name()) ? "P" : "N";
            report.warn(heading.place(), "its mass is taken as that of " + element + ", not of the whole ion. A unit"
                    + " such as \"mg " + element + "/L\" confirms this.");
        }
        boolean currency = Heading.converts(plan.unit(), "money");
        if (quantity.equals(Quantities.PRICE)
                && (currency || plan.unit().isEmpty() && Hints.isMarketPrice(heading.name()))) {
            String unit = currency ? plan.unit() + perEnergy(plan.unit(), greatest) : "money/MWh";
            report.warn(heading.place(), "it does not say for how much energy its prices are, and is taken as " + unit
                    + ". State the unit in the header or the mapping to be sure.");
            return unit;
        }
        if (plan.unit().isEmpty()) {
            if (quantity.equals(Quantities.FLOW) && !states || quantity.equals(Quantities.PRICE)) {
                report.warn(heading.place(), "it has no unit and is taken as " + quantity.unit() + ". State the unit"
                        + " in the header, as in \"" + quantity.header() + "\", or in the mapping.");
            }
            return quantity.unit();
        }
        if (Heading.converts(plan.unit(), quantity.unit())) {
            return plan.unit();
        }
        // Some simulators label every state g/m3, even the alkalinity that they count in moles.
        boolean moles = Quantities.isState(heading.name()) && greatest <= MOST_ALKALINE;
        report.warn(heading.place(), TableNotes.quote(plan.unit())
                + " does not say what the alkalinity is counted as. It"
                + " is taken " + (moles ? "in mol/m3" : "as CaCO3") + "; state mol/m3 or mg CaCO3/L to be sure.");
        return moles ? quantity.unit() : "mg CaCO3/L";
    }

    /** Nobody counts the price of a MWh in cents. */
    private static String perEnergy(String currency, double greatest) {
        boolean cents = UnitParser.converter(currency, "money").orElseThrow().applyAsDouble(1) < 1;
        return greatest > DEAREST && !cents ? "/MWh" : "/kWh";
    }

    private static Extremes range(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
        }
        return new Extremes(least, greatest);
    }
}
