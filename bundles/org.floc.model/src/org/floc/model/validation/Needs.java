package org.floc.model.validation;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.LibraryJob;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.Tariff;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Logs;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Dependencies;
import org.floc.model.meta.Input;
import org.floc.model.meta.Labels;
import org.floc.model.meta.NoEffect;

/**
 * Whether the rest of a plant lets an attribute, a part or a link act. The metamodel names the needs of attributes and
 * parts, and the kind of an element knows what its own mean. It makes do with a plant that has errors.
 *
 * @param readsSetPoint whether the law of a controller does
 */
public record Needs(Plant plant, Signals signals, Predicate<Controller> readsSetPoint) {
    /** Why the input has no effect; empty if it can have one. */
    public Optional<NoEffect> unmet(Input input) {
        EObject subject = input.subject();
        if (input.isWhole()) {
            return switch (subject) {
                case Link link -> unused(link);
                case LibraryJob job -> NoEffect.unless(Plants.all(plant, BatchReactor.class).stream()
                        .anyMatch(reactor -> mayRun(reactor, job)), "no reactor has its volume, and each has other "
                        + "jobs", "give it the volume of a reactor");
                default -> Optional.empty();
            };
        }
        return Dependencies.switchedOff(subject, input.feature()).or(() -> Dependencies.needs(input.feature()).stream()
                .flatMap(need -> unmet(need, subject).stream()).findFirst());
    }

    /** Whether it has a log, or any study names a file of measurements. */
    public boolean hasMeasurements() {
        return Logs.file(plant).isPresent() || plant.getStudies().stream().anyMatch(Needs::hasMeasurements);
    }

    private static boolean hasMeasurements(Study study) {
        return !Labels.isBlank(Entries.texts(study.getSettings()).get("measurements"));
    }

    private Optional<NoEffect> unmet(String need, EObject owner) {
        return Kinds.owning(owner).map(kind -> kind.unmet(need, owner, this)).orElseGet(() -> switch (need) {
            case "measurements" -> NoEffect.unless(hasMeasurements((Study) owner) || Logs.file(plant).isPresent(),
                    "the study has no measurements", "name their file");
            case "hourWithoutPeriod" -> NoEffect.unless(!TariffCheck.coversTheDay(((Tariff) owner).getPeriods()),
                    "the periods cover the whole day", "shorten a period");
            default -> throw new IllegalArgumentException("There is no need called " + need);
        });
    }

    private Optional<NoEffect> unused(Link link) {
        Element target = link.getTarget();
        if (target == null || !signals.wiring().at(target, String.valueOf(link.getTargetPort())).contains(link)) {
            return Optional.empty();
        }
        return Stream.of(link.getSource(), target).flatMap(end -> Kinds.of(end).unused(end, link, signals).stream())
                .findFirst().or(() -> Signals.CONTROL.equals(link.getTargetPort()) && !signals.behind(link).isEmpty()
                        ? unmoved(target) : Optional.empty());
    }

    private Optional<NoEffect> unmoved(Element target) {
        return Signals.findMovable(target).flatMap(moved -> unmet(Input.of(target, moved.feature())).map(
                reason -> new NoEffect("it moves " + moved.name() + ", but " + reason.because(), reason.remedy())));
    }

    /** A reactor takes jobs for another size only if none is for every size or nearer to its own. */
    private boolean mayRun(BatchReactor reactor, LibraryJob job) {
        ToDoubleFunction<LibraryJob> misfit =
                each -> each.getVolume() == null ? 0 : Math.abs(each.getVolume() - reactor.getVolume());
        ToIntFunction<LibraryJob> aerations = each -> String.valueOf(each.getAeration()).split(";").length;
        return plant.getJobs().stream().filter(other -> other.isBaseline() == job.isBaseline()
                && aerations.applyAsInt(other) == aerations.applyAsInt(job))
                .noneMatch(other -> misfit.applyAsDouble(other) < misfit.applyAsDouble(job));
    }
}
