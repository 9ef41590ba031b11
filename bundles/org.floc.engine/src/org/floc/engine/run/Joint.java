package org.floc.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

import org.floc.engine.ode.OdeSystem;

/** Subsystems that share states, as one. Their slopes add up. */
final class Joint implements OdeSystem {
    /** Of its states among those of the plant. */
    final Places places;
    private final Member[] members;
    private final int controlled;
    private final int[] rowStarts;
    private final int[] columns;

    /** A subsystem, with the places of its states and of its Jacobian's entries in the joint, and room for them. */
    private record Member(Subsystem system, Places places, Places entries, double[] state, double[] out) {
    }

    private interface Evaluation {
        void fill(Subsystem system, double[] state, double[] out);
    }

    Joint(List<Subsystem> systems, int firstAccount) {
        int[] states = union(systems.stream().flatMapToInt(system -> Arrays.stream(system.places.indices))
                .asLongStream()).mapToInt(Math::toIntExact).toArray();
        places = new Places(states);
        controlled = places.countBelow(firstAccount);
        List<int[]> own = systems.stream().map(system -> Arrays.stream(system.places.indices)
                .map(state -> Arrays.binarySearch(states, state)).toArray()).toList();
        List<long[]> cells = IntStream.range(0, own.size()).mapToObj(i -> cells(systems.get(i), own.get(i))).toList();
        long[] all = union(cells.stream().flatMapToLong(Arrays::stream)).toArray();
        columns = Arrays.stream(all).mapToInt(cell -> (int) cell).toArray();
        rowStarts = new int[states.length + 1];
        Arrays.stream(all).forEach(cell -> rowStarts[(int) (cell >> Integer.SIZE) + 1]++);
        for (int row = 0; row < states.length; row++) {
            rowStarts[row + 1] += rowStarts[row];
        }
        members = IntStream.range(0, own.size()).mapToObj(i -> new Member(systems.get(i), new Places(own.get(i)),
                new Places(Arrays.stream(cells.get(i)).mapToInt(cell -> Arrays.binarySearch(all, cell)).toArray()),
                new double[own.get(i).length], new double[Math.max(own.get(i).length, cells.get(i).length)]))
                .toArray(Member[]::new);
    }

    /** Sorted and distinct. The stream's own {@code distinct} would box every entry of the Jacobian. */
    private static LongStream union(LongStream values) {
        long[] sorted = values.sorted().toArray();
        return IntStream.range(0, sorted.length).filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToLong(i -> sorted[i]);
    }

    /** The row and the column in the joint of each entry of a member's Jacobian, as the halves of one number. */
    private static long[] cells(Subsystem system, int[] places) {
        int[] starts = system.rowStarts();
        int[] own = system.columns();
        long[] cells = new long[own.length];
        for (int row = 0; row < places.length; row++) {
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                cells[entry] = (long) places[row] << Integer.SIZE | places[own[entry]];
            }
        }
        return cells;
    }

    @Override
    public int dimension() {
        return places.indices.length;
    }

    @Override
    public int controlled() {
        return controlled;
    }

    @Override
    public void derivatives(double[] state, double[] slopes) {
        sum(Subsystem::derivatives, Member::places, state, slopes);
        // Each member has a clock.
        slopes[0] = 1;
    }

    @Override
    public int[] rowStarts() {
        return rowStarts.clone();
    }

    @Override
    public int[] columns() {
        return columns.clone();
    }

    @Override
    public void jacobian(double[] state, double[] entries) {
        sum(Subsystem::jacobian, Member::entries, state, entries);
    }

    @Override
    public void diagonal(double[] state, double[] values) {
        sum(Subsystem::diagonal, Member::places, state, values);
    }

    private void sum(Evaluation evaluation, Function<Member, Places> targets, double[] state, double[] total) {
        Arrays.fill(total, 0);
        for (Member member : members) {
            member.places.gather(state, member.state);
            evaluation.fill(member.system, member.state, member.out);
            targets.apply(member).add(member.out, total);
        }
    }
}
