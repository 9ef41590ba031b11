package org.floc.ui.results.pages;

import java.util.Optional;

import org.eclipse.swt.widgets.Control;
import org.floc.data.Table;
import org.floc.ui.results.charts.Plot;

/**
 * What a page of results offers for export.
 *
 * @param figures writes its numbers to a CSV or an XLSX file
 */
record Page(Control control, Exports.Writer figures, Optional<Plot> plot) {
    static Page of(Control control, Table table, Optional<Plot> plot) {
        return new Page(control, file -> Exports.write(file, table), plot);
    }
}
