package org.floc.ui.results.charts;

import org.floc.ui.theme.Tone;

/**
 * One key figure.
 *
 * @param note the line under the value
 * @param ofLimit the value as a share of its limit; NaN if it has none
 */
public record Tile(String title, String value, String unit, String note, double ofLimit, Tone tone) {
}
