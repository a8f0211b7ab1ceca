package org.homerounds.intake.registers;

import java.time.LocalDate;
import java.util.List;

/**
 * A standing visit in one week, Monday to Sunday, whose dates are to be chosen.
 *
 * @param patterns the lists of dates that give it all its care, each in order
 */
public record Movable(Patient patient, StandingVisit standing, List<List<LocalDate>> patterns) {
    /** That of its visits. */
    public String id() {
        return patient.idOf(standing);
    }

    public int minDaysApart() {
        return standing.rhythm().apart();
    }
}
