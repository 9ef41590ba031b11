package org.floc.ui.importing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.floc.data.series.FileLayout;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SourceColumn;
import org.floc.model.meta.Labels;
import org.floc.ui.CommandHandler;
import org.floc.ui.forms.Field;
import org.floc.ui.forms.FieldTable;
import org.floc.ui.forms.FieldTable.Column;
import org.floc.ui.forms.Form;
import org.floc.ui.forms.FormDialog;
import org.floc.ui.forms.Typing;
import org.floc.ui.forms.Widgets;
import org.floc.ui.session.PlantSession;
import org.floc.ui.theme.Tone;

/**
 * Shows a data file, how each column is understood and what a run would say of it, all following each choice. Import
 * stores file and mapping in an influent, the tariff or a study as one edit.
 */
public final class ImportWizard extends FormDialog {
    private final PlantSession session;
    private final EObject owner;
    private final ImportDraft draft;
    private final MappingFields fields;
    private Form options;
    private FieldTable<String> columns;
    private Preview preview;
    private Text findings;
    private Optional<FileLayout> shown = Optional.empty();
    private boolean finishing;

    private ImportWizard(Shell parent, PlantSession session, EObject owner) {
        super(parent);
        this.session = session;
        this.owner = owner;
        draft = new ImportDraft(session, Destination.of(owner), this::follow);
        fields = new MappingFields(draft);
    }

    /** Opens it over the window and returns at once. It starts from the file and mapping that the owner has. */
    public static void open(Shell parent, PlantSession session, EObject owner) {
        Typing.commit();
        ImportWizard wizard = new ImportWizard(parent, session, owner);
        wizard.open();
        wizard.draft.map(wizard.draft.mapping());
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(NLS.bind(Messages.title, Labels.place(owner)));
        shell.addListener(SWT.Dispose, event -> draft.cancel());
    }

    @Override
    protected void fill(Composite area) {
        Form file = new Form(area, session, false);
        file.add(fields.file());
        GridDataFactory.fillDefaults().span(2, 1).hint(SWT.DEFAULT, convertHeightInCharsToPixels(3) + 4).applyTo(file);
        options = new Form(area, session, false);
        GridDataFactory.fillDefaults().hint(convertWidthInCharsToPixels(54), convertHeightInCharsToPixels(19))
                .applyTo(options);
        showOptions();
        columns = new FieldTable<>(area, session, () -> draft.reading().headers(), List.of(
                Column.showing(Messages.column, 3, header -> header),
                new Column<>(Messages.quantity, 2, header -> unlessTime(header, fields.quantity(header)),
                        header -> ""),
                new Column<>(Messages.unit, 2, header -> unlessTime(header, fields.unit(header)), header -> ""),
                Column.showing(Messages.readAs, 6, header -> draft.reading().outcome(header))));
        GridDataFactory.fillDefaults().grab(true, true).indent(0, 8).hint(convertWidthInCharsToPixels(95), SWT.DEFAULT)
                .applyTo(columns);
        GridDataFactory wide = GridDataFactory.fillDefaults().span(2, 1).indent(10, 4);
        wide.applyTo(Widgets.heading(area, Messages.preview));
        preview = new Preview(area);
        wide.copy().grab(true, true).hint(100, convertHeightInCharsToPixels(9)).applyTo(preview.table());
        findings = findings(area);
        wide.copy().hint(100, convertHeightInCharsToPixels(5)).applyTo(findings);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        createButton(parent, IDialogConstants.OK_ID, Messages.finish, false);
    }

    /** What was still being typed is read first. */
    @Override
    protected void okPressed() {
        Typing.commit();
        finishing = true;
        follow();
    }

    private Optional<Field> unlessTime(String header, Field field) {
        return draft.reading().column(header).filter(column -> column.role() == SourceColumn.Role.TIME).isPresent()
                ? Optional.empty() : Optional.of(field);
    }

    private void showOptions() {
        options.clear();
        fields.ofTable().forEach(options::add);
        Widgets.button(options.wide(Widgets::row), Messages.reset, () -> draft.map(SeriesMapping.AUTOMATIC));
        Widgets.paintPanels(options);
        options.reflow();
    }

    private void follow() {
        ReadAttempt reading = draft.reading();
        if (finishing && !draft.isBusy()) {
            finishing = false;
            if (reading.file().isPresent()) {
                CommandHandler.guarded(() -> {
                    session.execute(draft.edit());
                    super.okPressed();
                });
                return;
            }
        }
        if (!reading.layout().equals(shown)) {
            shown = reading.layout();
            preview.show(shown);
            showOptions();
        }
        options.refresh();
        columns.refresh();
        getButton(IDialogConstants.OK_ID).setEnabled(draft.isBusy() || reading.file().isPresent());
        showFindings(reading);
    }

    private void showFindings(ReadAttempt reading) {
        boolean settled = !draft.isBusy() && !draft.path().isEmpty();
        findings.setText(!settled ? draft.isBusy() ? Messages.reading : Messages.chooseFile
                : Stream.concat(Stream.of(reading.error(), reading.summary()), reading.warnings().stream())
                        .filter(text -> !text.isEmpty()).collect(Collectors.joining("\n")));
        Tone tone = !reading.error().isEmpty() ? Tone.ERROR : reading.warnings().isEmpty() ? Tone.GOOD : Tone.WARNING;
        findings.setForeground((settled ? tone : Tone.MUTED).color());
    }
}
