package org.floc.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.equations.Assembler;
import org.floc.engine.equations.Cycle;
import org.floc.engine.equations.Equations;
import org.floc.engine.equations.Gauge;
import org.floc.engine.equations.Inlet;
import org.floc.engine.equations.Loop;
import org.floc.engine.equations.StreamModels;
import org.floc.engine.equations.Tank;
import org.floc.engine.influent.Feed;
import org.floc.engine.influent.Influents;
import org.floc.engine.ode.Integrator;
import org.floc.engine.ode.Tolerance;
import org.floc.engine.run.Machine;
import org.floc.engine.run.PriceList;
import org.floc.engine.run.Prices;
import org.floc.engine.run.RunPrices;
import org.floc.kinetics.Biology;
import org.floc.model.LimitMeasure;
import org.floc.model.Plant;
import org.floc.model.PluginUnit;
import org.floc.model.Tariff;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Wiring;
import org.floc.model.validation.PlantValidator;
import org.floc.model.validation.Problem;

/** A valid plant as compiled equations. It is immutable, sees no later edit of the plant, and can serve many runs. */
public final class Flowsheet {
    final Equations equations;
    final String currency;
    /** The names of the elements whose kinds come from plug-ins. */
    final List<String> pluginUnits;
    /** By element, what it is. */
    final Map<String, String> kinds;
    private final Biology biology;
    private final Influents influents;
    private final PriceList tariff;
    /** On the calendar of its own feeds. */
    private final RunPrices prices;
    private final List<EffluentLimit> limits;
    private final LogInputs logInputs;
    private final Optional<OperatingLog> log;
    private final List<Feed> feeds;

    /** What a plant without errors comes to before it is compiled. */
    private record Parts(Assembler assembler, PriceList tariff) {
    }

    private Flowsheet(Plant plant, Biology biology, Parts parts) {
        this.biology = biology;
        equations = parts.assembler().compile();
        influents = parts.assembler().influents();
        feeds = equations.inlets().stream().map(Inlet::feed).toList();
        logInputs = new LogInputs(plant);
        log = Optional.empty();
        tariff = parts.tariff();
        prices = tariff.on(calendar(feeds()));
        currency = Objects.requireNonNullElse(plant.getTariff().getCurrency(), "money");
        pluginUnits = Plants.all(plant, PluginUnit.class).stream().map(PluginUnit::getName).toList();
        kinds = PlantOutline.kinds(plant);
        limits = EffluentLimit.of(plant.getPermit());
    }

    private Flowsheet(Flowsheet plain, OperatingLog log) {
        this.log = Optional.of(log);
        equations = plain.equations;
        currency = plain.currency;
        pluginUnits = plain.pluginUnits;
        kinds = plain.kinds;
        biology = plain.biology;
        tariff = plain.tariff;
        limits = plain.limits;
        logInputs = plain.logInputs;
        influents = plain.influents.beside(log.calendar(), log.end());
        feeds = influents.feeds((place, text) -> { });
        prices = plain.prices(calendar(feeds));
    }

    /** The same plant with a log that each of its runs follows, and that dates them if nothing else does. */
    public Flowsheet operatedBy(OperatingLog other) {
        return new Flowsheet(this, other);
    }

    public Optional<OperatingLog> log() {
        return log;
    }

    /** What a log can drive, by path. */
    public Map<String, LogInput> logInputs() {
        return logInputs.in(equations);
    }

    /** Every problem of a plant with this biology, whose data files are named relative to the folder. */
    public static List<Problem> check(Plant plant, Path folder, Biology biology) {
        return check(plant, folder, PlantBiology.of(biology));
    }

    /** The same for a plant whose elements may name any installed model. */
    public static List<Problem> check(Plant plant, Path folder, PlantBiology biology) {
        List<Problem> problems = new ArrayList<>();
        assemble(plant, folder, biology, problems);
        return problems;
    }

    /**
     * Compiles a plant.
     *
     * @throws InputException with every error that {@link #check} finds, one a line
     */
    public static Flowsheet of(Plant plant, Path folder, Biology biology, Consumer<String> warnings) {
        return of(plant, folder, PlantBiology.of(biology), warnings);
    }

