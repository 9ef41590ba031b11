package org.floc.ui.results.pages;

import java.util.Optional;

import org.eclipse.swt.widgets.Control;
import org.floc.data.Table;
import org.floc.ui.files.Saving;
import org.floc.ui.results.charts.Pictured;
import org.floc.ui.results.charts.Zoomable;

/**
 * What a page of results offers for export.
 *
 * @param figures writes its numbers to a CSV or an XLSX file
 * @param agenda writes it as an iCalendar file
 */
record PageExport(Control control, Saving.Writer figures, Optional<Pictured> picture, Optional<Saving.Writer> agenda) {
    static PageExport of(Control control, Table table, Optional<Pictured> picture) {
        return new PageExport(control, file -> Exports.write(file, table), picture, Optional.empty());
    }

    Optional<Zoomable> zoomable() {
        return picture.filter(Zoomable.class::isInstance).map(Zoomable.class::cast);
    }
}
