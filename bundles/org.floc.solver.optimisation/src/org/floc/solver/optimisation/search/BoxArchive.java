package org.floc.solver.optimisation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Scored;

/**
 * The best trials so far, thinned by ε-dominance as in εv-MOGA (Herrero 2006). A grid spans the members, no member's
 * box dominates that of another, and a box holds the one trial that is nearest to its best corner. The best in each
 * objective is kept whatever its box. While nothing is feasible it holds the trial that comes nearest.
 */
public final class BoxArchive {
    /** A new grid costs time and members, so the old one serves until an end has moved by this share of its span. */
    private static final double SLACK = 0.05;
    /** No box is further from the grid than this, so that the difference of two is an int. */
    private static final int FARTHEST = 1 << 29;

    private final int boxes;
    private final List<Member> members = new ArrayList<>();
    private Scored[] anchors = {};
    private double[] lows = {};
    private double[] highs = {};
    /** How many members have come in since the span was last looked at. */
    private int placings;

    private record Member(Scored trial, int[] box, double distance) {
    }

    /** Divides each objective into so many boxes. */
    public BoxArchive(int boxes) {
        this.boxes = boxes;
    }

    /** None of them dominates another. */
    public List<Scored> trials() {
        return Stream.concat(Arrays.stream(anchors), members.stream().map(Member::trial)).distinct().toList();
    }

    Scored any(RandomGenerator random) {
        int index = random.nextInt(members.size() + anchors.length);
        return index < anchors.length ? anchors[index] : members.get(index - anchors.length).trial;
    }

    /** Returns whether the trial made the archive better. */
    public boolean offer(Scored trial) {
        if (anchors.length == 0 || trial.violation() < anchors[0].violation()) {
            members.clear();
            anchors = Collections.nCopies(trial.objectives().length, trial).toArray(Scored[]::new);
            lows = trial.objectives();
            highs = trial.objectives();
            return place(trial);
        }
        if (!trial.isFeasible() || Arrays.stream(anchors).anyMatch(anchor -> covers(anchor, trial))) {
            return false;
        }
        boolean anchored = false;
        for (int k = 0; k < anchors.length; k++) {
            if (trial.objectives()[k] < anchors[k].objectives()[k] || covers(trial, anchors[k])) {
                anchors[k] = trial;
                anchored = true;
                members.removeIf(member -> covers(trial, member.trial));
            }
        }
        boolean placed = place(trial);
        if (anchored || placed && ++placings > members.size() * SLACK) {
            span();
        }
        return anchored || placed;
    }

    private void span() {
        placings = 0;
        List<Scored> all = trials();
        double[] low = IntStream.range(0, anchors.length).mapToDouble(k -> anchors[k].objectives()[k]).toArray();
        double[] high = IntStream.range(0, anchors.length)
                .mapToDouble(k -> all.stream().mapToDouble(trial -> trial.objectives()[k]).max().orElseThrow())
                .toArray();
        if (IntStream.range(0, low.length).anyMatch(k ->
                Math.max(lows[k] - low[k], Math.abs(highs[k] - high[k])) > SLACK * (highs[k] - lows[k]))) {
            lows = low;
            highs = high;
            members.clear();
            all.forEach(this::place);
        }
    }

    private boolean place(Scored trial) {
        int[] box = new int[lows.length];
        double distance = 0;
        for (int k = 0; k < box.length; k++) {
            double position = highs[k] > lows[k] ? (trial.objectives()[k] - lows[k]) / (highs[k] - lows[k]) * boxes : 0;
            box[k] = Math.clamp((long) Math.floor(position), -FARTHEST, FARTHEST);
            distance += Math.pow(position - box[k], 2);
        }
        for (Member member : members) {
            if (covers(member.box, box) && (member.distance <= distance || !Arrays.equals(member.box, box))) {
                return false;
            }
        }
        members.removeIf(member -> covers(box, member.box));
        return members.add(new Member(trial, box, distance));
    }

    private static boolean covers(Scored trial, Scored other) {
        for (int k = 0; k < trial.objectives().length; k++) {
            if (trial.objectives()[k] > other.objectives()[k]) {
                return false;
            }
        }
        return true;
    }

    private static boolean covers(int[] box, int[] other) {
        // Without a branch, which would be mispredicted half of the time.
        int signs = 0;
        for (int k = 0; k < box.length; k++) {
            signs |= other[k] - box[k];
        }
        return signs >= 0;
    }
}
