package org.floc.tests.laws;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;

import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.floc.api.study.Renaming;
import org.floc.model.Aeration;
import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Link;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.edit.CycleText;
import org.floc.model.edit.Plants;
import org.floc.tests.simulation.Draft;

/**
 * A plant such as a user might draw, made from a seed: continuous or batch, on any shipped model. The same seed gives
 * the same plant in each of several forms that must not change its effluent.
 */
final class PlausiblePlant {
    private static final List<String> MODELS = List.of("asm1", "asm1", "asm2d", "asm3", "asm3-biop", "asm3e");

    /** Seeds from here on give batch plants that take a fixed inflow as it arrives. */
    static final long ARRIVING = 100_000;

    /** How the plant is drawn. */
    enum Form {
        PLAIN,
        /** With all volumes and flows multiplied by one factor. */
        SCALED,
        /** As two parallel trains of half the size. */
        HALVED,
        /** With other names, its elements and links in another order, and its numbers typed in other units. */
        RETYPED
    }

    final Draft draft;
    final boolean isBatch;
    /** How many times the size of the plain plant it has. */
    final double scale;
    /** In days. */
    final double sludgeAge;
    private final Form form;
    private final double flow;
    private final double cod;
    private final boolean onDemand;
    /** Of the train that is being drawn. */
    private Random random;
    private String train;
    private double size;

    PlausiblePlant(long seed, Form form, Path folder) {
        this.form = form;
        random = new Random(new SplittableRandom(seed).nextLong());
        draft = new Draft(folder, MODELS.get(random.nextInt(MODELS.size())));
        isBatch = seed >= ARRIVING || chance(0.5);
        onDemand = seed < ARRIVING && isBatch && chance(0.6);
        double factor = Math.pow(10, between(-1.5, 1.5));
        scale = form == Form.SCALED ? factor : 1;
        size = scale;
        flow = Math.pow(10, between(2, 4.5));
        cod = between(250, 800);
        sludgeAge = Math.exp(between(Math.log(3), Math.log(25)));
        draft.add("Influent", "sewer", (onDemand ? "supply=onDemand" : "flow=" + flow(flow)) + " cod=" + strength(cod)
                + " tn=" + strength(cod * between(0.07, 0.12)) + " temperature=" + between(8, 27));
        double tp = cod * between(0.012, 0.022);
        if (draft.plant().getKinetics().getModel().matches("asm2d|asm3-biop|asm3e")) {
            ((Influent) draft.plant().getElements().getFirst()).setTp(tp);
        }
        draft.add("Outfall", "river", "").add("Outfall", "sludge", "kind=sludge");
        if (form == Form.HALVED) {
            draft.add("Splitter", "divider", onDemand ? "" : "share=50").link("sewer>divider");
        }
        long trainSeed = random.nextLong();
        for (String source : form == Form.HALVED ? List.of("divider.out", "divider.branch") : List.of("sewer")) {
            random = new Random(trainSeed);
            train = source.endsWith("branch") ? "B" : "";
            size = form == Form.HALVED ? 0.5 : scale;
            if (seed >= ARRIVING) {
                drawArriving(source, (int) (seed % 4));
            } else if (isBatch) {
                drawBatch(source);
            } else {
                drawContinuous(source);
            }
        }
        if (form == Form.RETYPED) {
            shuffle(draft.plant());
        }
    }

    private void shuffle(Plant plant) {
        List<Element> elements = new ArrayList<>(plant.getElements());
        List<Link> links = new ArrayList<>(plant.getLinks());
        Collections.shuffle(elements, random);
        Collections.shuffle(links, random);
        ECollections.setEList(plant.getElements(), elements);
        ECollections.setEList(plant.getLinks(), links);
        elements.forEach(each -> Renaming.rename(plant, each,
                "Zürich " + random.nextInt(10) + ". " + each.getName().toUpperCase(Locale.ROOT)));
    }

