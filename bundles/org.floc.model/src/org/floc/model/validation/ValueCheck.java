package org.floc.model.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

import org.eclipse.emf.ecore.EObject;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.calendar.StatedCalendar;
import org.floc.model.Limit;
import org.floc.model.NamedValue;
import org.floc.model.Plant;
import org.floc.model.io.DataPaths;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Labels;
import org.floc.model.meta.LimitForm;
import org.floc.model.meta.Season;

/** Every number is in its range, every file is there, and attributes that depend on each other agree. */
record ValueCheck(Path folder, List<Problem> problems) {
    void check(Plant plant) {
        checkText(plant, "timeZone", plant.getTimeZone(), StatedCalendar::zone);
        checkText(plant, "start", plant.getStart(), StatedCalendar::time);
        plant.eAllContents().forEachRemaining(object -> {
            for (Attribute attribute : Attribute.of(object.eClass())) {
                if (attribute.ignoredBecause(object).isEmpty()) {
                    check(object, attribute);
                }
            }
            checkTogether(object);
        });
    }

    private void check(EObject object, Attribute attribute) {
        Object value = object.eGet(attribute.feature());
        if (value instanceof Number number) {
            attribute.range().objection(number.doubleValue(), attribute.unit()).ifPresent(
                    reason -> problems.add(Problem.error(object, attribute.name(), attribute.name() + " " + reason)));
        } else if (attribute.isFile() && value instanceof String path && !path.isBlank()) {
            DataPaths.objection(folder, path).ifPresent(
                    reason -> problems.add(Problem.error(object, attribute.name(), reason)));
        }
    }

    private void checkTogether(EObject object) {
        if (object instanceof Limit limit && !(Labels.isBlank(limit.getFrom()) && Labels.isBlank(limit.getTo()))) {
            checkDay(limit, "from", limit.getFrom());
            checkDay(limit, "to", limit.getTo());
        }
        if (object instanceof Limit limit && limit.eGet(LimitForm.of(limit).bound().feature()) == null) {
            String field = LimitForm.of(limit).bound().name();
            problems.add(Problem.error(limit, field, "the limit on the " + field + " of " + limit.getQuantity()
                    + " has no number. Give its " + field + "."));
        }
        if (object instanceof NamedValue entry && entry.getValue() < 0
                && !"parameters".equals(entry.eContainingFeature().getName())) {
            problems.add(Problem.error(entry.eContainer(), String.valueOf(entry.getName()), entry.getName() + " is "
                    + Numbers.format(entry.getValue()) + ", but must be at least 0."));
        }
    }

    private void checkText(Plant plant, String field, String text, Consumer<String> reader) {
        try {
            if (!Labels.isBlank(text)) {
                reader.accept(text);
            }
        } catch (InputException e) {
            problems.add(Problem.error(plant, field, "in calendar." + field + ", " + e.getMessage()));
        }
    }

    private void checkDay(Limit limit, String field, String text) {
        try {
            Season.day(text);
        } catch (InputException e) {
            problems.add(Problem.error(limit, field, "in the limit on " + limit.getQuantity() + ", " + e.getMessage()));
        }
    }
}
