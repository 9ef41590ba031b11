package org.floc.ui.editor.pages;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.floc.model.FlocPackage;
import org.floc.ui.forms.AttributeField;
import org.floc.ui.forms.Form;
import org.floc.ui.session.PlantSession;

/** The choice of the kinetic model. */
public final class KineticsPage extends Composite {
    public KineticsPage(Composite parent, PlantSession session) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        new Form(this, session)
                .add(new AttributeField(session, session.plant().getKinetics(), FlocPackage.Literals.KINETICS__MODEL));
    }
}
