package org.floc.api.result;

import java.util.List;

import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.model.PhaseKind;

/** Who does what, and when. */
public record Schedule(List<Slot> slots) {
    /**
     * One job or phase of one reactor, from start to end in days.
     *
     * @param kind slots of one kind are drawn alike; for a phase it is the literal of its {@link PhaseKind}
     */
    public record Slot(String reactor, String job, String kind, double start, double end) {
    }

    public Schedule {
        slots = List.copyOf(slots);
    }

    public Table table() {
        return new Table(List.of(new Column("reactor", ""), new Column("start", "d"), new Column("end", "d"),
                new Column("job", "")), slots.stream()
                .map(slot -> List.<Object>of(slot.reactor, slot.start, slot.end, slot.job)).toList());
    }
}
