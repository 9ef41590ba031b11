package org.floc.api.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Suggestions;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.data.series.SeriesFile;
import org.floc.engine.Flowsheet;
import org.floc.engine.LogInput;
import org.floc.engine.OperatingLog;
import org.floc.model.BatchReactor;
import org.floc.model.Blower;
import org.floc.model.BlowerMode;
import org.floc.model.Element;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.Vessel;
import org.floc.model.edit.Logs;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.io.DataPaths;

/** Takes from a user's file how a plant was operated. */
public final class OperationFile {
    /** In °C. A tank that is logged as warmer is more likely logged in °F. */
    private static final double HOTTEST = 45;
    /** What a log can drive beside all that a controller can move. */
    private static final Set<String> ALSO_DRIVEN =
            Set.of("temperature", "fillFlow", "decantFlow", "wasteFlow", "liquorFlow");

    private OperationFile() {
    }

    /** All that a column can stand for: the inputs, and then the probes. */
    public static List<Column> offered(Flowsheet compiled) {
        return Stream.concat(compiled.logInputs().values().stream().map(LogInput::column), compiled.probes().stream())
                .distinct().toList();
    }

    /** The columns of a {@link MeasuredFile#read read} file that drive the plant, in their units and on its days. */
    public static TimeSeries inputs(MeasuredFile source, SeriesFile read, Flowsheet compiled) {
        Map<String, LogInput> known = compiled.logInputs();
        List<LogInput> inputs = source.paths().stream().filter(known::containsKey).map(known::get).toList();
        return new TimeSeries(read.series().times(), inputs.stream().map(LogInput::column).toList(), inputs.stream()
                .map(input -> source.values(read, input.column().name(), input::from)).toArray(double[][]::new));
    }

    /** The log of these inputs, with warnings about it. Throws an {@link InputException} that names the file. */
    public static OperatingLog log(Path file, TimeSeries inputs, PlantCalendar calendar, Plant plant,
            Flowsheet compiled, Consumer<String> warnings) {
        OperatingLog log;
        try {
            log = OperatingLog.of(inputs, calendar, compiled);
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
        log.holes().forEach(text -> warnings.accept(file + ": " + text));
        Plants.all(plant, Blower.class).stream().filter(blower -> blower.getMode() == BlowerMode.MODULATING
                && inputs.indexOf(blower.getName() + ".airFlow") >= 0).forEach(blower -> warnings.accept(file + ": "
                        + blower.getName() + " modulates, so its logged air is only the most that it can give. To "
                        + "have it give that air, set its mode to fixed."));
        Stream.concat(ownSetPoints(inputs, plant), hotReactors(inputs, plant))
                .forEach(text -> warnings.accept(file + ": " + text));
        return log;
    }

    private static Stream<String> ownSetPoints(TimeSeries inputs, Plant plant) {
        return Plants.all(plant, BatchReactor.class).stream()
                .filter(reactor -> inputs.indexOf(reactor.getName() + ".oxygenSetPoint") >= 0)
                .flatMap(reactor -> reactor.getPhases().stream().filter(phase -> phase.getOxygenSetPoint() != null)
                        .map(phase -> "phase " + (reactor.getPhases().indexOf(phase) + 1) + " of " + reactor.getName()
                                + " has its own oxygenSetPoint, so the logged one does not count in it. To follow "
                                + "the log, leave that of the phase out."));
    }

    private static Stream<String> hotReactors(TimeSeries inputs, Plant plant) {
        return Plants.all(plant, Reactor.class).stream().map(reactor -> reactor.getName() + ".temperature")
                .filter(path -> inputs.indexOf(path) >= 0
                        && DoubleStream.of(inputs.values(path)).anyMatch(celsius -> celsius > HOTTEST))
                .map(path -> path + " passes " + Numbers.format(HOTTEST) + " °C. If it is in °F, say so in the header "
                        + "or the mapping.");
    }

    /** Whether the plant's own log takes the place of an attribute. This reads the headers of its file. */
    static boolean replaces(Plant plant, Path folder, Element element, EStructuralFeature feature) {
        if (Logs.file(plant).isEmpty()) {
            return false;
        }
        List<String> paths = drivers(plant, element, feature).map(each -> each.getName() + "." + feature.getName())
                .toList();
        try {
            return !paths.isEmpty() && new MeasuredFile(DataPaths.resolve(folder, Logs.file(plant).orElseThrow()),
                    Logs.mapping(plant), Map.of(), paths).paths().stream().anyMatch(paths::contains);
        } catch (InputException e) {
            // The run itself says why the log is refused.
            return false;
        }
    }

    /** The elements whose column of the same name would replace an attribute. */
    private static Stream<? extends Element> drivers(Plant plant, Element element, EStructuralFeature feature) {
        if (feature == Literals.INFLUENT__TEMPERATURE) {
            List<Reactor> reactors = Plants.all(plant, Reactor.class);
            return reactors.stream().anyMatch(each -> states(each, "mixesTemperature")) ? Stream.empty()
                    : reactors.stream()
                            .filter(each -> !states(each, "temperature") && !states(each, "temperatureSeries"));
        }
        return Stream.of(element).filter(each -> each instanceof Vessel && ALSO_DRIVEN.contains(feature.getName())
                || Signals.findMovable(each).filter(movable -> movable.feature() == feature).isPresent());
    }

    private static boolean states(Reactor reactor, String attribute) {
        return reactor.eIsSet(reactor.eClass().getEStructuralFeature(attribute));
    }

    /** The compiled plant under its own log, if it has one. Throws an {@link InputException} if that is refused. */
    static Flowsheet apply(Plant plant, Path folder, Flowsheet compiled, Consumer<String> warnings) {
        if (Logs.file(plant).isEmpty()) {
            return compiled;
        }
        Path file = DataPaths.resolve(folder, Logs.file(plant).orElseThrow());
        List<String> offered = offered(compiled).stream().map(Column::name).toList();
        MeasuredFile source = new MeasuredFile(file, Logs.mapping(plant), Map.of(), offered);
        source.paths().stream().filter(path -> !offered.contains(path)).forEach(path -> {
            throw new InputException("The log's mapping names \"" + path + "\", which is no input or probe "
                    + "of the plant. " + Suggestions.hint(path, offered));
        });
        if (source.paths().stream().noneMatch(compiled.logInputs()::containsKey)) {
            throw new InputException("The log " + file + " has no column that drives the plant. Name or map its "
                    + "columns as any of " + String.join(", ", compiled.logInputs().keySet().stream()
                            .filter(path -> !path.contains("..")).limit(12).toList()) + ".");
        }
        SeriesFile read = source.read();
        read.warnings().forEach(warnings);
        source.unknown().forEach(name -> warnings.accept(file + ": \"" + name + "\" drives nothing, and is left out. "
                + Suggestions.hint(name, offered)));
        source.unused(read).ifPresent(warnings);
        compiled.controllers().forEach(loop -> loop.outputs().stream()
                .filter(output -> source.paths().contains(output.path())).forEach(output -> warnings.accept(file
                        + ": " + loop.controller() + " moves " + output.path() + ", so the log does not. To follow "
                        + "the log, switch the controller off.")));
        PlantCalendar own = PlantCalendar.of(read);
        Flowsheet operated = compiled.operatedBy(log(file, inputs(source, read, compiled), own, plant, compiled,
                warnings));
        operated.calendar().doubt(own).ifPresent(text -> warnings.accept(file + ": " + text));
        return operated;
    }
}
