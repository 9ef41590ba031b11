package org.floc.ui.editor.site;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.floc.api.Setting;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Units;
import org.floc.design.Brief;
import org.floc.design.SiteComparison;
import org.floc.design.SiteDesign;
import org.floc.design.SiteKind;
import org.floc.design.WorkedLine;
import org.floc.design.YearlyCost;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.model.edit.Plants;
import org.floc.model.meta.Labels;
import org.floc.ui.CommandHandler;
import org.floc.ui.Views;
import org.floc.ui.files.Documents;
import org.floc.ui.forms.Form;
import org.floc.ui.forms.FormDialog;
import org.floc.ui.forms.Typing;
import org.floc.ui.forms.Widgets;
import org.floc.ui.session.PlantSession;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** Takes a brief, designs the site in the background, shows the calculation, and opens the plant unsaved. */
public final class SiteWizard extends FormDialog {
    private static final int DESIGN = IDialogConstants.CLIENT_ID;

    private final Map<String, String> texts = new LinkedHashMap<>();
    /** A form needs one, although nothing is stored in it. */
    private final PlantSession session = new PlantSession(Plants.create(""), Path.of(""));
    private Table kinds;
    private Table steps;
    private Text verdict;
    /** The run that is under way for what the form shows; null if none. */
    private volatile Object attempt;
    /** The design for what the form shows, of the kind that is selected; null if there is none. */
    private SiteDesign design;

    private SiteWizard(Shell parent) {
        super(parent);
    }

