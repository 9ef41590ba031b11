package org.floc.model.meta;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What the metamodel says that an attribute or a part depends on. */
public final class Dependencies {
    private static final Map<EStructuralFeature, Condition> CONDITIONS = new ConcurrentHashMap<>();

    private Dependencies() {
    }

    /** Its annotation {@code when}, on the other attributes of its owner. */
    public static Condition condition(EStructuralFeature feature) {
        return CONDITIONS.computeIfAbsent(feature, key -> new Condition(detail(feature, "when")));
    }

    /** Why the other attributes of its owner switch it off; empty if they do not. */
    public static Optional<NoEffect> switchedOff(EObject owner, EStructuralFeature feature) {
        return condition(feature)
                .unmet(name -> Input.of(owner, owner.eClass().getEStructuralFeature(name)).text().strip());
    }

    /** Changes an attribute, and clears those of its owner that this switches off. */
    public static void switchTo(EObject owner, EAttribute mode, Object value) {
        owner.eSet(mode, value);
        owner.eClass().getEAllAttributes().stream().filter(each -> condition(each).names().contains(mode.getName())
                && switchedOff(owner, each).isPresent()).forEach(owner::eUnset);
    }

    /** Its annotation {@code needs}: the names of what the rest of the plant must have. */
    public static List<String> needs(EStructuralFeature feature) {
        String names = detail(feature, "needs");
        return names.isEmpty() ? List.of() : List.of(names.split(" "));
    }

    private static String detail(EStructuralFeature feature, String key) {
        return Objects.requireNonNullElse(EcoreUtil.getAnnotation(feature, Attribute.SOURCE, key), "");
    }
}
