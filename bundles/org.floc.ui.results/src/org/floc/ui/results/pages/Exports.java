package org.floc.ui.results.pages;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.floc.data.AtomicFile;
import org.floc.data.CsvWriter;
import org.floc.data.Table;
import org.floc.data.XlsxWriter;
import org.floc.engine.Snapshot;
import org.floc.report.Report;
import org.floc.report.SeriesExport;
import org.floc.ui.files.Documents;
import org.floc.ui.files.Saving;
import org.floc.ui.results.Menus;
import org.floc.ui.results.Messages;
import org.floc.ui.results.charts.Pictured;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.session.PlantSession;

/** Writes results to files. */
public final class Exports {
    private static final String WORKBOOK = ".xlsx";

    private Exports() {
    }

    static void fill(Menu menu, PlantSession session, FinishedRun run, PageExport page) {
        offer(menu, session, Messages.exportCsv, ".csv", page.figures());
        offer(menu, session, Messages.exportXlsx, WORKBOOK, page.figures());
        page.agenda().ifPresent(agenda -> offer(menu, session, Messages.exportAgenda, ".ics", agenda));
        page.picture().ifPresent(plot -> offer(menu, session, Messages.exportPng, ".png", file -> write(file, plot)));
        Menus.separator(menu);
        offer(menu, session, Messages.exportReport, ".html",
                file -> AtomicFile.write(file, report(session, run).html().getBytes(StandardCharsets.UTF_8)));
        Menus.push(menu, Messages.exportAll, () -> askFolder(menu.getShell(), session)
                .ifPresent(folder -> Saving.export(folder, report(session, run)::writeTo)));
    }

    /** The same as the command line writes for the run. */
    public static Report report(PlantSession session, FinishedRun run) {
        List<String> command = new ArrayList<>(Report.command(session.title(), run.result().provenance()));
        run.start().ifPresent(start -> command.addAll(List.of("--resume", "STATE" + Snapshot.EXTENSION)));
        return new Report(run.request(), run.result(), command);
    }

    private static Optional<Path> askFolder(Shell shell, PlantSession session) {
        DirectoryDialog dialog = new DirectoryDialog(shell);
        dialog.setText(Messages.export);
        session.file().ifPresent(file -> dialog.setFilterPath(file.getParent().toString()));
        return Optional.ofNullable(dialog.open()).map(Path::of).filter(folder -> isEmpty(folder)
                || MessageDialog.openConfirm(shell, Messages.export,
                NLS.bind(Messages.folderInUse, folder)));
    }

    private static boolean isEmpty(Path folder) {
        String[] names = folder.toFile().list();
        return names == null || names.length == 0;
    }

    private static void offer(Menu menu, PlantSession session, String title, String extension, Saving.Writer writer) {
        Menus.push(menu, title, () -> Documents.askTarget(title.replace("…", ""), session, extension)
                .ifPresent(file -> Saving.export(file, writer)));
    }

    /** As a workbook if the file's name says so, and else as CSV. */
    public static void write(Path file, Table table) throws IOException {
        if (SeriesExport.isWorkbook(file)) {
            XlsxWriter.write(file, table);
        } else {
            CsvWriter.write(file, table);
        }
    }

    /** As a PNG of 1200 by 560 pixels, whatever the size of the view. */
    public static void write(Path file, Pictured plot) throws IOException {
        AtomicFile.write(file, Saving.png(plot.snapshot(1200, 560)));
    }
}
