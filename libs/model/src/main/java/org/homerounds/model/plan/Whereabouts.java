package org.homerounds.model.plan;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Places;
import org.homerounds.model.day.TiedVisits;
import org.jspecify.annotations.Nullable;

/**
 * Where and when a caregiver can set out, if not from their last kept stop as soon as it is over.
 *
 * @param place a visit's id, {@link Stop#START} or {@link Stop#END}
 * @param awaySeconds the way between that place and their last kept stop, or their start
 */
public record Whereabouts(String caregiver, String place, OffsetDateTime from, int awaySeconds) {
    /** The place's row in a day's travel times. */
    public int row(Day day) {
        return switch (place) {
            case Stop.START -> new Places(day).start(day.caregiver(caregiver));
            case Stop.END -> new Places(day).end(day.caregiver(caregiver));
            default -> new TiedVisits(day.visits()).indexOf(place) + 1;
        };
    }

    static Optional<Whereabouts> find(@Nullable List<Whereabouts> all, String caregiver) {
        return Stream.ofNullable(all)
                .flatMap(List::stream)
                .filter(own -> own.caregiver.equals(caregiver))
                .findFirst();
    }
}
