package org.floc.design;

import java.util.List;
import java.util.stream.IntStream;

import org.floc.data.Numbers;
import org.floc.model.Aeration;
import org.floc.model.BatchReactor;
import org.floc.model.Blower;
import org.floc.model.BlowerMode;
import org.floc.model.Controller;
import org.floc.model.Diffuser;
import org.floc.model.Element;
import org.floc.model.FlocFactory;
import org.floc.model.Influent;
import org.floc.model.Intake;
import org.floc.model.Link;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.Placement;
import org.floc.model.Plant;
import org.floc.model.Position;
import org.floc.model.Route;
import org.floc.model.Sensor;
import org.floc.model.Settling;
import org.floc.model.SettlingLaw;
import org.floc.model.Splitter;
import org.floc.model.StorageTank;
import org.floc.model.Weather;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;

/** Draws a sized site: what shares out the water on the left, a row for each reactor, and the outfalls on the right. */
final class SiteDrawing {
    static final String INFLUENT = "influent";
    /** Reads the store's level, or else the inflow. */
    static final String STORM_SENSOR = "stormWatch";

    private static final FlocFactory FACTORY = FlocFactory.eINSTANCE;
    private static final int TOP = 130;
    private static final int ROW = 250;
    private static final int REACTORS_AT = 660;

    private final Sizing sizing;
    private final Brief brief;
    private final Biotreatment treatment;
    private final Plant plant;

    private SiteDrawing(Sizing sizing) {
        this.sizing = sizing;
        brief = sizing.brief();
        treatment = sizing.treatment();
        plant = Plants.create(brief.name());
    }

    /** The plant without studies. */
    static Plant of(Sizing sizing) {
        return new SiteDrawing(sizing).draw();
    }

    static String reactor(int number) {
        return "sbr" + number;
    }

    /** The one that feeds the reactor with this number. The last reactor gets what the one before it leaves. */
    static String splitter(int number) {
        return "splitter" + number;
    }

    /** What that one passes on, in per cent, while the first so many reactors are in service. */
    static double passedOn(int number, int reactors) {
        return Numbers.rounded(100 - 100.0 / (reactors - number + 1), 8);
    }

    private Plant draw() {
        plant.getTariff().setCurrency(brief.currency());
        plant.getTariff().setPrice(brief.number("price.energy"));
        plant.getKinetics().setModel(Sludge.MODEL);
        brief.limits().all().forEach(
                limit -> plant.getPermit().getLimits().add(limit.form().create(limit.quantity(), limit.maximum())));
        Influent influent = influent();
        List<BatchReactor> reactors = IntStream.rangeClosed(1, treatment.reactors).mapToObj(this::row).toList();
        switch (brief.kind()) {
            case STORE -> store(influent, reactors);
            case ALTERNATING -> distributor(influent, reactors);
            case CONTINUOUS -> splitters(influent, reactors);
        }
        if (brief.kind().isClocked()) {
            clock(influent, reactors);
        }
        Outfall effluent = outfall(OutfallKind.EFFLUENT, REACTORS_AT + 280, TOP);
        Outfall sludge = outfall(OutfallKind.SLUDGE, REACTORS_AT + 280, top(treatment.reactors) + 70);
        for (int number = 1; number <= reactors.size(); number++) {
            BatchReactor reactor = reactors.get(number - 1);
            int y = top(number);
            route(Plants.link(plant, reactor, "decant", effluent, "in"), REACTORS_AT + 230, y + 20, TOP + 20);
            route(Plants.link(plant, reactor, "waste", sludge, "in"), REACTORS_AT + 190, y + 90,
                    top(treatment.reactors) + 90);
        }
        return plant;
    }

    private void store(Influent influent, List<BatchReactor> reactors) {
        StorageTank store = add(FACTORY.createStorageTank(), "store", 160, TOP - 50);
        store.setVolume(sizing.water().store());
        store.setInitialLevel(sizing.water().storeLevel());
        Plants.link(plant, store, "overflow", outfall(OutfallKind.OVERFLOW, 340, TOP - 100), "in");
        stormSensor(store, "level", 190);
        main(influent, store, reactors);
        for (BatchReactor reactor : reactors) {
            reactor.setFillFlow(sizing.water().fillFlow());
        }
    }