    /** The same for a plant whose elements may name any installed model. */
    public static Flowsheet of(Plant plant, Path folder, PlantBiology biology, Consumer<String> warnings) {
        List<Problem> problems = new ArrayList<>();
        Optional<Parts> parts = assemble(plant, folder, biology, problems);
        Problem.raise(problems, warnings);
        return new Flowsheet(plant, biology.biology(), parts.orElseThrow());
    }

    /** The equations of a plant before they are compiled. Throws as {@link #of} does. */
    static Assembler assembler(Plant plant, Path folder, PlantBiology biology) {
        List<Problem> problems = new ArrayList<>();
        Optional<Parts> parts = assemble(plant, folder, biology, problems);
        Problem.raise(problems, warning -> { });
        return parts.orElseThrow().assembler();
    }

    private static Optional<Parts> assemble(Plant plant, Path folder, PlantBiology biology, List<Problem> problems) {
        problems.addAll(PlantValidator.validate(plant, folder));
        StreamModels models = new StreamModels(plant, folder, biology, problems);
        new ComponentCheck(models, problems).check(plant);
        if (problems.stream().anyMatch(Problem::isError)) {
            return Optional.empty();
        }
        new SludgeCheck(new Wiring(plant), problems).check(plant);
        Assembler assembler = new Assembler(plant, folder, models, problems);
        new CalendarCheck(problems).check(plant, assembler.calendar());
        Tariff tariff = plant.getTariff();
        try {
            return Optional.of(new Parts(assembler,
                    new PriceList(tariff, folder, text -> problems.add(Problem.warning(tariff, "series", text)))));
        } catch (InputException e) {
            problems.add(Problem.error(tariff, "series", e.getMessage()));
            return Optional.empty();
        }
    }

    /** That of the plant, and so of its influents. An element can have another. */
    public Biology biology() {
        return biology;
    }

    /** That of a reactor; for any other element, the plant's. */
    public Biology biology(String element) {
        return equations.tanks().stream().filter(tank -> tank.name().equals(element)).map(Tank::biology).findFirst()
                .orElse(biology);
    }

    /** That of its effluent, which is the plant's unless a converter has changed it. */
    public Biology effluentBiology() {
        return equations.effluent();
    }

    /** Every limit of the permit, whatever its form, and whether or not it can be judged. */
    public List<EffluentLimit> limits() {
        return limits;
    }

    /** Why no run on the plant's own feeds can judge a limit: its model lacks the quantity, or nobody gave the load. */
    public Optional<Judgement.Unjudged> baseless(EffluentLimit limit) {
        return (effluentBiology().carries(limit.quantity())
                ? PermitJudge.notGiven(effluentBiology(), feeds(), limit.quantity())
                : Optional.of(PermitJudge.notCarried(effluentBiology(), limit.quantity())))
                .map(reason -> new Judgement.Unjudged(limit, reason, false));
    }

    /** The {@link #limits} on the concentration of something that the model carries. */
    public List<EffluentLimit> permit() {
        return limits.stream().filter(limit -> limit.form().measure() == LimitMeasure.CONCENTRATION
                && effluentBiology().carries(limit.quantity())).toList();
    }

    /** What money is called. */
    public String currency() {
        return currency;
    }

    /** The price of a kWh over so many days of a run on its own feeds. Each row holds until the next. */
    public TimeSeries prices(double days, Consumer<String> warnings) {
        prices.warnings().forEach(warnings);
        return rows(prices.prices(), days);
    }

    /** The same for a run that {@link Simulation#repeatEvery repeats} after these days. */
    public TimeSeries repeatedPrices(double days) {
        return rows(prices.recurring().apply(days), days);
    }

    RunPrices prices(PlantCalendar calendar) {
        return calendar.equals(prices.calendar()) ? prices : tariff.on(calendar);
    }

    private TimeSeries rows(Prices quotes, double days) {
        TimeSeries.Builder rows = new TimeSeries.Builder(List.of(new Column("price", currency + "/kWh")));
        double day = 0;
        while (day < days) {
            Prices.Quote quote = quotes.at(day + 2 * Machine.INSTANT);
            rows.add(day, new double[] {quote.price()});
            day = quote.until();
        }
        return rows.build();
    }

    /** The day of a run on its own feeds on which the prices run out and begin again; infinite if they repeat. */
    public double pricesEnd() {
        return prices.end() > 0 ? prices.end() : Double.POSITIVE_INFINITY;
    }

    /** The calendar of a run on its own feeds. */
    public PlantCalendar calendar() {
        return prices.calendar();
    }

