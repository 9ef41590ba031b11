package org.floc.solver.scheduling.cycles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.api.study.Job;
import org.floc.api.study.LoneReactor;
import org.floc.model.NamedValue;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Sewage;
import org.floc.model.edit.CycleText;
import org.floc.model.flow.CycleOutline;
import org.floc.model.meta.Attribute;
import org.floc.solver.scheduling.problem.Library;
import org.floc.solver.scheduling.reading.Site;

/** Makes libraries of cycles for a plant. Reactors that are alike share their work. */
public final class LibraryMaker {
    private static final Set<String> LABELS = Set.of("id", "name", "description", "startDelay");

    private final Job job;
    private final Site site;
    private final Map<String, LoneReactor> reactors = new LinkedHashMap<>();
    /** For each reactor, the first that is like it. */
    private final Map<String, String> models = new LinkedHashMap<>();

    /** Gives the samples of a reactor for a kind of water, which is so many times as strong as the mean. */
    @FunctionalInterface
    private interface Sampler {
        List<Sample> samples(String reactor, Sewage water, double load);
    }

    public LibraryMaker(Job job, Site site) {
        this.job = job;
        this.site = site;
        Map<List<String>, String> firsts = new HashMap<>();
        for (String name : job.flowsheet().batchReactors()) {
            LoneReactor lone = LoneReactor.of(job.plant(), job.flowsheet(), name).at(site.temperature());
            reactors.put(name, lone);
            models.put(name, firsts.computeIfAbsent(likeness(lone), key -> name));
        }
    }

    /** Every value that the reactor and its equipment have. */
    private static List<String> likeness(LoneReactor lone) {
        List<String> values = new ArrayList<>();
        EcoreUtil.<EObject>getAllContents(lone.plant().plant().getElements()).forEachRemaining(
                part -> Attribute.of(part.eClass()).stream()
                        .filter(each -> part instanceof NamedValue || !LABELS.contains(each.name()))
                        .forEach(each -> values.add(each.text(part))));
        return values;
    }

    /** Of the reactors' own cycles. */
    public CycleLibrary drawn() {
        return make((reactor, water, load) -> List.of(sample(reactor, water, load, "", own(reactor))));
    }

    /** Of their own cycles with each aerated phase at one duration and one set point. Its dose stays the same. */
    public CycleLibrary uniform(double hours, double oxygen) {
        return make((reactor, water, load) -> {
            List<Phase> cycle = own(reactor);
            for (Phase phase : cycle.stream().filter(each -> each.getKind() == PhaseKind.AERATE).toList()) {
                double dose = Objects.requireNonNullElse(phase.getDuration(), hours) / hours;
                phase.setCarbonDose(dose * phase.getCarbonDose());
                phase.setMetalDose(dose * phase.getMetalDose());
                phase.setDuration(hours);
                phase.setOxygenSetPoint(oxygen);
            }
            return List.of(sample(reactor, water, load, "", cycle));
        });
    }

    /** Of the cheapest cycle for each reactor and each water. */
    public CycleLibrary optimised(Stage stage) {
        int searches = (int) models.values().stream().distinct().count() * site.loads().size();
        Iterator<Stage> parts = IntStream.range(0, searches)
                .mapToObj(i -> stage.part((double) i / searches, (i + 1.0) / searches, "Optimising cycles")).iterator();
        return make((reactor, water, load) -> List.of(sample(reactor, water, load, "",
                CycleText.parse(new CycleSearch(job, site).cheapest(reactor, water, load, parts.next())))));
    }

    /**
     * A library, and after each of its jobs the same with its aeration held back for the cheap hours. One of these is
     * left out if its effluent is beyond a limit of the permit, and worse there than without the waits.
     */
    public CycleLibrary withHolds(CycleLibrary plain) {
        CheapHours hours = new CheapHours(site.prices(site.end()), (int) Math.ceil(site.end()), site.calendar());
        return make((reactor, water, load) -> {
            Library library = plain.library();
            Sample first = plain.samples().get(library.job(library.reactors().indexOf(reactor), water, 0));
            List<Phase> waits = own(reactor).stream().filter(CycleOutline::waits).toList();
            List<Sample> samples = new ArrayList<>(List.of(first));
            for (double opening : hours.openings()) {
                String suffix = " for " + site.origin().toLocalTime().plusMinutes(Math.round(60 * opening));
                hours.held(CycleText.parse(first.cycle()), first.job(), opening)
                        .map(held -> sample(reactor, water, load, suffix,
                                Stream.concat(waits.stream(), held.stream()).toList()))
                        .filter(held -> site.limits().entrySet().stream().noneMatch(limit -> held.effluent(
                                limit.getKey()) > Math.max(limit.getValue(), first.effluent(limit.getKey()))))
                        .ifPresent(samples::add);
            }
            return samples;
        });
    }

    private CycleLibrary make(Sampler sampler) {
        Map<String, List<Sample>> samples = new LinkedHashMap<>();
        models.forEach((reactor, model) -> samples.put(reactor, samples.containsKey(model) ? samples.get(model)
                : site.loads().entrySet().stream()
                        .flatMap(load -> sampler.samples(reactor, load.getKey(), load.getValue()).stream()).toList()));
        return CycleLibrary.of(samples);
    }

    private List<Phase> own(String reactor) {
        return reactors.get(reactor).reactor().getPhases();
    }

    private Sample sample(String reactor, Sewage water, double load, String suffix, List<Phase> cycle) {
        LoneReactor lone = reactors.get(reactor).loaded(load).with(Map.of(reactor + ".phases", CycleText.of(cycle)));
        return Sample.of(job, lone, (water == Sewage.ANY ? "cycle" : water.getLiteral()) + suffix, water);
    }
}
