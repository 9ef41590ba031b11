package org.floc.solver.scheduling.cycles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.calendar.PlantCalendar;
import org.floc.model.FlocFactory;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.meta.Labels;
import org.floc.solver.scheduling.problem.JobType;
import org.floc.solver.scheduling.problem.Steps;

/**
 * The times of day at which electricity costs less than on average, and cycles that wait for them. A reactor often has
 * days to spare, and standing unstirred costs nothing.
 */
final class CheapHours {
    private static final int QUARTERS = 96;
    /** A rest of a phase shorter than so many hours is not worth a wait. */
    private static final double SHORTEST = 0.5;
    private static final int MOST_OPENINGS = 2;

    private final boolean[] cheap = new boolean[QUARTERS];

    /** Hours count from what the clock shows on day 0. */
    CheapHours(Steps prices, int days, PlantCalendar calendar) {
        double end = calendar.byClock(0, days);
        double mean = prices.integral(0, end) / end;
        for (int i = 0; i < QUARTERS; i++) {
            double start = (double) i / QUARTERS;
            double price = IntStream.range(0, days).mapToDouble(day -> calendar.byClock(0, day + start))
                    .map(from -> prices.integral(from, from + 1.0 / QUARTERS)).sum() * QUARTERS;
            cheap[i] = price / days < mean - 1e-6 * Math.abs(mean);
        }
    }

    /** The hours at which the longest cheap stretches begin. */
    List<Double> openings() {
        return IntStream.range(0, QUARTERS).filter(i -> cheap[i] && !cheap[Math.floorMod(i - 1, QUARTERS)])
                .mapToObj(i -> i / 4.0).sorted(Comparator.comparingDouble(hour -> hour - nextChange(hour)))
                .limit(MOST_OPENINGS).toList();
    }

    private boolean isCheap(double hour) {
        return cheap[(int) (4 * hour + 1e-6) % QUARTERS];
    }

    private double nextChange(double hour) {
        double next = Math.floor(4 * hour + 1e-6) / 4;
        while (isCheap(next) == isCheap(hour)) {
            next += 0.25;
        }
        return next;
    }

    /**
     * The cycle with its aeration held back through dear hours, if it starts at one of the {@link #openings}.
     * If its first aeration would then miss that stretch, that aeration starts at the opening instead: raw sewage that
     * stands unaerated spoils the transfer of oxygen. Empty if the cycle never has to wait.
     */
    Optional<List<Phase>> held(List<Phase> cycle, JobType timed, double opening) {
        List<Phase> phases = new ArrayList<>();
        double clock = opening;
        boolean aerated = false;
        int holds = 0;
        for (Phase phase : cycle) {
            double left = 24 * timed.stages().stream().filter(stage -> stage.name().equals(Labels.name(phase)))
                    .mapToDouble(stage -> stage.end() - stage.start()).sum();
            if (phase.getKind() != PhaseKind.AERATE || phase.getDuration() == null) {
                phases.add(EcoreUtil.copy(phase));
                clock += left;
                continue;
            }
            clock = aerated || isCheap(clock) ? clock : opening;
            aerated = true;
            left = phase.getDuration();
            for (int part = 1; left > 0; part++) {
                if (!isCheap(clock)) {
                    double wait = nextChange(clock) - clock;
                    Phase hold = FlocFactory.eINSTANCE.createPhase();
                    hold.setKind(PhaseKind.IDLE);
                    phases.add(lasting(hold, "hold " + ++holds, wait));
                    clock += wait;
                }
                double hours = left < nextChange(clock) - clock + SHORTEST ? left : nextChange(clock) - clock;
                phases.add(lasting(EcoreUtil.copy(phase), Labels.name(phase) + (part > 1 ? " " + part : ""), hours));
                clock += hours;
                left -= hours;
            }
        }
        return holds == 0 ? Optional.empty() : Optional.of(phases);
    }

    private static Phase lasting(Phase phase, String name, double hours) {
        phase.setName(name);
        phase.setDuration(Math.rint(1e4 * hours) / 1e4);
        return phase;
    }
}
