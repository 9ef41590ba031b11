package org.floc.model.kind;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.Element;

/** The kinds of element that are installed at the extension point {@code org.floc.api.units}. */
public final class Kinds {
    private static final Map<EClass, ElementKind> BY_TYPE = new ConcurrentHashMap<>();

    private Kinds() {
    }

    public static ElementKind of(Element element) {
        ElementKind kind = BY_TYPE.get(element.eClass());
        if (kind == null) {
            KindExtensions.load().forEach(each -> BY_TYPE.putIfAbsent(each.type(), each));
            kind = BY_TYPE.get(element.eClass());
        }
        return Objects.requireNonNull(kind, element.eClass().getName());
    }

    public static FlowRule flows(Element element) {
        return of(element).flows(element);
    }
}
