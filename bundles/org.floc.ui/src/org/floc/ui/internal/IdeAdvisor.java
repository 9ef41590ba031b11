package org.floc.ui.internal;

import java.nio.file.Path;
import java.util.List;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.floc.examples.Examples;
import org.floc.model.io.DataPaths;
import org.floc.ui.CommandHandler;
import org.floc.ui.Views;
import org.floc.ui.files.Documents;

/** One window, which opens on what the command line names or else on the welcome page. */
final class IdeAdvisor extends WorkbenchAdvisor {
    private final List<String> plants;
    private final List<String> warnings;

    /** @param warnings about plug-ins that were skipped */
    IdeAdvisor(List<String> plants, List<String> warnings) {
        this.warnings = warnings;
        this.plants = plants;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.PAGES;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        Views.page().closeAllEditors(false);
        plants.forEach(plant -> CommandHandler.guarded(() -> open(plant)));
        if (Views.page().getEditorReferences().length == 0 || !Documents.abandoned().isEmpty()) {
            Documents.welcome();
        }
        if (!warnings.isEmpty()) {
            MessageDialog.openWarning(Views.page().getWorkbenchWindow().getShell(), Messages.product,
                    String.join("\n\n", warnings));
        }
    }

    private static void open(String plant) {
        if (plant.startsWith(Examples.PREFIX)) {
            Documents.open(Examples.named(plant));
        } else {
            Documents.open(DataPaths.resolve(Path.of(""), plant));
        }
    }
}
