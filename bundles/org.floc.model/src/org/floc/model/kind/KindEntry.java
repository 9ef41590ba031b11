package org.floc.model.kind;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;

import org.floc.model.meta.Labels;

/**
 * One entry at the extension point, loaded.
 *
 * @param kind empty if it is of no use
 * @param fault why it is of no use, as sentences of which the first starts in lower case; else empty
 */
record KindEntry(String id, String plugin, Optional<ElementKind> kind, String fault) {
    /** The bundle whose kinds are classes of the metamodel. */
    static final String ENGINE = "org.floc.engine";

    /** A third party's kind is tried out first, and then stands behind a {@link KindGuard}. */
    static KindEntry load(String id, String plugin, Callable<Object> maker) {
        String who = "the kind of unit \"" + id + "\" of the plug-in " + plugin;
        try {
            if (Labels.isBlank(id)) {
                throw new IllegalArgumentException("its entry in plugin.xml has no id");
            }
            if (!(maker.call() instanceof ElementKind made)) {
                throw new IllegalArgumentException("its class is no UnitKind");
            }
            return new KindEntry(id, plugin, Optional.of(ENGINE.equals(plugin) ? made : KindGuard.around(made, who)),
                    "");
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            return new KindEntry(id, plugin, Optional.empty(), KindGuard.blame(who, e));
        }
    }

    boolean isBuiltIn() {
        return ENGINE.equals(plugin);
    }

    /** This entry, or one of no use if another has its id. What is built in gives way to nothing. */
    KindEntry among(List<KindEntry> all) {
        return all.stream().filter(other -> other != this && !isBuiltIn() && Objects.equals(id, other.id)).findFirst()
                .map(other -> new KindEntry(id, plugin, Optional.empty(), "the plug-ins " + plugin + " and "
                        + other.plugin + " both have the kind of unit \"" + id + "\". Remove "
                        + (other.isBuiltIn() ? plugin : "one of them") + ".")).orElse(this);
    }
}
