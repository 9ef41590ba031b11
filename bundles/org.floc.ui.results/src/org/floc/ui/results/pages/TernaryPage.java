package org.floc.ui.results.pages;

import java.util.Optional;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.floc.api.result.Ternary;
import org.floc.ui.results.charts.TernaryPanel;

/** A table of three shares, and beside it its ternary plots. A dot and its row are selected together. */
final class TernaryPage {
    private TernaryPanel chart;

    private TernaryPage() {
    }

    static PageExport create(Composite parent, Ternary ternary) {
        TernaryPage page = new TernaryPage();
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        SortedTable grid = new SortedTable(sash, ternary.table(), row -> page.chart.mark(row));
        page.chart = new TernaryPanel(sash, ternary, grid::select);
        sash.setWeights(1, 2);
        return PageExport.of(sash, ternary.table(), Optional.of(page.chart));
    }
}
