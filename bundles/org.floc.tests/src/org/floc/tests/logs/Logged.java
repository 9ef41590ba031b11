package org.floc.tests.logs;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.model.FileMapping;
import org.floc.model.FlocFactory;
import org.floc.model.MappedColumn;
import org.floc.tests.simulation.Draft;

/** Small plants with a log. */
final class Logged {
    private Logged() {
    }

    /** A tank of 1000 m³ that is renewed twice a day, and saturates at 8 g/m³. */
    static Draft tank(Path folder) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=2000 A=100 temperature=20")
                .add("ContinuousReactor", "tank", "volume=1000 kla=5 oxygenSaturation=8 A=0 S_O=0")
                .add("Outfall", "river", "").link("in>tank tank>river");
    }

    /** A reactor of 100 m³ and 4 m, half full of clean water with 1000 g/m³ of solids, with a cycle of four hours. */
    static Draft batch(Path folder) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "supply=onDemand A=100 temperature=20")
                .add("BatchReactor", "sbr", "volume=100 height=4 initialLevel=50 kla=24 oxygenSaturation=8 "
                        + "fillFlow=480 decantFlow=480 wasteFlow=24 A=0 S_O=0 X=1000")
                .phases("fill name=fill duration=1", "aerate name=air duration=1", "settle name=settle duration=1",
                        "decant name=draw duration=1")
                .add("Outfall", "river", "").link("in>sbr sbr.decant>river");
    }

    /** Gives it a log. Each column of the mapping is "header|quantity|unit". */
    static Draft with(Draft draft, String content, String... columns) {
        draft.plant().setLog(FlocFactory.eINSTANCE.createLogbook());
        draft.plant().getLog().setSeries(draft.file("log.csv", content));
        FileMapping mapping = FlocFactory.eINSTANCE.createFileMapping();
        for (String text : columns) {
            String[] parts = text.split("\\|", -1);
            MappedColumn column = FlocFactory.eINSTANCE.createMappedColumn();
            column.setSource(parts[0]);
            column.setQuantity(parts[1]);
            column.setUnit(parts[2]);
            mapping.getColumns().add(column);
        }
        draft.plant().getLog().setMapping(columns.length == 0 ? null : mapping);
        return draft;
    }

    /** A row for each minute, but for those that give empty text. */
    static String minutes(String header, int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(minute -> minute + "," + row.apply(minute))
                .filter(line -> !line.endsWith(","))
                .collect(Collectors.joining("\n", "time [min]," + header + "\n", ""));
    }

    /** That of the {@link #tank} after some days with a kLa. */
    static double oxygen(double kla, double start, double days) {
        double end = 8 * kla / (2 + kla);
        return end + (start - end) * Math.exp(-(2 + kla) * days);
    }
}
