package org.floc.ui.results.studies;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.floc.api.Catalog;
import org.floc.api.Setting;
import org.floc.api.study.MeasuredFile;
import org.floc.data.InputException;
import org.floc.model.FlocPackage;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.ui.forms.AttributeField;
import org.floc.ui.forms.Form;
import org.floc.ui.forms.SettingField;
import org.floc.ui.forms.Widgets;
import org.floc.ui.importing.ImportWizard;
import org.floc.ui.results.Messages;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;

/** The settings of one study as its solver declares them, its overrides, and its name. */
final class StudyForms extends Composite {
    private final PlantSession session;
    private final Study study;
    private final CTabFolder tabs;
    private final Form settings;
    private final Form overrides;
    private final Form about;
    private List<String> names;
    private List<String> paths;
    /** A path that has a field although it has no override yet. */
    private String picked;

    private StudyForms(Composite parent, PlantSession session, Study study) {
        super(parent, SWT.NONE);
        this.session = session;
        this.study = study;
        setLayout(new FillLayout());
        tabs = Widgets.tabs(this);
        settings = tab(Messages.settings);
        overrides = tab("");
        about = tab(Messages.about);
        about.add(new AttributeField(session, study, FlocPackage.Literals.STUDY__NAME)
                .entering(name -> StudyEdits.rename(session, study, name)));
        about.add(new AttributeField(session, study, FlocPackage.Literals.STUDY__DESCRIPTION));
        SolverList.find(study).ifPresent(solver -> {
            about.heading(solver.name());
            about.note(solver.description());
        });
        tabs.setSelection(0);
    }

    static void create(Composite parent, PlantSession session, Study study) {
        StudyForms forms = new StudyForms(parent, session, study);
        forms.refresh();
        session.listen(forms, change -> {
            if (change == SessionEvent.PLANT) {
                // A field that has just been cleared is still in the middle of its event.
                forms.getDisplay().asyncExec(forms::refresh);
            }
        });
    }

    private Form tab(String title) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(title);
        Form form = new Form(tabs, session);
        item.setControl(form);
        return form;
    }

    void reveal(String field) {
        int tab = "overrides".equals(field) ? 1 : Set.of("name", "description").contains(field) ? 2 : 0;
        tabs.setSelection(tab);
        ((Form) tabs.getSelection().getControl()).focus(field);
    }

    private void refresh() {
        if (!isDisposed()) {
            fillSettings();
            fillOverrides();
        }
    }

    private void fillSettings() {
        List<Setting> declared = List.of();
        String trouble = "";
        try {
            declared = Catalog.SOLVERS.get(study.getSolver()).create().settings();
        } catch (InputException e) {
            trouble = NLS.bind(Messages.cannotRun, e.getMessage());
        }
        List<SettingField> fields = SettingField.all(session, study, study.getSettings(), declared);
        List<String> now = fields.stream().map(field -> field.setting().name()).toList();
        if (!now.equals(names)) {
            names = now;
            settings.clear();
            if (declared.isEmpty()) {
                settings.note(trouble.isEmpty() ? Messages.noSettings : trouble);
            }
            for (SettingField field : fields) {
                settings.add(field);
                Setting setting = field.setting();
                if (MeasuredFile.SETTING.equals(setting.name()) && setting.type() == Setting.Type.FILE) {
                    Widgets.button(settings.wide(Widgets::row), Messages.importMeasurements,
                            () -> ImportWizard.open(getShell(), session, study));
                }
            }
            settings.reflow();
        }
    }

    private void fillOverrides() {
        Set<String> stored = Entries.texts(study.getOverrides()).keySet();
        tabs.getItem(1).setText(Messages.overrides + (stored.isEmpty() ? "" : " (" + stored.size() + ")"));
        List<String> now = Stream.concat(stored.stream(), Stream.ofNullable(picked)).distinct().toList();
        if (!now.equals(paths)) {
            paths = now;
            overrides.clear();
            overrides.note(Messages.overridesNote);
            Map<String, String> own = OverrideField.candidates(session);
            now.forEach(path -> overrides.add(new OverrideField(session, study, path, own.getOrDefault(path, ""))));
            overrides.wide(grid -> new PathSearch(grid, () -> OverrideField.candidates(session), this::pick));
            overrides.reflow();
        }
    }

    private void pick(String path) {
        picked = path;
        getDisplay().asyncExec(() -> {
            refresh();
            if (!isDisposed()) {
                overrides.focus(path);
            }
        });
    }
}
