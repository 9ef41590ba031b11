package org.floc.api;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.floc.api.batch.BatchExecutor;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.engine.ode.Integrator;
import org.floc.kinetics.KineticModel;
import org.floc.model.Controller;
import org.floc.model.Study;

/** What is installed at one extension point. What ships with Floc is found here like anything else. */
public final class Catalog<T> {
    public static final Catalog<Solver> SOLVERS = ofClasses("solvers", "solver", Solver.class);
    public static final Catalog<ControllerType> CONTROLLERS =
            ofClasses("controllers", "control law", ControllerType.class);
    public static final Catalog<Integrator> INTEGRATORS = ofClasses("integrators", "integrator", Integrator.class);
    public static final Catalog<BatchExecutor> EXECUTORS = ofClasses("executors", "executor", BatchExecutor.class);
    public static final Catalog<SearchMethod> SEARCH_METHODS =
            ofClasses("searchMethods", "search method", SearchMethod.class);
    public static final Catalog<KineticModel> KINETIC_MODELS =
            new Catalog<>("kineticModels", "kinetic model", Catalog::readModel);

    /** By the URL of their file, which changes when a bundle does. */
    private static final Map<String, KineticModel> MODELS = new ConcurrentHashMap<>();

    private final String point;
    private final String noun;
    private final Contribution.Factory<T> factory;

    private Catalog(String point, String noun, Contribution.Factory<T> factory) {
        this.point = "org.floc.api." + point;
        this.noun = noun;
        this.factory = factory;
    }

    private static <T> Catalog<T> ofClasses(String point, String noun, Class<T> type) {
        return new Catalog<>(point, noun, element -> {
            T made = type.cast(element.createExecutableExtension("class"));
            String plugin = element.getContributor().getName();
            return Contribution.isBuiltIn(plugin) ? made : Guard.around(type, made,
                    "The " + noun + " \"" + element.getAttribute("id") + "\" of the plug-in " + plugin);
        });
    }

    private static KineticModel readModel(IConfigurationElement element) throws IOException {
        String path = String.valueOf(element.getAttribute("file"));
        URL url = Platform.getBundle(element.getContributor().getName()).getEntry(path);
        if (url == null) {
            throw new IOException("it has no file " + path + ".");
        }
        if (!MODELS.containsKey(url.toString())) {
            try (InputStream in = url.openStream()) {
                MODELS.put(url.toString(),
                        KineticModel.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), path));
            }
        }
        return MODELS.get(url.toString());
    }

    /** The settings that the solver of a study, or the law of a controller, declares; none if it is not installed. */
    public static List<Setting> declared(EObject owner) {
        try {
            return owner instanceof Controller controller ? CONTROLLERS.get(controller.getType()).create().settings()
                    : SOLVERS.get(((Study) owner).getSolver()).create().settings();
        } catch (InputException e) {
            return List.of();
        }
    }

    /** The entries, by category and id. */
    public List<Contribution<T>> all() {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(point))
                .map(element -> new Contribution<>(element, factory))
                .sorted(Comparator.<Contribution<T>, Category>comparing(Contribution::category)
                        .thenComparing(Contribution::id)).toList();
    }

    public List<String> ids() {
        return all().stream().map(Contribution::id).toList();
    }

    /** Throws an {@link InputException} that suggests the nearest id if there is no such entry. */
    public Contribution<T> get(String id) {
        List<Contribution<T>> found = all().stream().filter(entry -> entry.id().equals(id)).toList();
        if (found.isEmpty()) {
            String typed = Objects.requireNonNullElse(id, "");
            throw new InputException("the " + noun + " \"" + typed + "\" is not installed. "
                    + Suggestions.hint(typed, ids()));
        }
        if (found.size() > 1) {
            throw new InputException("the plug-ins " + found.get(0).plugin() + " and " + found.get(1).plugin()
                    + " both have the " + noun + " \"" + id + "\". Remove one of them.");
        }
        return found.getFirst();
    }
}