    /** Opens it over the window and returns at once. */
    public static void start() {
        Typing.commit();
        SiteWizard wizard = new SiteWizard(Views.page().getWorkbenchWindow().getShell());
        wizard.open();
        wizard.forget();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Messages.title);
        shell.addListener(SWT.Dispose, event -> {
            attempt = null;
            session.close();
        });
    }

    @Override
    protected void fill(Composite area) {
        Form form = new Form(area, session);
        GridDataFactory.fillDefaults().span(1, 3)
                .hint(convertWidthInCharsToPixels(48), convertHeightInCharsToPixels(46)).applyTo(form);
        section(form, Messages.works, Brief.WORKS);
        section(form, Messages.sewage, Brief.SEWAGE);
        section(form, Messages.permit, Brief.LIMITS);
        section(form, Messages.prices, YearlyCost.PRICES);
        form.reflow();

        kinds = Widgets.table(area, SWT.BORDER);
        kinds.setHeaderVisible(true);
        kinds.setToolTipText(Messages.choose);
        GridDataFactory.fillDefaults().hint(100, convertHeightInCharsToPixels(6)).applyTo(kinds);
        kinds.addListener(SWT.Selection, event -> ((Runnable) event.item.getData()).run());
        verdict = findings(area);
        GridDataFactory.fillDefaults().hint(100, convertHeightInCharsToPixels(12)).applyTo(verdict);
        steps = Widgets.table(area, SWT.BORDER);
        steps.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(convertWidthInCharsToPixels(125), 100).applyTo(steps);
        column(Messages.step, SWT.LEFT, 26);
        column(Messages.value, SWT.RIGHT, 11);
        column(Messages.unit, SWT.LEFT, 9);
        column(Messages.how, SWT.LEFT, 130);
    }

    private void section(Form form, String heading, List<Setting> settings) {
        form.heading(heading);
        settings.forEach(setting -> form.add(new BriefField(setting, texts, this::forget)));
    }

    private void column(String title, int style, int letters) {
        TableColumn column = new TableColumn(steps, style);
        column.setText(title);
        column.setWidth(convertWidthInCharsToPixels(letters));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        createButton(parent, DESIGN, Messages.design, false);
        createButton(parent, IDialogConstants.OK_ID, Messages.open, false);
    }

    @Override
    protected void buttonPressed(int button) {
        Typing.commit();
        if (button == DESIGN) {
            design();
        } else if (button != IDialogConstants.OK_ID) {
            super.buttonPressed(button);
        } else if (design != null) {
            super.buttonPressed(button);
            CommandHandler.guarded(() -> Documents.create(design.plant().plant()).session().markUnsaved());
        }
    }

    /** Drops the design, and cancels the run that would give one. */
    private void forget() {
        attempt = null;
        design = null;
        kinds.removeAll();
        kinds.setVisible(false);
        steps.removeAll();
        getButton(IDialogConstants.OK_ID).setEnabled(false);
        say(Messages.hint, Tone.MUTED);
    }

    private void design() {
        forget();
        Map<String, String> typed = Map.copyOf(texts);
        Object mine = new Object();
        attempt = mine;
        Display display = getShell().getDisplay();
        Consumer<Runnable> ifWanted = work -> display.asyncExec(() -> {
            if (attempt == mine) {
                work.run();
            }
        });
        Monitor monitor = new Monitor() {
            @Override
            public void progress(double share, String activity) {
                ifWanted.accept(() -> say(NLS.bind(Messages.working, activity), Tone.MUTED));
            }

            @Override
            public boolean isCancelled() {
                return attempt != mine;
            }
        };
        monitor.progress(0, Messages.starting);
        Job.createSystem(Messages.title, (ICoreRunnable) unused -> {
            try {
                SiteComparison made = SiteComparison.of(Brief.of(typed), monitor);
                ifWanted.accept(() -> show(made));
            } catch (InputException | SimulationException | CancellationException e) {
                ifWanted.accept(() -> say(e.getMessage(), Tone.ERROR));
            }
        }).schedule();
    }

    /** Lists the kinds, and shows the one that was asked for. */
    private void show(SiteComparison all) {
        var table = all.table();
        Stream.of(kinds.getColumns()).forEach(TableColumn::dispose);
        for (Column column : table.columns()) {
            new TableColumn(kinds, column.unit().isEmpty() ? SWT.LEFT : SWT.RIGHT).setText(Labels.words(column.name())
                    + (column.unit().isEmpty() ? "" : ", " + Units.display(column.unit())));
        }
        List<SiteKind> listed = SiteComparison.kinds(all.brief());
        for (SiteKind kind : listed) {
            TableItem item = new TableItem(kinds, SWT.NONE);
            item.setText(table.rows().get(listed.indexOf(kind)).stream().map(WorkedLine::spell).toArray(String[]::new));
            item.setData((Runnable) () -> show(all, kind));
        }
        Stream.of(kinds.getColumns()).forEach(TableColumn::pack);
        kinds.setVisible(true);
        kinds.select(listed.indexOf(all.brief().kind()));
        show(all, all.brief().kind());
    }

    private void show(SiteComparison all, SiteKind kind) {
        design = all.design(kind).orElse(null);
        steps.removeAll();
        getButton(IDialogConstants.OK_ID).setEnabled(design != null);
        if (design == null) {
            say(all.refusal(kind).orElseThrow(), Tone.ERROR);
        } else {
            show(design, all.brief().compares() ? all.conclusion() : "");
        }
    }

    private void show(SiteDesign made, String conclusion) {
        String topic = "";
        for (WorkedLine step : made.steps()) {
            if (!step.topic().equals(topic)) {
                topic = step.topic();
                TableItem heading = new TableItem(steps, SWT.NONE);
                heading.setText(topic);
                heading.setFont(Theme.font(1, SWT.BOLD));
            }
            new TableItem(steps, SWT.NONE).setText(
                    new String[] {step.name(), step.figure(), Units.display(step.unit()), step.how()});
        }
        say(Stream.of(made.headline().lines(), conclusion.lines(), made.rationale().lines(), made.warnings().stream())
                .flatMap(lines -> lines).distinct().collect(Collectors.joining("\n")),
                made.holdsAlways() ? Tone.GOOD : made.holds() ? Tone.WARNING : Tone.ERROR);
    }

    private void say(String text, Tone tone) {
        verdict.setText(text);
        verdict.setForeground(tone.color());
    }
}
