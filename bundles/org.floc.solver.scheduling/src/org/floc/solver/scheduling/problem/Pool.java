package org.floc.solver.scheduling.problem;

/**
 * The stored water over time, in closed form. Flows are constant in pieces, so the volume is linear in each, and the
 * strength s of a stirred pool follows (s - s_in) / (s₀ - s_in) = (V₀ / V)^(q_in / (q_in - q_out)).
 */
final class Pool {
    /** In m³. Less than this is rounding. */
    private static final double DROP = 1e-6;

    double volume;
    double strength;
    double overflow;
    double shortage;
    double pumpedDays;
    /** The integral of the price over the pumped days. */
    double pumpedPrice;

    private final Instance problem;
    private final Steps flow;
    private final Steps load;
    private final Course.Log log;
    private final boolean mixes;
    private final double least;
    private final double capacity;
    /** The volume above which the pump runs. */
    private final double brim;
    private final double end;
    private double time;
    private int piece;

    /** The log is null in a search, which then keeps a drop away from the limits. */
    Pool(Instance problem, Course.Log log) {
        this.problem = problem;
        this.log = log;
        flow = problem.forecast().flow();
        load = problem.forecast().load();
        mixes = problem.followsWater();
        Storage storage = problem.storage();
        least = storage.least() + (log == null ? DROP : -DROP);
        capacity = storage.capacity() - (log == null ? DROP : -DROP);
        brim = storage.pumpPower() > 0 ? storage.brim() : capacity;
        end = problem.horizon().end();
    }

    void reset() {
        time = problem.horizon().start();
        piece = flow.pieceAt(time);
        volume = Math.min(problem.storage().start(), capacity);
        strength = problem.forecast().firstStrength();
        overflow = 0;
        shortage = 0;
        pumpedDays = 0;
        pumpedPrice = 0;
        if (log != null) {
            log.volume(time, volume);
        }
    }

    /** Goes on to a day, or to the horizon's end, under a constant draw in m³/d. */
    void advance(double day, double draw) {
        double to = day < end ? day : end;
        if (to > flow.end(piece) && log == null && (draw == 0 || !mixes)) {
            leap(to, draw);
        }
        while (time < to) {
            boolean whole = flow.end(piece) <= to;
            step(whole ? flow.end(piece) : to, draw);
            if (whole) {
                piece++;
            }
        }
    }

    /** Passes many pieces at once, if no limit can be met on the way. */
    private void leap(double to, double draw) {
        double arriving = flow.integral(time, to);
        double leaving = draw * (to - time);
        if (volume + arriving <= brim && volume - leaving >= least) {
            if (mixes && arriving > 0) {
                strength = (strength * volume + load.integral(time, to)) / (volume + arriving);
            }
            volume += arriving - leaving;
            time = to;
            piece = flow.pieceAt(to);
        }
    }

    private void step(double to, double draw) {
        double inflow = flow.value(piece);
        double net = inflow - draw;
        double next = volume + net * (to - time);
        if (mixes && inflow > 0) {
            mix(inflow, net, to - time);
        }
        if (volume > brim && brim < capacity || next > brim && brim < capacity) {
            pump(volume > brim ? time : reaching(brim, net), next > brim ? to : reaching(brim, net));
        }
        if (next > capacity) {
            overflow += next - capacity;
            note(Breach.Rule.OVERFLOW, reaching(capacity, net), to, next - capacity, capacity);
            next = capacity;
        } else if (next < least && net < 0) {
            double floor = Math.min(least, volume);
            shortage += floor - next;
            note(Breach.Rule.SHORTAGE, reaching(floor, net), to, floor - next, floor);
            next = floor;
        }
        volume = next;
        time = to;
        if (log != null) {
            log.volume(time, volume);
        }
    }

    private void mix(double inflow, double net, double days) {
        double arriving = load.value(piece) / inflow;
        double before = Math.max(volume, DROP);
        double growth = net * days / before;
        double kept = net == inflow ? 1 / (1 + growth) : growth <= -1 ? 0
                : Math.exp(-inflow * days / before * (Math.abs(growth) < 1e-8 ? 1 : Math.log(1 + growth) / growth));
        strength = arriving + (strength - arriving) * kept;
    }

    private void pump(double from, double to) {
        pumpedDays += to - from;
        pumpedPrice += problem.prices().integral(from, to);
    }

    private double reaching(double level, double net) {
        return time + (level - volume) / net;
    }

    private void note(Breach.Rule rule, double from, double to, double amount, double level) {
        if (log != null) {
            log.volume(Math.clamp(from, time, to), level);
            log.broken(new Breach(rule, -1, from, to, amount));
        }
    }
}
