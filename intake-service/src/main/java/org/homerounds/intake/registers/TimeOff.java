package org.homerounds.intake.registers;

import java.time.LocalDateTime;
import java.util.Optional;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Shift;

/** Takes hours out of a caregiver's shift. */
public final class TimeOff {
    private TimeOff() {}

    /** Empty if nothing is left of the shift. */
    public static Optional<Caregiver> from(Caregiver caregiver, LocalDateTime start, LocalDateTime end) {
        Shift shift = caregiver.shift();
        if (!start.isAfter(shift.start()) && !end.isBefore(shift.actualEnd())) {
            return Optional.empty();
        }
        return Optional.of(caregiver);
    }
}
