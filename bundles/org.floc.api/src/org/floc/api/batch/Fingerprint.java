package org.floc.api.batch;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.core.runtime.Platform;
import org.floc.api.Catalog;
import org.floc.api.Contribution;
import org.floc.api.study.PlantCase;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Mappings;
import org.floc.model.io.DataPaths;

/** Names a batch by all that its outcomes depend on: the plant, its data files, the runs, the seed and the code. */
final class Fingerprint {
    private static final Pattern FILE_NAME = Pattern.compile("(?s).*\\p{Alpha}.*");

    private final Path folder;
    private final Set<Path> files = new LinkedHashSet<>();

    private Fingerprint(Path folder) {
        this.folder = folder;
    }

    static String of(Batch batch, PlantCase plant, long seed, Execution execution) throws IOException {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
        try (var out = new DataOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest))) {
            out.writeLong(seed);
            BatchCodec.text(out, plant.hash());
            batch.keep().write(out);
            var named = new Fingerprint(plant.folder());
            Plant drawn = plant.plant();
            drawn.eAllContents().forEachRemaining(part -> part.eClass().getEAllAttributes()
                    .forEach(attribute -> named.note(part.eGet(attribute))));
            for (Study study : drawn.getStudies()) {
                BatchCodec.list(out, Stream.of(study.getName(), study.getSolver(), Entries.texts(study.getSettings()),
                        Entries.texts(study.getOverrides())).map(String::valueOf).toList(), BatchCodec::text);
                if (study.getMapping() != null) {
                    BatchCodec.text(out, Mappings.of(study.getMapping()).toString());
                }
            }
            for (int number = 0; number < batch.size(); number++) {
                Run run = batch.runs().apply(number);
                run.write(out);
                run.overrides().values().forEach(named::note);
            }
            for (String plugin : Catalog.SOLVERS.all().stream().map(Contribution::plugin).distinct().toList()) {
                BatchCodec.text(out, plugin + " " + Platform.getBundle(plugin).getVersion());
            }
            for (Path dropins : execution.dropins()) {
                try (Stream<Path> jars = Files.list(dropins)) {
                    jars.filter(jar -> jar.toString().endsWith(".jar") && Files.isReadable(jar)).sorted()
                            .forEach(named.files::add);
                }
            }
            for (Path file : named.files) {
                out.writeLong(Files.copy(file, out));
            }
        }
        return HexFormat.of().formatHex(digest.digest(), 0, 10);
    }

    /** Only a solver knows which of its settings are files, so every word is looked for. */
    private void note(Object value) {
        if (value instanceof String text && FILE_NAME.matcher(text).matches()
                && DataPaths.objection(folder, text).isEmpty() && Files.isReadable(DataPaths.resolve(folder, text))) {
            files.add(DataPaths.resolve(folder, text));
        }
    }
}
