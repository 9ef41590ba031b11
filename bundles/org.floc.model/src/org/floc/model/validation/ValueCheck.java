package org.floc.model.validation;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

import org.eclipse.emf.ecore.EObject;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.calendar.StatedCalendar;
import org.floc.model.Blower;
import org.floc.model.BlowerMode;
import org.floc.model.BlowerPoint;
import org.floc.model.Kinetics;
import org.floc.model.Limit;
import org.floc.model.NamedValue;
import org.floc.model.Plant;
import org.floc.model.Settler;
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
        if (object instanceof Settler settler && settler.getFeedLayer() > settler.getLayers()) {
            problems.add(Problem.error(settler, "feedLayer", "it is fed at layer " + settler.getFeedLayer()
                    + ", but has only " + settler.getLayers() + ". Feed it higher up, or add layers."));
        }
        if (object instanceof Settler settler && settler.getFlocculant() <= settler.getHindered()) {
            problems.add(Problem.warning(settler, "flocculant",
                    "nothing settles, because flocculant is not above hindered. See whether the two are swapped."));
        }
        if (object instanceof Blower blower) {
            checkBlower(blower);
        }
        if (object instanceof Limit limit && !(Labels.isBlank(limit.getFrom()) && Labels.isBlank(limit.getTo()))) {
            checkDay(limit, "from", limit.getFrom());
            checkDay(limit, "to", limit.getTo());
        }
        if (object instanceof Limit limit && limit.eGet(LimitForm.of(limit).bound().feature()) == null) {
            String field = LimitForm.of(limit).bound().name();
            problems.add(Problem.error(limit, field, "the limit on the " + field + " of " + limit.getQuantity()
                    + " has no number. Give its " + field + "."));
        }
        if (object instanceof NamedValue entry && !(entry.eContainer() instanceof Kinetics) && entry.getValue() < 0) {
            problems.add(Problem.error(entry.eContainer(), String.valueOf(entry.getName()), entry.getName() + " is "
                    + Numbers.format(entry.getValue()) + ", but must be at least 0."));
        }
    }

    private void checkBlower(Blower blower) {
        if (blower.getMode() == BlowerMode.MODULATING && blower.getLeastFlow() > blower.getAirFlow()) {
            problems.add(Problem.error(blower, "leastFlow",
                    "its least flow is above its air flow, which is the most that it gives. Correct one of them."));
        }
        if (blower.getPowerSlope() != null) {
            checkCurve(blower);
        }
        Set<List<Double>> places = new HashSet<>();
        for (BlowerPoint point : blower.getMap()) {
            if (!places.add(List.of(point.getFlow(), point.getPressure()))) {
                problems.add(Problem.error(point, "flow", "its map has two points at " + Numbers.format(point.getFlow())
                        + " m³/h and " + Numbers.format(point.getPressure()) + " kPa. Change or remove one."));
            }
        }
    }

    private void checkCurve(Blower blower) {
        DoubleStream.of(blower.getLeastFlow(), blower.getAirFlow()).filter(flow -> flow > 0 && blower.getPowerOffset()
                + flow * (blower.getPowerSlope() + flow * blower.getPowerCurvature()) <= 0).findFirst()
                .ifPresent(flow -> problems.add(Problem.error(blower, "powerSlope", "by its curve it draws no power at "
                        + Numbers.format(flow) + " m³/h. Correct the curve, or the range of its flow.")));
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
