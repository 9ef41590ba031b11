package org.floc.ui.editor.cycle;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.floc.model.EndOfPhase;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage;
import org.floc.model.Phase;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Labels;
import org.floc.ui.editor.Messages;
import org.floc.ui.editor.properties.RowList;
import org.floc.ui.editor.properties.Tabs;
import org.floc.ui.forms.AttributeField;
import org.floc.ui.forms.Field;
import org.floc.ui.forms.FieldSpec;
import org.floc.ui.forms.FieldTable;
import org.floc.ui.forms.Form;
import org.floc.ui.forms.Typing;
import org.floc.ui.forms.Widgets;
import org.floc.ui.session.PlantSession;
import org.floc.ui.theme.Tone;

/** The tabs beside a cycle's table with what that has no column for: the rest of the chosen phase, and its ends. */
final class PhaseTabs {
    private final PlantSession session;
    private final CTabFolder folder;
    private final CTabItem details;
    private final CTabItem ends;
    private Phase shown;

    PhaseTabs(CTabFolder folder, PlantSession session) {
        this.session = session;
        this.folder = folder;
        details = new CTabItem(folder, SWT.NONE);
        details.setText(Messages.phaseDetails);
        ends = new CTabItem(folder, SWT.NONE);
        ends.setText(Messages.phaseEnds);
        fill();
    }

    /** What a phase has in these tabs, in a few words. */
    static String summary(Phase phase) {
        return Stream.concat(attributes().filter(each -> phase.eIsSet(each.feature()))
                .map(each -> each.isNumber() ? Messages.inStorm : each.isSwitch() ? each.name() : each.text(phase)),
                phase.getEnds().stream().map(end -> Labels.words(end.getKind().getLiteral()).toLowerCase(Locale.ROOT)))
                .distinct().collect(Collectors.joining(", "));
    }

    /** The doses have a heading too, but also columns. */
    private static Stream<Attribute> attributes() {
        return Attribute.of(FlocPackage.Literals.PHASE).stream()
                .filter(each -> !each.group().isEmpty() && !each.name().endsWith("Dose"));
    }

    void show(Optional<Phase> phase) {
        if (phase.orElse(null) != shown) {
            shown = phase.orElse(null);
            fill();
        }
    }

    /** Brings the tab forward that has a field of the phase, or one of its ends. */
    void reveal(EObject subject, String field) {
        if (subject instanceof EndOfPhase) {
            folder.setSelection(ends);
        } else if (attributes().anyMatch(each -> each.name().equals(field))) {
            folder.setSelection(details);
            ((Form) details.getControl()).focus(field);
        }
    }

    private void fill() {
        Typing.commit();
        Phase phase = shown;
        Form form = new Form(folder, session);
        Composite list = new Composite(folder, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 2).applyTo(list);
        if (phase == null) {
            form.note(Messages.choosePhase);
            Widgets.label(list, Messages.choosePhase, Tone.MUTED);
        } else {
            Tabs.fill(form, attributes().toList(), each -> new AttributeField(session, phase, each.feature()));
            new RowList<>(Labels.name(phase), Messages.endsHelp, phase::getEnds,
                    FlocFactory.eINSTANCE::createEndOfPhase, columns()).create(list, session);
        }
        replace(details, form);
        replace(ends, list);
        form.reflow();
    }

    private List<FieldTable.Column<EndOfPhase>> columns() {
        return FlocPackage.Literals.END_OF_PHASE.getEAttributes().stream()
                .map(feature -> feature == FlocPackage.Literals.END_OF_PHASE__SENSOR
                        ? FieldTable.Column.<EndOfPhase>editing(Labels.of(feature), 2, end -> sensor(end, feature))
                        : FieldTable.Column.<EndOfPhase>of(session, feature, new Attribute(feature).isNumber() ? 1 : 4))
                .toList();
    }

    private Field sensor(EndOfPhase end, EAttribute feature) {
        return new AttributeField(session, end, feature).offering(FieldSpec.Kind.TEXT, Tabs.sensors(session));
    }

    private static void replace(CTabItem item, Control control) {
        Control old = item.getControl();
        item.setControl(control);
        if (old != null) {
            // One of its fields may be in the middle of an event.
            old.getDisplay().asyncExec(old::dispose);
        }
    }
}
