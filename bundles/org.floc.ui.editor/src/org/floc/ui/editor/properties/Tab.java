package org.floc.ui.editor.properties;

import java.util.Set;
import java.util.function.Consumer;

import org.floc.ui.forms.Form;

/** A page of forms, filled when it is first shown. */
record Tab(String title, Set<String> fields, Consumer<Form> filler) {
}
