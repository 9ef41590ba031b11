package org.floc.engine.kinds.settler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.floc.data.InputException;
import org.floc.engine.InitialContents;
import org.floc.engine.unit.UnitContext;
import org.floc.kinetics.Biology;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.Settler;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;

/**
 * What a settler holds at the start. Its initial contents give the sludge that it has been fed, and the solids of any
 * layer. The other layers have the shape of a working settler: clear water over thin sludge over a thick bottom layer.
 */
final class SettlerStart {
    private final Settler settler;
    private final Biology biology;
    private final Map<String, Double> layerSolids = new HashMap<>();
    private final double[] sludge;

    SettlerStart(Settler settler, UnitContext context) {
        this.settler = settler;
        biology = context.biology();
        Map<String, Double> components = new HashMap<>(Entries.numbers(settler.getInitial()));
        IntStream.range(0, settler.getLayers()).mapToObj(SettlerStart::key).filter(components::containsKey)
                .forEach(key -> layerSolids.put(key, components.remove(key)));
        components.keySet().stream().filter(name -> name.contains(".") || "TSS".equals(name)).findFirst()
                .ifPresent(name -> {
                    throw new InputException("its initial contents name \"" + name + "\". Give components, or the "
                            + "solids of a layer, from " + key(0) + " to " + key(settler.getLayers() - 1) + ".");
                });
        sludge = components.isEmpty() ? usualSludge() : context.concentrations(components);
        if (biology.measure("TSS", sludge) == 0 && layerSolids.values().stream().anyMatch(solids -> solids > 0)) {
            throw new InputException("its initial contents give a layer solids, but have no particulate component "
                    + "that those could be of. Add one, or give no components at all.");
        }
    }

    static String key(int layer) {
        return SettlerUnit.layerName(layer) + ".TSS";
    }

    /** The model's usual sludge, but for the solids that every reactor starts without. */
    private double[] usualSludge() {
        double[] seed = biology.concentrations(biology.model().seed());
        List<double[]> reactors = Plants.all((Plant) settler.eContainer(), Reactor.class).stream()
                .map(each -> InitialContents.of(each, biology, seed)).toList();
        return IntStream.range(0, seed.length).mapToDouble(k -> biology.components().get(k).settles()
                && !reactors.isEmpty() && reactors.stream().allMatch(held -> held[k] == 0) ? 0 : seed[k]).toArray();
    }

    /** The concentrations in a layer, counted from 0 at the top. */
    double[] layer(int layer) {
        Double given = layerSolids.get(key(layer));
        double thickness = given != null ? given / Math.max(biology.measure("TSS", sludge), Double.MIN_NORMAL)
                : layer == settler.getLayers() - 1 ? 2 : layer >= settler.getFeedLayer() - 1 ? 0.1 : 0.005;
        return InitialContents.thickened(sludge, biology, thickness);
    }
}