    private void drawContinuous(String source) {
        String from = source;
        if (chance(0.15)) {
            add("Splitter", "storm", "share=" + between(1, 8)).link(from + ">" + own("storm") + " "
                    + own("storm") + ".branch>river");
            from = own("storm");
        }
        if (chance(0.2)) {
            add("Separator", "primary", "capture=" + between(30, 60));
            add("Pump", "desludge", "flow=" + flow(0.01 * flow)).link(from + ">" + own("primary") + " "
                    + own("primary") + ".underflow>" + own("desludge") + " " + own("desludge") + ">sludge");
            from = own("primary") + ".overflow";
        }
        int tanks = 1 + random.nextInt(4);
        int unaerated = random.nextInt(tanks);
        double volume = flow * cod * 0.3 * sludgeAge / between(2000, 4500);
        for (int i = 0; i < tanks; i++) {
            String dose = i == 0 && unaerated > 0 && chance(0.2) ? " carbonDose=" + size * flow * between(0, 0.05) : "";
            add("ContinuousReactor", "tank" + i, "volume=" + volume(volume / tanks) + dose)
                    .link(from + ">" + own("tank" + i));
            from = own("tank" + i);
            if (i >= unaerated) {
                aerate(from, flow * cod * 0.9 / (tanks - unaerated), volume / tanks, i + 1 == tanks);
            }
        }
        if (unaerated > 0 && chance(0.8)) {
            from = drawOff(from, "recycle", flow * between(1, 4), own("tank" + random.nextInt(unaerated)));
        }
        boolean wastesLiquor = chance(0.4);
        if (wastesLiquor) {
            from = drawOff(from, "waste", volume / sludgeAge, "sludge");
        }
        double returned = between(0.6, 1.3);
        if (chance(0.5)) {
            add("Settler", "clarifier", "area=" + size * flow / between(8, 16) + " layers=" + (chance(0.5) ? 10 : 6)
                    + " feedLayer=4 solids=" + (chance(0.5) ? "tracked" : "feedProportions"));
        } else {
            add("Separator", "clarifier", "capture=" + (chance(0.5) ? 100 : between(99.5, 100)));
        }
        draft.link(from + ">" + own("clarifier") + " " + own("clarifier") + ".overflow>river");
        from = own("clarifier") + ".underflow";
        if (!wastesLiquor) {
            from = drawOff(from, "waste", volume / sludgeAge * returned / (1 + returned), "sludge");
        }
        add("Pump", "return", "flow=" + flow(returned * flow)).link(from + ">" + own("return") + " " + own("return")
                + ">" + own("tank0"));
    }

    /** Pumps a part of a stream to a place, and returns the port with the rest. */
    private String drawOff(String from, String pump, double pumped, String to) {
        String tee = own(pump + "Tee");
        add("Splitter", pump + "Tee", "");
        add("Pump", pump, "flow=" + flow(pumped))
                .link(from + ">" + tee + " " + tee + ".branch>" + own(pump) + " " + own(pump) + ">" + to);
        return tee;
    }

    private void drawBatch(String source) {
        String from = source;
        if (!onDemand) {
            add("StorageTank", "store", "volume=" + volume(flow * between(0.4, 1)));
            add("Outfall", "spill", "kind=overflow").link(source + ">" + own("store") + " " + own("store")
                    + ".overflow>" + own("spill"));
            from = own("store");
        }
        double hours = between(4, 12);
        double exchanged = between(15, 40);
        double volume = flow * hours / 24 / exchanged * 100 * (onDemand ? 1 : between(1.05, 1.3));
        double top = chance(0.7) ? 100 : between(85, 100);
        boolean layered = chance(0.3);
        add("BatchReactor", "sbr", "volume=" + volume(volume) + " initialLevel=" + (top - exchanged) + " fillFlow="
                + flow(volume * between(5, 12)) + " decantFlow=" + flow(volume * between(6, 12)) + " wasteFlow="
                + flow(volume * between(1, 4)) + " carryOver=" + (chance(0.5) ? 0 : between(0, 0.4))
                + (layered ? " settling=layered height=" + between(4, 7) + " svi=" + between(60, 130) : ""));
        List<String> phases = new ArrayList<>(List.of((chance(0.7) ? "fill" : "aeratedFill") + " level=" + top
                + (onDemand ? "" : " duration=" + time(0.15 * hours))));
        int reactions = 1 + random.nextInt(2);
        for (int i = 0; i < reactions; i++) {
            if (chance(0.7)) {
                phases.add("mix name=mix" + i + " duration=" + time(hours * between(0.05, 0.25) / reactions));
            }
            phases.add("aerate name=air" + i + " duration=" + time(hours * between(0.25, 0.5) / reactions));
        }
        String waste = "waste " + (chance(0.6) ? "sludgeAge=" + sludgeAge : "share=" + 100 * hours / 24 / sludgeAge);
        phases.addAll(List.of(waste, "settle duration=" + time(between(0.75, 1.5)),
                "decant level=" + (top - exchanged)));
        if (layered && waste.contains("sludgeAge") && chance(0.5)) {
            Collections.swap(phases, phases.size() - 3, phases.size() - 2);
        }
        if (chance(0.3)) {
            phases.add("idle duration=" + time(between(0.1, 1)));
        }
        draft.phases(phases.toArray(String[]::new))
                .link(from + ">" + own("sbr") + " " + own("sbr") + ".decant>river " + own("sbr") + ".waste>sludge");
        aerate(own("sbr"), flow * cod * 2.5, volume, false);
        EList<Phase> cycle = ((BatchReactor) Plants.element(draft.plant(), own("sbr")).orElseThrow()).getPhases();
        if (cycle.getLast().getKind() == PhaseKind.IDLE && chance(0.5)) {
            cycle.move(0, cycle.size() - 1);
        }
    }

