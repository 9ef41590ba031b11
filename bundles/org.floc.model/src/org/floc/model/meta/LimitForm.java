package org.floc.model.meta;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.floc.data.Numbers;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage;
import org.floc.model.Limit;
import org.floc.model.LimitMeasure;
import org.floc.model.LimitSample;

/**
 * How a limit of the permit is stated.
 *
 * @param percentile the share of the daily or monthly samples that must keep it, in per cent
 */
public record LimitForm(LimitMeasure measure, LimitSample sample, double percentile) {
    /** The concentration, as the flow-weighted mean of the judged period. */
    public static final LimitForm PLAIN = new LimitForm(LimitMeasure.CONCENTRATION, LimitSample.MEAN, 100);

    public static LimitForm of(Limit limit) {
        return limit.getPercentile() == null ? new LimitForm(limit.getMeasure(), limit.getSample(), 100)
                : new LimitForm(limit.getMeasure(),
                        limit.getSample() == LimitSample.MEAN ? LimitSample.DAILY : limit.getSample(),
                        limit.getPercentile());
    }

    /** Reads a {@link #suffix}, whose words may come in any order. Empty if it is none. */
    public static Optional<LimitForm> parse(String suffix) {
        Limit limit = FlocFactory.eINSTANCE.createLimit();
        for (String word : suffix.split("\\.(?!\\d)", -1)) {
            if (LimitMeasure.get(word) != null && limit.getMeasure() == LimitMeasure.CONCENTRATION) {
                limit.setMeasure(LimitMeasure.get(word));
            } else if (LimitSample.get(word) != null && limit.getSample() == LimitSample.MEAN) {
                limit.setSample(LimitSample.get(word));
            } else if (word.matches("p\\d+(\\.\\d+)?") && limit.getPercentile() == null) {
                limit.setPercentile(Double.valueOf(word.substring(1)));
            } else if (!word.isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.of(of(limit));
    }

    /** The attribute of a limit that holds its number. */
    public Attribute bound() {
        return new Attribute(switch (measure) {
            case CONCENTRATION -> FlocPackage.Literals.LIMIT__MAXIMUM;
            case LOAD -> FlocPackage.Literals.LIMIT__LOAD;
            case REMOVAL -> FlocPackage.Literals.LIMIT__REMOVAL;
        });
    }

    /** A new limit of this form. */
    public Limit create(String quantity, double number) {
        Limit limit = FlocFactory.eINSTANCE.createLimit();
        limit.setQuantity(quantity);
        limit.setMeasure(measure);
        limit.setSample(sample);
        limit.setPercentile(percentile == 100 ? null : percentile);
        limit.eSet(bound().feature(), number);
        return limit;
    }

    /** Whether its number is a least value, and not a greatest. */
    public boolean isLeast() {
        return measure == LimitMeasure.REMOVAL;
    }

    /** What follows the quantity in a path: nothing for the plain form, or such as {@code .load.daily.p95}. */
    public String suffix() {
        return (measure == LimitMeasure.CONCENTRATION ? "" : "." + measure)
                + (sample == LimitSample.MEAN ? "" : "." + sample)
                + (percentile == 100 ? "" : ".p" + Numbers.exact(percentile));
    }

    /** The name of a limit, as in "TN", "TN load (worst day)" or "TN (95 % of days, 1 Jul to 31 Aug)". */
    public String label(String quantity, Optional<Season> season) {
        List<String> details = new ArrayList<>();
        if (sample != LimitSample.MEAN) {
            details.add(percentile == 100 ? "worst " + period()
                    : Numbers.exact(percentile) + " % of " + period() + "s");
        }
        season.ifPresent(days -> details.add(days.toString()));
        return quantity + (measure == LimitMeasure.CONCENTRATION ? "" : " " + measure)
                + (details.isEmpty() ? "" : " (" + String.join(", ", details) + ")");
    }

    /** What one sample covers: "day" or "month". */
    public String period() {
        return sample == LimitSample.MONTHLY ? "month" : "day";
    }
}
