package org.floc.tests.reference;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.eclipse.emf.ecore.EClass;
import org.floc.api.study.PlantCase;
import org.floc.model.Element;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage;
import org.floc.model.Influent;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.meta.Attribute;

/** Mixed tanks in a row before BSM1's settler, with BSM1's flows, at 15 °C. */
final class TankChain {
    private final Plant plant = Plants.create("chain");

    private TankChain() {
    }

    /**
     * A plant with the studies {@code steady} and {@code dynamic}.
     *
     * @param unaerated how many tanks of 1000 m³ come before the three aerated ones of 1333 m³
     * @param recycledTo the number of the tank that takes the mixed liquor from the last
     */
    static PlantCase of(String model, Map<String, Double> sewage, int unaerated, int recycledTo) {
        TankChain chain = new TankChain();
        chain.plant.getKinetics().setModel(model);
        Influent influent = (Influent) chain.add("Influent", "influent", "flow=18446 temperature=15");
        sewage.forEach((component, value) -> Entries.put(influent.getConcentrations(), component, value));
        String last = "influent";
        for (int i = 1; i <= unaerated + 3; i++) {
            chain.add("ContinuousReactor", "tank" + i, "aeration=kla oxygenSaturation=8 referenceTemperature=15 "
                    + (i <= unaerated ? "volume=1000 kla=0" : "volume=1333 kla=240"));
            chain.pipe(last, "out", "tank" + i);
            last = "tank" + i;
        }
        chain.settle(last, "tank" + recycledTo);
        for (String solver : List.of("steady", "dynamic")) {
            Study study = FlocFactory.eINSTANCE.createStudy();
            study.setName(solver);
            study.setSolver(solver);
            chain.plant.getStudies().add(study);
        }
        return PlantCase.of(chain.plant, Path.of(""));
    }

    private void settle(String last, String recycledTo) {
        add("Settler", "settler", "area=1500 height=4 layers=10 feedLayer=5 solids=tracked threshold=3000 "
                + "practicalVelocity=250 vesilindVelocity=474 hindered=0.000576 flocculant=0.00286 "
                + "nonSettleable=0.228");
        add("Outfall", "effluent", "kind=effluent");
        add("Outfall", "sludge", "kind=sludge");
        add("Pump", "recycle", "mode=fixed flow=55338");
        add("Pump", "return", "mode=fixed flow=18446");
        add("Pump", "waste", "mode=fixed flow=385");
        add("Splitter", "split", "share=");
        add("Splitter", "underflow", "share=");
        pipe(last, "out", "split");
        pipe("split", "branch", "recycle");
        pipe("recycle", "out", recycledTo);
        pipe("split", "out", "settler");
        pipe("settler", "overflow", "effluent");
        pipe("settler", "underflow", "underflow");
        pipe("underflow", "branch", "return");
        pipe("return", "out", "tank1");
        pipe("underflow", "out", "waste");
        pipe("waste", "out", "sludge");
    }

    private Element add(String kind, String name, String values) {
        EClass type = (EClass) FlocPackage.eINSTANCE.getEClassifier(kind);
        Element element = (Element) FlocFactory.eINSTANCE.create(type);
        element.setId(name);
        element.setName(name);
        for (String value : values.split(" ")) {
            String[] sides = value.split("=", 2);
            Attribute attribute = Attribute.find(type, sides[0]).orElseThrow();
            element.eSet(attribute.feature(), attribute.parse(sides[1]));
        }
        plant.getElements().add(element);
        return element;
    }

    private void pipe(String source, String port, String target) {
        Plants.link(plant, Plants.element(plant, source).orElseThrow(), port,
                Plants.element(plant, target).orElseThrow(), "in");
    }
}
