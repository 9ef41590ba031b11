package org.floc.engine;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

import org.floc.data.calendar.PlantCalendar;
import org.floc.data.weather.WeatherRecord;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Influent;
import org.floc.model.LimitSample;
import org.floc.model.Plant;
import org.floc.model.Weather;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.meta.Input;
import org.floc.model.meta.Labels;
import org.floc.model.meta.LimitForm;
import org.floc.model.meta.NoEffect;
import org.floc.model.validation.Problem;

/** Names what a plant says about its calendar in vain, and what goes by a clock that is hardly its own. */
record CalendarCheck(List<Problem> problems) {
    void check(Plant plant, PlantCalendar calendar) {
        if (problems.stream().anyMatch(Problem::isError)) {
            return;
        }
        if (!calendar.isDated() && !Labels.isBlank(plant.getTimeZone()) && !hasStudyWithFile(plant)) {
            problems.add(Problem.ignored(Input.of(plant, Literals.PLANT__TIME_ZONE),
                    new NoEffect("no influent has dates", "give the plant a start")));
        }
        calendar.doubtOfClock().ifPresent(doubt -> {
            if (!Labels.isBlank(plant.getStart())) {
                problems.add(Problem.warning(plant, "start", "its start is given, and " + doubt));
            } else if (plant.getPermit().getLimits().stream()
                    .anyMatch(limit -> LimitForm.of(limit).sample() == LimitSample.DAILY)) {
                problems.add(Problem.warning(plant.getPermit(), "", "it has daily samples, and " + doubt));
            }
        });
        for (Influent influent : Plants.all(plant, Influent.class)) {
            Weather weather = influent.getWeather();
            if (weather != null && Labels.isBlank(influent.getSeries()) && weather.eIsSet(Literals.WEATHER__START)
                    && !WeatherRecord.covers(LocalDate.parse(weather.getStart().strip()),
                            calendar.start().toLocalDate())) {
                problems.add(Problem.ignored(Input.of(weather, Literals.WEATHER__START), new NoEffect("the run begins "
                        + "on " + calendar.text(0) + ", and the weather is made from that date on", "")));
            }
        }
    }

    /** The dates may come with a study's file. */
    private static boolean hasStudyWithFile(Plant plant) {
        return plant.getStudies().stream().map(study -> Entries.texts(study.getSettings())).anyMatch(settings -> Stream
                .of("weather", "warmUp", "measurements").anyMatch(name -> !Labels.isBlank(settings.get(name))));
    }
}
