package org.floc.model.edit;

import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.calendar.StatedCalendar;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Plant;

/** Reads what a plant says about its calendar. */
public final class Calendars {
    /** The first word of the paths to the calendar. It is not reserved: an element of that name comes first. */
    public static final String PATH = "calendar";
    private static final List<EAttribute> ATTRIBUTES = List.of(Literals.PLANT__TIME_ZONE, Literals.PLANT__START);

    private Calendars() {
    }

    /** Throws an {@link org.floc.data.InputException} if its zone or its start cannot be read. */
    public static StatedCalendar of(Plant plant) {
        return new StatedCalendar(zone(plant), said(plant.getStart()).map(StatedCalendar::time));
    }

    /** The paths of a plant's calendar as {@code --set} takes them, with their texts, which may be empty. */
    public static Map<String, String> paths(Plant plant) {
        Map<String, String> paths = new LinkedHashMap<>();
        ATTRIBUTES.forEach(each -> paths.put(PATH + "." + each.getName(), Objects.toString(plant.eGet(each), "")));
        return paths;
    }

    /** For a copy of a plant whose influents are held at their means, and so stand for no date and no log. */
    public static void clear(Plant plant) {
        ATTRIBUTES.forEach(plant::eUnset);
        plant.setLog(null);
    }

    /** The time zone of the plant that a part lies in. It throws as {@link #of} does. */
    public static Optional<ZoneId> zone(EObject part) {
        return EcoreUtil.getRootContainer(part) instanceof Plant plant ? zone(plant.getTimeZone()) : Optional.empty();
    }

    /** Empty for a text that says nothing. It throws as {@link #of} does. */
    public static Optional<ZoneId> zone(String text) {
        return said(text).map(StatedCalendar::zone);
    }

    private static Optional<String> said(String text) {
        return Optional.ofNullable(text).filter(each -> !each.isBlank());
    }
}
