package org.floc.ui.editor.properties;

import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.osgi.util.NLS;
import org.floc.model.meta.Attribute;
import org.floc.model.validation.Problem;
import org.floc.ui.editor.Messages;
import org.floc.ui.forms.AttributeField;
import org.floc.ui.forms.Field;
import org.floc.ui.forms.FieldSpec;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;

/** One attribute of several objects. It is empty where they differ, and sets them all. */
record SharedField(PlantSession session, List<EObject> owners, Attribute attribute) implements Field {
    @Override
    public FieldSpec spec() {
        FieldSpec own = AttributeField.describe(attribute);
        return new FieldSpec(own.name(), own.label(), own.kind(), own.unit(), "", own.explanation(), own.choices());
    }

    @Override
    public String text() {
        List<String> texts = owners.stream().map(attribute::text).distinct().toList();
        return texts.size() == 1 ? texts.get(0) : "";
    }

    @Override
    public void enter(String text) {
        Object value = AttributeField.value(attribute, text);
        session.execute(new Edit(NLS.bind(Messages.change, attribute.label()),
                () -> owners.forEach(owner -> owner.eSet(attribute.feature(), value))));
    }

    @Override
    public Optional<Problem> problem() {
        return owners.stream().flatMap(owner -> session.problem(owner, attribute.name()).stream()).findFirst();
    }

    @Override
    public boolean matters() {
        return owners.stream().anyMatch(owner -> attribute.ignoredBecause(owner).isEmpty());
    }
}
