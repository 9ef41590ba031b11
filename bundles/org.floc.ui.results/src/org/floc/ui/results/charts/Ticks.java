package org.floc.ui.results.charts;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.function.DoubleFunction;

import org.floc.data.Numbers;

/** The numbers along an axis, alike in every locale. */
final class Ticks extends Format {
    private static final long serialVersionUID = 1;

    private final transient DoubleFunction<String> words;

    Ticks(DoubleFunction<String> words) {
        this.words = words;
    }

    /** With the digits that tell close ticks apart, and without those of rounding errors. */
    static String number(double value) {
        return Numbers.exact(Numbers.rounded(value, 10));
    }

    @Override
    public StringBuffer format(Object value, StringBuffer text, FieldPosition position) {
        return text.append(words.apply(((Number) value).doubleValue()));
    }

    /** SWTChart reads a label back to see whether it is exact, and draws it anyway if it cannot be read. */
    @Override
    public Object parseObject(String source, ParsePosition position) {
        position.setErrorIndex(0);
        return null;
    }
}