    /** The calendar of a run on these feeds. */
    public PlantCalendar calendar(List<Feed> feeds) {
        return influents.calendar(feeds);
    }

    /** The same, but none for mean feeds. */
    PlantCalendar shownDates(List<Feed> used) {
        return Feed.areMeans(used) ? PlantCalendar.UNDATED : calendar(used);
    }

    /** Where the data of these feeds do not cover so many days of a period, such as "run", and what stands in. */
    public List<String> gaps(List<Feed> used, double days, String period) {
        return Stream.concat(gapsOfData(used, days, period).stream(), log.stream()
                .flatMap(own -> own.on(calendar(used)).gaps(days, period).stream()).map(gap -> "log: " + gap)).toList();
    }

    /** The same without those of the plant's log, for a run that follows another. */
    public List<String> gapsOfData(List<Feed> feeds, double days, String period) {
        PlantCalendar calendar = calendar(feeds);
        return Stream.concat(IntStream.range(0, feeds.size()).boxed().flatMap(
                i -> feeds.get(i).gaps(days, period).stream().map(gap -> influents().get(i) + ": " + gap)),
                equations.temperatureLogs().stream().flatMap(each -> Stream.concat(each.log().doubt(calendar).stream(),
                        each.log().beside(feeds, calendar).gaps(days, period).stream())
                        .map(gap -> each.vessel() + ": in its temperature log, " + gap))).toList();
    }

    /** The same for its own feeds, and for the end of its prices, where no simulation says so. */
    public List<String> gaps(double days, String period) {
        return Stream.concat(gaps(feeds(), days, period).stream(),
                days > prices.overdue() ? Stream.of(prices.outlasted(period)) : Stream.empty()).toList();
    }

    /** The names of the sensors that end phases, or call for a storm cycle, without a controller. */
    public List<String> sensorsOfCycles() {
        return equations.cycles().stream().flatMap(cycle -> cycle.control().sensors().keySet().stream()).distinct()
                .sorted().toList();
    }

    /** What a run reports, each named {@code ELEMENT.QUANTITY}. */
    public List<Column> probes() {
        return equations.probeColumns();
    }

    /** The real sensor that is logged as a probe, or whose own value the probe is. */
    public Optional<ProbeSensor> sensorOf(Column probe) {
        return equations.controls().gauges().stream()
                .filter(each -> each.logged().equals(Optional.of(probe)) || shownBy(each).equals(probe)).findFirst()
                .map(gauge -> new ProbeSensor(gauge.name(), shownBy(gauge), gauge.minimum(), gauge.maximum(),
                        (reading, day) -> (reading - gauge.bias().shown(0, day)) / gauge.bias().gain()));
    }

    private Column shownBy(Gauge gauge) {
        return probes().get(gauge.probe());
    }

    /** What a controller, or {@link Simulation#move}, can change during a run, such as {@code tank5.kla}. */
    public List<Column> levers() {
        return List.copyOf(equations.levers().keySet());
    }

    public List<String> batchReactors() {
        return equations.cycles().stream().map(Cycle::reactor).toList();
    }

    /** The controllers that are switched on. */
    public List<ControlLoop> controllers() {
        return equations.controls().loops().stream().map(Loop::outline).toList();
    }

    public List<String> influents() {
        return equations.inlets().stream().map(Inlet::name).toList();
    }

    /** What the plant itself says of each influent, on one {@link #calendar()}. */
    public List<Feed> feeds() {
        return feeds;
    }

    /** The feeds with a data file in place of the first influent's own. */
    public List<Feed> feeds(Path file, Consumer<String> warnings) {
        return influents.feeds(Optional.of(file), false, Optional.empty(), warnings);
    }

    /** Makes the feeds of a study that has more to say than {@link #feeds(Path, Consumer)} can. */
    public Influents sources() {
        return influents;
    }

    /** The feeds, each held at its mean. */
    public List<Feed> meanFeeds() {
        return feeds().stream().map(Feed::mean).toList();
    }

    /**
     * A run from the initial contents.
     *
     * @param laws makes a fresh law for each of the {@link #controllers}
     * @param seed decides the noise of sensors
     */
    public Simulation start(Integrator integrator, Tolerance tolerance, Function<ControlLoop, ControlLaw> laws,
            long seed, Monitor monitor) {
        return new Simulation(this, integrator, tolerance, laws, seed, monitor);
    }
}
