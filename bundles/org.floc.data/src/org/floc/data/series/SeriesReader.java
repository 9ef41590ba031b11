package org.floc.data.series;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.TextFile;
import org.floc.data.TimeSeries;

/** Reads comma-separated influent files with one header row, days in the first column and ASM states after it. */
public final class SeriesReader {
    private SeriesReader() {
    }

    public static SeriesFile read(Path file) {
        List<String> lines = TextFile.read(file, 1 << 26).lines().toList();
        try {
            TimeSeries.Builder builder = new TimeSeries.Builder(
                    Arrays.stream(lines.get(0).split(",")).skip(1).map(SeriesReader::column).toList());
            double start = Double.parseDouble(lines.get(1).split(",")[0]);
            for (String line : lines.subList(1, lines.size())) {
                double[] row = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
                builder.add(row[0] - start, Arrays.copyOfRange(row, 1, row.length));
            }
            return new SeriesFile(builder.build(), List.of());
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(file + " is not a comma-separated table of numbers: " + e.getMessage(), e);
        }
    }

    private static Column column(String header) {
        String name = header.replaceFirst("^([SX])_?", "$1_");
        return new Column(name, switch (name) {
            case "Q" -> "m3/d";
            case "S_ALK" -> "mol/m3";
            default -> "g/m3";
        });
    }
}