    private void distributor(Influent influent, List<BatchReactor> reactors) {
        main(influent, add(FACTORY.createDistributor(), "distributor", 180, TOP), reactors);
    }

    /** Leads the influent through an element that has a pipe to each reactor. */
    private void main(Influent influent, Element source, List<BatchReactor> reactors) {
        Plants.link(plant, influent, "out", source, "in");
        for (int number = 1; number <= reactors.size(); number++) {
            route(Plants.link(plant, source, "out", reactors.get(number - 1), "in"), 300, TOP + 20, top(number) + 20);
        }
    }

    private void splitters(Influent influent, List<BatchReactor> reactors) {
        Element source = influent;
        for (int number = 1; number < reactors.size(); number++) {
            Splitter splitter = add(FACTORY.createSplitter(), splitter(number), 180, top(number));
            splitter.setShare(passedOn(number, reactors.size()));
            Plants.link(plant, source, number == 1 ? "out" : "branch", splitter, "in");
            Plants.link(plant, splitter, "out", reactors.get(number - 1), "in");
            source = splitter;
        }
        Link last = Plants.link(plant, source, reactors.size() == 1 ? "out" : "branch", reactors.getLast(), "in");
        if (reactors.size() > 1) {
            bend(last, 200, top(reactors.size()) + 20);
        }
    }

    /** Without a store, it is the reactors that spill. */
    private void clock(Influent influent, List<BatchReactor> reactors) {
        stormSensor(influent, "flow", 30);
        Outfall overflow = outfall(OutfallKind.OVERFLOW, REACTORS_AT + 280, TOP - 90);
        var clock = new Clockwork(treatment.cycle, reactors.size());
        for (int number = 1; number <= reactors.size(); number++) {
            BatchReactor reactor = reactors.get(number - 1);
            reactor.setIntake(Intake.ARRIVING);
            reactor.setCycleTime(treatment.cycle.turn());
            reactor.setStartDelay(clock.offset(number));
            reactor.setStormSensor(STORM_SENSOR);
            reactor.setStormAbove(sizing.water().stormAbove());
            reactor.setStormCycleTime(sizing.water().stormTurn());
            route(Plants.link(plant, reactor, "overflow", overflow, "in"), REACTORS_AT + 160, top(number) + 40,
                    TOP - 70);
        }
    }

    private void stormSensor(Element watched, String quantity, int x) {
        Sensor sensor = add(FACTORY.createSensor(), STORM_SENSOR, x, TOP - 120);
        sensor.setQuantity(quantity);
        Plants.link(plant, watched, "probe", sensor, "in");
    }

    private static int top(int number) {
        return TOP + (number - 1) * ROW;
    }

    /** Dry weather at the temperature of the season. Its swings leave the mean as it is. */
    private Influent influent() {
        Influent influent = add(FACTORY.createInfluent(), INFLUENT, 30, brief.kind().isClocked() ? TOP : TOP - 50);
        influent.setFlow(Numbers.rounded(brief.number("flow"), 6));
        influent.setTemperature(sizing.season().celsius());
        influent.setCod(Numbers.rounded(brief.number("cod"), 6));
        influent.setTn(Numbers.rounded(brief.number("tn"), 6));
        influent.setTp(sizing.phosphorus());
        influent.setMinerals(brief.minerals());
        Entries.put(influent.getConcentrations(), "S_ALK", sizing.alkalinity());
        Weather weather = FACTORY.createWeather();
        weather.setRain(0);
        weather.setInfiltration(0);
        weather.setHolidayChange(0);
        weather.setYearlyTemperatureSwing(0);
        weather.setDailyTemperatureSwing(0);
        influent.setWeather(weather);
        return influent;
    }

