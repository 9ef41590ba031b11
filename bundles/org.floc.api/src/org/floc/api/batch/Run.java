package org.floc.api.batch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.model.Plant;
import org.floc.model.edit.Entries;

/**
 * One run of a batch.
 *
 * @param study the name of a study of the plant
 * @param overrides values by path, which go over the study's own; files are named relative to the plant
 */
public record Run(String study, Map<String, String> overrides) {
    private static final String SETTING = "study.";

    public Run {
        overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
    }

    /** This run on one thread. Batches of its own stay on this computer. */
    public Request request(PlantCase plant, long seed, Path batches) {
        Plant changed = plant.plant();
        changed.getStudies().stream().filter(each -> study.equals(each.getName())).findFirst()
                .ifPresent(found -> overrides.forEach((path, text) -> {
                    if (path.startsWith(SETTING)) {
                        Entries.put(found.getSettings(), path.substring(SETTING.length()), text);
                    } else {
                        Entries.put(found.getOverrides(), path, text);
                    }
                }));
        return new Request(PlantCase.of(changed, plant.folder()), study, Map.of(), seed, 1,
                new Execution(Execution.LOCAL, batches, OptionalInt.empty(), List.of()));
    }

    void write(DataOutput out) throws IOException {
        BatchCodec.text(out, study);
        BatchCodec.list(out, List.copyOf(overrides.entrySet()), (to, entry) -> {
            BatchCodec.text(to, entry.getKey());
            BatchCodec.text(to, entry.getValue());
        });
    }

    static Run read(DataInput in) throws IOException {
        String study = BatchCodec.text(in);
        Map<String, String> overrides = new LinkedHashMap<>();
        BatchCodec.list(in, from -> overrides.put(BatchCodec.text(from), BatchCodec.text(from)));
        return new Run(study, overrides);
    }
}