    /** By its kind: one that is fed all the time, the same with a selector, two on a clock, or two by their levels. */
    private void drawArriving(String source, int kind) {
        int reactors = kind < 2 ? 1 : 2;
        double hours = between(4, 8);
        double exchanged = between(12, 22);
        double volume = flow * hours / 24 / exchanged * 100 / reactors;
        String values = "intake=arriving initialLevel=60 volume=" + volume(volume) + " decantFlow="
                + flow(volume * between(10, 14)) + " wasteFlow=" + flow(volume * between(1, 4)) + " carryOver="
                + between(0, 0.4) + (chance(0.4) ? " settling=layered height=" + between(4, 6) + " svi=80" : "")
                + (kind == 1 ? " liquorFlow=" + flow(flow * between(0.2, 1)) : "")
                + (kind < 3 ? " cycleTime=" + time(hours) : "");
        boolean storms = kind < 3 && chance(0.6);
        if (storms) {
            add("Sensor", "meter", "quantity=flow").link("sewer.probe>" + own("meter"));
            values += " stormSensor=" + own("meter") + " stormAbove=" + 1.2 * flow * scale + " stormCycleTime="
                    + time(0.9 * hours);
        }
        DoubleFunction<String> lasting = share -> " duration=" + time(share * hours)
                + (storms ? " stormDuration=" + time(0.9 * share * hours) : "") + (kind == 1 ? " liquor=true" : "");
        List<String> phases = new ArrayList<>(kind == 3
                ? List.of("idle", "aeratedFill level=" + (60 + exchanged))
                : List.of((chance(0.5) ? "fill" : "fill mixing=still") + lasting.apply(0.15),
                        "aeratedFill" + lasting.apply(0.35)));
        phases.addAll(List.of("waste mixing=stirred sludgeAge=" + sludgeAge, "settle duration=" + time(0.18 * hours),
                "decant level=60"));
        String from = source;
        if (kind > 0) {
            add(kind == 1 ? "ContinuousReactor" : "Distributor", "head",
                    kind == 1 ? "volume=" + volume(volume / 10) : "").link(source + ">" + own("head"));
            from = own("head");
        }
        for (int i = 0; i < reactors; i++) {
            String name = own("sbr" + i);
            // Where both wait for their turn from the start, their order in the file would decide.
            draft.add("BatchReactor", name, values + " startDelay=" + time(i * hours * (kind == 3 ? 0.1 : 0.5)))
                    .phases(phases.toArray(String[]::new)).link(from + ">" + name + " " + name + ".decant>river "
                            + name + ".waste>sludge" + (kind == 1 ? " " + name + ".liquor>" + from : ""));
            if (kind == 3) {
                ((BatchReactor) draft.plant().getElements().getLast()).getPhases()
                        .set(0, CycleText.parse("idle until=turn").getFirst());
            }
            aerate(name, flow * cod * 2.5 / reactors, volume, false);
        }
    }

    /** Gives a reactor air of some kind for about this demand, in g of oxygen a day. */
    private void aerate(String name, double demand, double volume, boolean mayBeControlled) {
        Reactor reactor = (Reactor) Plants.element(draft.plant(), name).orElseThrow();
        double kla = Math.max(30, demand / volume / 6 * between(0.8, 2));
        double setPoint = between(0.7, 3);
        int kind = random.nextInt(mayBeControlled ? 12 : 10);
        reactor.setAeration(kind < 4 ? Aeration.IDEAL : kind < 6 ? Aeration.EQUIPMENT : Aeration.KLA);
        if (kind < 5) {
            reactor.setOxygenSetPoint(setPoint);
        }
        if (kind == 4) {
            draft.add("Blower", name + "Blower", "mode=modulating airFlow=" + size * kla * volume / 120)
                    .add("Diffuser", name + "Grid", "")
                    .link(name + "Blower>" + name + "Grid " + name + "Grid>" + name + ".air");
        } else if (kind == 5) {
            draft.add("SurfaceAerator", name + "Turbine", "power=" + size * kla * volume / 3300)
                    .link(name + "Turbine>" + name + ".air");
        } else if (kind == 10) {
            draft.add("Controller", name + "Timer", "type=timer period=30 onTime=" + 30 * (2 + random.nextInt(3))
                    + " offTime=" + 30 * (1 + random.nextInt(2)) + " on=" + 1.5 * kla)
                    .link(name + "Timer>" + name + ".control");
        } else if (kind == 11) {
            draft.add("Sensor", name + "Probe", "").add("Controller", name + "Pi", "period=15 gain=5 integralTime=30"
                    + " maximum=600 setPoint=" + setPoint).link(name + ".probe>" + name + "Probe " + name + "Probe>"
                    + name + "Pi " + name + "Pi>" + name + ".control");
        } else if (kind > 5) {
            reactor.setKla(kla);
        }
    }

    private Draft add(String kind, String name, String values) {
        return draft.add(kind, own(name), values);
    }

    private String own(String name) {
        return name + train;
    }

    private String flow(double cubicMetresADay) {
        return typed(size * cubicMetresADay, 1 / 86.4, "L/s");
    }

    private String volume(double cubicMetres) {
        return typed(size * cubicMetres, 1000, "L");
    }

    private String time(double hours) {
        return typed(hours, 60, "min");
    }

    private String strength(double gramsPerCubicMetre) {
        return typed(gramsPerCubicMetre, 1e-3, "kg/m3");
    }

    private String typed(double value, double factor, String unit) {
        return form == Form.RETYPED ? value * factor + " " + unit : Double.toString(value);
    }

    private double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    private boolean chance(double share) {
        return random.nextDouble() < share;
    }
}
