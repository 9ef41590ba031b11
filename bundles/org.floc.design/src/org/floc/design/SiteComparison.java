package org.floc.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;

/** The designs that a brief asks for: that of its own kind, and those of the others if it compares them. Immutable. */
public final class SiteComparison {
    /** Prices are not known well enough to tell costs apart that differ by less than this share. */
    private static final double CLOSE = 0.05;

    private final Brief brief;
    private final Map<SiteKind, SiteDesign> designs = new EnumMap<>(SiteKind.class);
    /** Why a kind has no design. */
    private final Map<SiteKind, String> refusals = new EnumMap<>(SiteKind.class);

    private SiteComparison(Brief brief, Monitor monitor) {
        this.brief = brief;
        List<SiteKind> kinds = kinds(brief);
        for (SiteKind kind : kinds) {
            try {
                designs.put(kind, SiteDesign.of(brief.as(kind), brief.compares() ? part(monitor, kind) : monitor));
            } catch (InputException | SimulationException e) {
                if (kind == brief.kind()) {
                    throw e;
                }
                refusals.put(kind, e.getMessage());
            }
        }
        if (brief.compares()) {
            Table table = table();
            String conclusion = conclusion();
            designs.replaceAll((kind, design) -> design.comparedIn(table, conclusion));
        }
    }

    /** Throws a {@link SimulationException} if the brief's own kind cannot be simulated. */
    public static SiteComparison of(Brief brief, Monitor monitor) {
        return new SiteComparison(brief, monitor);
    }

    /** Those that a brief asks for. */
    public static List<SiteKind> kinds(Brief brief) {
        return brief.compares() ? List.of(SiteKind.values()) : List.of(brief.kind());
    }

    private static Monitor part(Monitor whole, SiteKind kind) {
        return new Monitor() {
            @Override
            public void progress(double share, String activity) {
                whole.progress((kind.ordinal() + share) / SiteKind.values().length,
                        "Reactors " + kind.words + ". " + activity);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }

    public Brief brief() {
        return brief;
    }

    /** Empty if it was not asked for, or cannot be built. That of the brief is always there. */
    public Optional<SiteDesign> design(SiteKind kind) {
        return Optional.ofNullable(designs.get(kind));
    }

    /** Why a kind that was asked for has no design. */
    public Optional<String> refusal(SiteKind kind) {
        return Optional.ofNullable(refusals.get(kind));
    }

    /** The kinds that hold, the cheapest first. */
    public List<SiteKind> ranking() {
        return designs.keySet().stream().filter(kind -> designs.get(kind).holds())
                .sorted(Comparator.comparingDouble(this::cost)).toList();
    }

    /** A row for each of the {@link #kinds}. Only those that hold have a rank. */
    public Table table() {
        String money = brief.currency();
        List<Column> columns = List.of(new Column("kind", ""), new Column("verdict", ""), new Column("rank", ""),
                new Column("reactors", "m3"), new Column("store", "m3"), new Column("volume", "m3"),
                new Column("energy", "kWh/a"), new Column("investment", money), new Column("cost", money + "/a"));
        List<List<Object>> rows = new ArrayList<>();
        for (SiteKind kind : kinds(brief)) {
            int rank = ranking().indexOf(kind) + 1;
            List<Object> row = new ArrayList<>(List.of(kind.id(),
                    design(kind).map(SiteDesign::standing).orElse("not designed"),
                    rank == 0 ? "" : (Object) (1.0 * rank)));
            design(kind).map(SiteDesign::outline).ifPresent(site -> Stream.of(site.reactors(), site.store(),
                    site.reactors() + site.store(), Numbers.rounded(site.cost().energy(), 3),
                    Numbers.rounded(site.cost().investment(), 3), Numbers.rounded(site.cost().total(), 3))
                    .forEach(row::add));
            while (row.size() < columns.size()) {
                row.add("");
            }
            rows.add(row);
        }
        return new Table(columns, rows);
    }

    /** Lines on which kind is the cheapest that holds, why any is not ranked, and what the cost covers. */
    public String conclusion() {
        List<SiteKind> ranking = ranking();
        List<String> lines = new ArrayList<>();
        lines.add(ranking.isEmpty() ? "No kind of site holds, so none is ranked."
                : WorkedLine.fill("Reactors {} are the {} kind that holds, at {} {} a year.", ranking.getFirst().words,
                        ranking.size() == 1 ? "only" : "cheapest", Numbers.rounded(cost(ranking.getFirst()), 3),
                        brief.currency()));
        ranking.stream().skip(1).filter(kind -> cost(kind) <= (1 + CLOSE) * cost(ranking.getFirst()))
                .forEach(kind -> lines.add(WorkedLine.fill("Those {} are within {} % of that, which is closer than "
                        + "such an estimate can tell.", kind.words, 100 * CLOSE)));
        for (SiteKind kind : kinds(brief)) {
            refusal(kind).or(() -> design(kind).filter(design -> !design.holds())
                    .flatMap(design -> design.headline().lines().findFirst()))
                    .ifPresent(why -> lines.add("Reactors " + kind.words + " are not ranked. " + why));
        }
        lines.add(YearlyCost.SCOPE + " Its prices stand in the calculation.");
        return String.join("\n", lines);
    }

    private double cost(SiteKind kind) {
        return designs.get(kind).outline().cost().total();
    }
}
