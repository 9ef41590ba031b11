package org.floc.ui.editor.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.floc.api.Catalog;
import org.floc.api.study.PlantCheck;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.Parameter;
import org.floc.model.FlocPackage;
import org.floc.model.Kinetics;
import org.floc.model.edit.Entries;
import org.floc.ui.editor.Messages;
import org.floc.ui.editor.properties.Chemistry;
import org.floc.ui.editor.properties.EntryField;
import org.floc.ui.forms.AttributeField;
import org.floc.ui.forms.Field;
import org.floc.ui.forms.FieldSpec;
import org.floc.ui.forms.FieldTable;
import org.floc.ui.forms.Form;
import org.floc.ui.forms.Widgets;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The kinetic model: its parameters, its matrix with the continuity check, and the choice of another. */
public final class KineticsPage extends Composite {
    private static final int MODEL_TAB = 2;

    private final PlantSession session;
    private final Kinetics kinetics;
    private final CTabFolder folder;
    private final CLabel verdict;
    private final Label description;
    private final FieldTable<Parameter> parameters;
    private final MatrixTable matrix;
    private Optional<KineticModel> model;

    public KineticsPage(Composite parent, PlantSession session) {
        super(parent, SWT.NONE);
        this.session = session;
        kinetics = session.plant().getKinetics();
        model = session.kineticModel();
        setLayout(new FillLayout());
        folder = Widgets.tabs(this);
        verdict = Theme.paint(new CLabel(folder, SWT.RIGHT), Tone.MUTED, Tone.SURFACE);
        verdict.setMargins(0, 0, 10, 0);
        folder.setTopRight(verdict, SWT.FILL);
        parameters = new FieldTable<>(folder, session, this::rows, List.of(
                FieldTable.Column.showing(Messages.parameter, 12, Parameter::name),
                FieldTable.Column.editing(Messages.value, 10, this::field),
                FieldTable.Column.showing(Messages.unit, 15, parameter -> Units.display(parameter.unit())),
                FieldTable.Column.showing(Messages.theta, 9, parameter -> parameter.theta() == 0 ? ""
                        : Numbers.format(parameter.theta())),
                FieldTable.Column.showing(Messages.meaning, 54, Parameter::help)));
        addTab(Messages.parameters, parameters);
        matrix = new MatrixTable(folder);
        addTab(Messages.matrix, matrix.table());
        Form form = new Form(folder, session);
        form.add(new AttributeField(session, kinetics, FlocPackage.Literals.KINETICS__MODEL)
                .offering(FieldSpec.Kind.FILE,
                Catalog.KINETIC_MODELS.ids().stream().map(id -> new FieldSpec.Choice(id, id)).toList()));
        description = form.wide(grid -> Widgets.label(grid, "", Tone.MUTED));
        addTab(Messages.model, form);
        folder.setSelection(model.isPresent() ? 0 : MODEL_TAB);
        session.listen(this, change -> {
            if (change == SessionEvent.PLANT) {
                refresh();
                form.reflow();
            } else if (change == SessionEvent.REVEAL && session.selection().contains(kinetics)) {
                folder.setSelection(session.revealedField().equals("model") ? MODEL_TAB : 0);
                rows().stream().filter(row -> row.name().equals(session.revealedField())).forEach(parameters::select);
            }
        });
        refresh();
    }

    private void addTab(String title, Control content) {
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(title);
        item.setControl(content);
    }

    private List<Parameter> rows() {
        Map<String, Double> stored = Entries.numbers(kinetics.getParameters());
        return model.stream().flatMap(known -> Chemistry
                .withStrays(known.parameters().stream().map(Parameter::name), stored.keySet()).stream()
                .map(name -> known.parameter(name)
                .orElseGet(() -> new Parameter(name, stored.get(name), "", 0, Messages.stray))))
                .toList();
    }

    private Field field(Parameter parameter) {
        return new EntryField(session, kinetics, kinetics.getParameters(),
                EntryField.spec(parameter.name(), parameter.unit(), parameter.value(), parameter.help()));
    }

    private void refresh() {
        model = session.kineticModel();
        parameters.refresh();
        description.setText(Widgets.literal(model.map(known -> known.name() + "\n\n" + known.description() + "\n\n"
                + NLS.bind(Messages.statedAt, Numbers.format(known.temperature()))).orElse("")));
        try {
            Biology biology = PlantCheck.kineticModel(session.plant(), session.folder())
                    .with(Entries.numbers(kinetics.getParameters()));
            matrix.show(Optional.of(biology));
            say("ok", NLS.bind(Messages.conserved, kinetics.getModel()));
        } catch (InputException e) {
            matrix.show(Optional.empty());
            say("error", e.getMessage());
        }
    }

    private void say(String icon, String text) {
        verdict.setImage(Theme.icon(icon));
        verdict.setText(Widgets.literal(text));
    }
}
