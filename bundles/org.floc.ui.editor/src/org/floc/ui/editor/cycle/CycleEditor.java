package org.floc.ui.editor.cycle;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.floc.model.BatchReactor;
import org.floc.model.FlocPackage;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.meta.Labels;
import org.floc.ui.editor.Messages;
import org.floc.ui.editor.commands.PhaseEdits;
import org.floc.ui.editor.views.SymbolIcons;
import org.floc.ui.forms.AttributeField;
import org.floc.ui.forms.Field;
import org.floc.ui.forms.FieldTable;
import org.floc.ui.forms.Widgets;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The table of a reactor's phases beside their timeline. */
final class CycleEditor extends Composite {
    private final PlantSession session;
    private final BatchReactor reactor;
    private final Label summary;
    private final FieldTable<Phase> table;
    private final Timeline timeline;
    private final PhaseTabs tabs;
    private final Map<ToolItem, BooleanSupplier> tools = new HashMap<>();

    CycleEditor(Composite parent, PlantSession session, BatchReactor reactor) {
        super(parent, SWT.NONE);
        this.session = session;
        this.reactor = reactor;
        GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).spacing(8, 0).applyTo(this);
        ToolBar bar = new ToolBar(this, SWT.FLAT);
        summary = Theme.paint(new Label(this, SWT.NONE), Tone.MUTED, Tone.SURFACE);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(summary);
        SashForm sash = new SashForm(this, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(sash);
        table = new FieldTable<>(sash, session, reactor::getPhases, columns());
        table.table().setFont(Theme.font(0.9, SWT.NORMAL));
        table.keepRoom(0, Labels.words(PhaseKind.AERATED_FILL.getLiteral()));
        table.keepRoom(1, Messages.name);
        table.keepRoom(5, Messages.phaseAlso);
        table.setIcons(phase -> SymbolIcons.of(phase.getKind()));
        CTabFolder folder = Widgets.tabs(sash);
        timeline = new Timeline(folder, phase -> show(phase, ""));
        CTabItem first = new CTabItem(folder, SWT.NONE);
        first.setText(Messages.timeline);
        first.setControl(timeline);
        tabs = new PhaseTabs(folder, session);
        folder.setSelection(first);
        sash.setWeights(65, 35);
        folder.addListener(SWT.Selection,
                event -> sash.setWeights(folder.getSelection() == first ? new int[] {65, 35} : new int[] {35, 65}));
        addTools(bar);
        table.table().addListener(SWT.Selection, event -> refresh());
        table.table().addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.DEL) {
                remove();
            }
        });
        session.listen(this, change -> {
            if (change == SessionEvent.PLANT && session.holds(reactor)) {
                refresh();
            }
        });
        refresh();
    }

    private List<FieldTable.Column<Phase>> columns() {
        return List.of(FieldTable.Column.editing(Messages.phase, 24, this::kindField),
                FieldTable.Column.editing(Messages.name, 18, this::nameField),
                column(FlocPackage.Literals.PHASE__DURATION, 8, Messages.hours),
                column(FlocPackage.Literals.PHASE__LEVEL, 8, Messages.toLevel),
                column(FlocPackage.Literals.PHASE__SHARE, 8, Messages.share),
                FieldTable.Column.showing(Messages.phaseAlso, 20, PhaseTabs::summary),
                column(FlocPackage.Literals.PHASE__FLOW, 10, "m³/d"),
                column(FlocPackage.Literals.PHASE__OXYGEN_SET_POINT, 8, "O₂ g/m³"),
                column(FlocPackage.Literals.PHASE__REACTIONS, 8, Messages.reacts),
                column(FlocPackage.Literals.PHASE__STORE_LEVEL, 8, Messages.storeLevel),
                column(FlocPackage.Literals.PHASE__SLUDGE_AGE, 8, Messages.sludgeAge),
                column(FlocPackage.Literals.PHASE__CARBON_DOSE, 8, Messages.carbonDose),
                column(FlocPackage.Literals.PHASE__METAL_DOSE, 8, Messages.metalDose));
    }

    private FieldTable.Column<Phase> column(EAttribute feature, int weight, String title) {
        return FieldTable.Column.<Phase>of(session, feature, weight).titled(title);
    }

    private Field kindField(Phase phase) {
        return new AttributeField(session, phase, FlocPackage.Literals.PHASE__KIND)
                .entering(text -> session.execute(PhaseEdits.changeKind(session.plant(), phase, PhaseKind.get(text))));
    }

    private Field nameField(Phase phase) {
        return new AttributeField(session, phase, FlocPackage.Literals.PHASE__NAME)
                .entering(text -> session.execute(PhaseEdits.rename(session.plant(), phase, text)));
    }

    private void addTools(ToolBar bar) {
        Menu kinds = new Menu(bar);
        for (PhaseKind kind : PhaseKind.VALUES) {
            MenuItem item = new MenuItem(kinds, SWT.PUSH);
            item.setText(Labels.words(kind.getLiteral()));
            item.setImage(SymbolIcons.of(kind));
            item.addListener(SWT.Selection, event -> {
                int index = index() < 0 ? reactor.getPhases().size() : index() + 1;
                session.execute(PhaseEdits.insert(reactor, index, kind));
                show(reactor.getPhases().get(index), "");
            });
        }
        bar.addListener(SWT.Dispose, event -> kinds.dispose());
        Widgets.tool(bar, "add", Messages.addPhase, () -> {
            kinds.setLocation(bar.toDisplay(0, bar.getSize().y));
            kinds.setVisible(true);
        });
        tools.put(Widgets.tool(bar, "remove", Messages.removePhase, this::remove), () -> index() >= 0);
        tools.put(Widgets.tool(bar, "up", Messages.earlier, () -> move(-1)), () -> index() > 0);
        tools.put(Widgets.tool(bar, "down", Messages.later, () -> move(1)),
                () -> index() >= 0 && index() < reactor.getPhases().size() - 1);
        tools.put(Widgets.tool(bar, "copy", Messages.shareCycle,
                () -> session.execute(PhaseEdits.share(session.plant(), reactor))),
                () -> session.plant().getElements().stream().filter(BatchReactor.class::isInstance).count() > 1);
    }

    BatchReactor reactor() {
        return reactor;
    }

    /** Picks a phase, or that of an end, and opens its field of this name if it has one. */
    void show(EObject part, String field) {
        table.open((Phase) (part instanceof Phase ? part : part.eContainer()), part instanceof Phase ? field : "");
        refresh();
        tabs.reveal(part, field);
    }

    private int index() {
        return table.selected().map(reactor.getPhases()::indexOf).orElse(-1);
    }

    private void remove() {
        table.selected().ifPresent(phase -> session.execute(Edit.remove(Messages.removePhase, phase)));
    }

    private void move(int step) {
        table.selected().ifPresent(phase -> session.execute(
                Edit.move(step < 0 ? Messages.earlier : Messages.later, reactor.getPhases(), phase, index() + step)));
    }

    private void refresh() {
        CyclePlan plan = CyclePlan.of(reactor);
        timeline.show(plan, table.selected());
        tabs.show(table.selected());
        tools.forEach((tool, possible) -> tool.setEnabled(possible.getAsBoolean()));
        String name = Labels.place(reactor);
        summary.setText(Widgets.literal(plan.hours() > 0 ? String.format(Locale.ROOT,
                Messages.cycleSummary, name, plan.hours(), plan.exchange(),
                plan.exchange() / 100 * reactor.getVolume() * 24 / plan.hours()) : name));
    }
}
