package org.floc.solver.optimisation.cycle;

import java.util.List;
import java.util.Optional;

import org.floc.api.SearchAxis;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.model.BatchReactor;
import org.floc.model.meta.Range;

/** A family of cycles, each given by the values of some variables. */
sealed interface CycleFamily permits FreePhases, EqualPhases {
    List<SearchAxis> variables();

    /** The values of the reactor's own cycle; NaN if that is not of this family. */
    double[] present();

    /** A new copy of the reactor with that cycle. */
    BatchReactor reactor(double[] values);

    /** The settings of the bounds. Without {@code hours}, the durations have no default. */
    static List<Setting> bounds(Optional<Range> hours, String ifEmpty) {
        Range oxygen = Range.between(0, 15);
        Range durations = Range.between(0, 240);
        Setting shortest = Setting.number("shortestPhase", "h", durations, hours.map(Range::low).orElse(0.0),
                "The least duration of an aerated or mixed phase." + ifEmpty);
        Setting longest = Setting.number("longestPhase", "h", durations, hours.map(Range::high).orElse(0.0),
                "The greatest duration of an aerated or mixed phase." + ifEmpty);
        return List.of(Setting.number("lowestOxygen", "g/m3", oxygen, 1, "The lowest oxygen set point."),
                Setting.number("highestOxygen", "g/m3", oxygen, 3, "The highest oxygen set point."),
                hours.isPresent() ? shortest : shortest.optional(), hours.isPresent() ? longest : longest.optional());
    }

    static SearchAxis setPoint(String name, Settings settings) {
        return variable(name, "g/m3", settings.number("lowestOxygen"), settings.number("highestOxygen"),
                "lowestOxygen and highestOxygen");
    }

    static SearchAxis duration(String name, double shortest, double longest) {
        return variable(name, "h", shortest, longest, "shortestPhase and longestPhase");
    }

    private static SearchAxis variable(String name, String unit, double low, double high, String settings) {
        if (low > high) {
            throw new InputException("Settings " + settings + ": the first is " + Numbers.format(low) + ", which is "
                    + "above the second, " + Numbers.format(high) + ". Change one of them.");
        }
        return SearchAxis.real(name, unit, low, high);
    }
}
