package org.floc.model.edit;

import java.time.ZoneId;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.calendar.StatedCalendar;
import org.floc.model.Plant;

/** Reads what a plant says about its calendar. */
public final class Calendars {
    private Calendars() {
    }

    /** Throws an {@link InputException} if its zone or its start cannot be read. */
    public static StatedCalendar of(Plant plant) {
        return new StatedCalendar(zone(plant), said(plant.getStart()).map(StatedCalendar::time));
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
