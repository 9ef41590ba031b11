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
import org.floc.model.StorageTank;
import org.floc.model.Weather;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;

/** Draws a sized site: the store on the left, a row for each reactor, and the outfalls on the right. */
final class SiteDrawing {
    static final String INFLUENT = "influent";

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

    private Plant draw() {
        plant.getKinetics().setModel(Sludge.MODEL);
        brief.limits().all().forEach(
                limit -> plant.getPermit().getLimits().add(limit.form().create(limit.quantity(), limit.maximum())));
        Influent influent = influent();
        StorageTank store = add(FACTORY.createStorageTank(), "store", 160, TOP - 50);
        store.setVolume(sizing.store());
        store.setInitialLevel(sizing.storeLevel());
        Plants.link(plant, influent, "out", store, "in");
        Plants.link(plant, store, "overflow", outfall(OutfallKind.OVERFLOW, 340, TOP - 100), "in");
        List<BatchReactor> reactors = IntStream.rangeClosed(1, treatment.reactors).mapToObj(this::row).toList();
        Outfall effluent = outfall(OutfallKind.EFFLUENT, REACTORS_AT + 280, TOP);
        Outfall sludge = outfall(OutfallKind.SLUDGE, REACTORS_AT + 280, top(treatment.reactors) + 70);
        for (int number = 1; number <= reactors.size(); number++) {
            BatchReactor reactor = reactors.get(number - 1);
            int y = top(number);
            route(Plants.link(plant, store, "out", reactor, "in"), 300, TOP + 20, y + 20);
            route(Plants.link(plant, reactor, "decant", effluent, "in"), REACTORS_AT + 230, y + 20, TOP + 20);
            route(Plants.link(plant, reactor, "waste", sludge, "in"), REACTORS_AT + 190, y + 90,
                    top(treatment.reactors) + 90);
        }
        return plant;
    }

    private static int top(int number) {
        return TOP + (number - 1) * ROW;
    }

    /** Dry weather at the temperature of the season. Its swings leave the mean as it is. */
    private Influent influent() {
        Influent influent = add(FACTORY.createInfluent(), INFLUENT, 30, TOP - 50);
        influent.setFlow(Numbers.rounded(brief.number("flow"), 6));
        influent.setTemperature(sizing.season().celsius());
        influent.setCod(Numbers.rounded(brief.number("cod"), 6));
        influent.setTn(Numbers.rounded(brief.number("tn"), 6));
        influent.setTp(sizing.phosphorus());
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
        reactor.setFillFlow(sizing.fillFlow());
        reactor.setDecantFlow(sizing.decantFlow());
        reactor.setWasteFlow(Sizing.size(sizing.decantFlow() / 4));
        reactor.setSettling(Settling.LAYERED);
        reactor.setSettlingLaw(SettlingLaw.DAIGGER_ROPER);
        reactor.setSvi(brief.number("svi"));
        reactor.setCarryOver(SiteCycle.CARRY_OVER);
        reactor.getPhases().addAll(sizing.phases(sizing.season().cycle()));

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
            Route route = FACTORY.createRoute();
            route.setLink(link);
            IntStream.of(from, to).forEach(y -> route.getBendPoints().add(at(FACTORY.createBendPoint(), x, y)));
            plant.getDiagram().getRoutes().add(route);
        }
    }

    private static <T extends Position> T at(T position, int x, int y) {
        position.setX(x);
        position.setY(y);
        return position;
    }
}
