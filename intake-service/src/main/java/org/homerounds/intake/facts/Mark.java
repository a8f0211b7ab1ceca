package org.homerounds.intake.facts;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.homerounds.model.change.Reported;

/** That a visit is done, and who made it. */
public record Mark(LocalDate date, String visit, String caregiver, Instant markedAt) {
    /** The earliest first. */
    public static List<Mark> of(List<Report> reports) {
        return VisitState.of(reports).values().stream()
                .filter(state -> state.state() == Reported.State.DONE)
                .map(state -> new Mark(
                        state.last().date(),
                        state.last().visit(),
                        state.caregiver(),
                        state.last().receivedAt()))
                .sorted(Comparator.comparing(Mark::markedAt).thenComparing(Mark::visit))
                .toList();
    }
}
