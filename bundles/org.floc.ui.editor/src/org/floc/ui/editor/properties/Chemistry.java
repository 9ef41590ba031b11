package org.floc.ui.editor.properties;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.floc.kinetics.Biology;
import org.floc.ui.forms.FieldSpec;
import org.floc.ui.session.PlantSession;

/** What forms need of a plant's kinetic model. One that cannot be read gives nothing; validation says why. */
public final class Chemistry {
    private Chemistry() {
    }

    /** What a limit or a sensor can be about, the laboratory's totals first. */
    public static List<FieldSpec.Choice> quantities(PlantSession session, String... more) {
        Stream<String> own = session.kineticModel().stream()
                .flatMap(model -> model.withMinerals().with(Map.of()).quantities().stream());
        return Stream.of(Biology.TOTALS.stream(), Stream.of(more), own).flatMap(each -> each).distinct()
                .map(name -> new FieldSpec.Choice(name, name)).toList();
    }

    /** The names, followed by those of stored entries that are not among them, so that these can be cleared. */
    public static List<String> withStrays(Stream<String> known, Collection<String> stored) {
        return Stream.concat(known, stored.stream()).distinct().toList();
    }
}