    private BatchReactor row(int number) {
        int y = top(number);
        BatchReactor reactor = add(FACTORY.createBatchReactor(), reactor(number), REACTORS_AT, y);
        reactor.setVolume(treatment.volume);
        reactor.setHeight(treatment.depth);
        reactor.setAeration(Aeration.EQUIPMENT);
        reactor.setOxygenSetPoint(Biotreatment.OXYGEN);
        reactor.setInitialLevel(treatment.cycle.bottomLevel());
        reactor.setStartDelay(Numbers.rounded((number - 1) * treatment.cycle.turn() / treatment.reactors, 3));
        reactor.setDecantFlow(sizing.water().decantFlow());
        reactor.setWasteFlow(Sizing.size(sizing.water().decantFlow() / 4));
        reactor.setSettling(Settling.LAYERED);
        reactor.setSettlingLaw(SettlingLaw.DAIGGER_ROPER);
        reactor.setSvi(brief.number("svi"));
        reactor.setCarryOver(SiteCycle.CARRY_OVER);
        reactor.getPhases().addAll(sizing.phases());

        Blower blower = add(FACTORY.createBlower(), "blower" + number, REACTORS_AT - 250, y + 70);
        blower.setMode(BlowerMode.MODULATING);
        blower.setAirFlow(sizing.airFlow());
        Diffuser grid = add(FACTORY.createDiffuser(), "grid" + number, REACTORS_AT - 130, y + 60);
        grid.setSubmergence(treatment.depth - Sizing.DIFFUSER_HEIGHT);
        grid.setElevation(Sizing.DIFFUSER_HEIGHT);
        grid.setAlpha(Sizing.ALPHA);
        grid.setTransferEfficiency(Sizing.TRANSFER);
        Plants.link(plant, blower, "out", grid, "in");
        Plants.link(plant, grid, "out", reactor, "air");

        Sensor sensor = add(FACTORY.createSensor(), "ammonia" + number, REACTORS_AT, y - 70);
        sensor.setQuantity("S_NH");
        Controller cascade = add(FACTORY.createController(), "cascade" + number, REACTORS_AT + 80, y - 70);
        cascade.setType("ammonia-cascade");
        cascade.setPeriod(15);
        // It must not save air while the ammonium is still above its limit.
        double high = Math.clamp(brief.limits().target("S_NH", brief.number("flow"), any -> brief.number("tn") / 2),
                0.1, 1);
        Entries.put(cascade.getSettings(), "lowAmmonia", Numbers.exact(Numbers.rounded(high / 5, 2)));
        Entries.put(cascade.getSettings(), "highAmmonia", Numbers.exact(Numbers.rounded(high, 2)));
        Entries.put(cascade.getSettings(), "lowOxygen", "1");
        Entries.put(cascade.getSettings(), "highOxygen", Numbers.exact(Biotreatment.OXYGEN));
        Plants.link(plant, reactor, "probe", sensor, "in");
        Plants.link(plant, sensor, "out", cascade, "in");
        Plants.link(plant, cascade, "out", reactor, "control");
        return reactor;
    }

    private Outfall outfall(OutfallKind kind, int x, int y) {
        Outfall outfall = add(FACTORY.createOutfall(), kind.getLiteral(), x, y);
        outfall.setKind(kind);
        return outfall;
    }

    private <T extends Element> T add(T element, String name, int x, int y) {
        element.setId(name);
        element.setName(name);
        plant.getElements().add(element);
        Placement placement = FACTORY.createPlacement();
        placement.setElement(element);
        plant.getDiagram().getPlacements().add(at(placement, x, y));
        return element;
    }

    /** Leads a pipe along a main that runs up or down at x. */
    private void route(Link link, int x, int from, int to) {
        if (from != to) {
            bend(link, x, from, to);
        }
    }

    private void bend(Link link, int x, int... heights) {
        Route route = FACTORY.createRoute();
        route.setLink(link);
        IntStream.of(heights).forEach(y -> route.getBendPoints().add(at(FACTORY.createBendPoint(), x, y)));
        plant.getDiagram().getRoutes().add(route);
    }

    private static <T extends Position> T at(T position, int x, int y) {
        position.setX(x);
        position.setY(y);
        return position;
    }
}
