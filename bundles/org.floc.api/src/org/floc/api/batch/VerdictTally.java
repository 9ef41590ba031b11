package org.floc.api.batch;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.floc.api.result.Verdict;

/** Makes one verdict of those of many runs. It is met only if each run to which the permit applies has met it. */
public final class VerdictTally {
    /** So many ways of not meeting the permit are described, each by the first run that shows it. */
    private static final int MOST_KINDS = 6;

    private final String run;
    private final String runs;
    private final Map<Verdict.Status, Integer> counts = new EnumMap<>(Verdict.Status.class);
    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private Verdict inapplicable = Verdict.notApplicable();
    private int total;
    private int failed;

    /** The runs that have one headline. */
    private record Kind(String first, Verdict verdict, int count) {
        String words() {
            return first + (count == 1 ? "" : " (and " + (count - 1) + " more like it)") + ": "
                    + (verdict.reasons().isEmpty() ? verdict.headline() : String.join(" ", verdict.reasons()));
        }
    }

    /** Takes the words for one of the runs and for several, such as "study" and "studies". */
    public VerdictTally(String run, String runs) {
        this.run = run;
        this.runs = runs;
    }

    /** Takes the name of the run, such as "Run 7". */
    public void add(String name, Outcome outcome) {
        Verdict verdict = outcome.verdict();
        total++;
        failed += outcome.failure().isPresent() ? 1 : 0;
        counts.merge(verdict.status(), 1, Integer::sum);
        if (verdict.status() == Verdict.Status.NOT_APPLICABLE) {
            inapplicable = verdict;
        } else if (verdict.status() != Verdict.Status.MET
                && (kinds.size() < MOST_KINDS || kinds.containsKey(verdict.headline()))) {
            kinds.merge(verdict.headline(), new Kind(name, verdict, 1),
                    (known, added) -> new Kind(known.first, known.verdict, known.count + 1));
        }
    }

    public Verdict verdict() {
        int met = count(Verdict.Status.MET);
        int broken = count(Verdict.Status.BROKEN);
        int partly = count(Verdict.Status.PARTLY_JUDGED);
        int open = partly + count(Verdict.Status.NOT_JUDGED);
        List<String> reasons = kinds.values().stream().map(Kind::words).toList();
        if (met + broken + open == failed && count(Verdict.Status.NOT_APPLICABLE) > 0) {
            return inapplicable;
        }
        if (broken > 0) {
            return new Verdict(Verdict.Status.BROKEN, "The permit is broken in " + share(broken)
                    + (open == 0 ? "." : ", and not wholly judged in " + open + " more."), reasons);
        }
        if (open == 0) {
            return new Verdict(Verdict.Status.MET, "The permit is met in " + share(met)
                    + (met == total ? "." : ", and does not apply to the rest."), reasons);
        }
        return met + partly == 0
                ? new Verdict(Verdict.Status.NOT_JUDGED, "The permit is not judged in any " + run + ".", reasons)
                : new Verdict(Verdict.Status.PARTLY_JUDGED, "The permit is not wholly judged in " + share(open)
                        + ". What is judged is kept.", reasons);
    }

    private int count(Verdict.Status status) {
        return counts.getOrDefault(status, 0);
    }

    private String share(int count) {
        return count == total ? "every " + run : count + " of " + total + " " + runs;
    }
}
