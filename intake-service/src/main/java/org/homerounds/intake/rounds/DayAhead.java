package org.homerounds.intake.rounds;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.homerounds.intake.facts.DayState;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.jspecify.annotations.Nullable;

/**
 * A caregiver's hours on a published day. It names nobody, so a phone may keep a week of them.
 *
 * @param start with {@code end}, null if they have no visit
 */
public record DayAhead(
        LocalDate date,
        String centre,
        int visits,
        @Nullable OffsetDateTime start,
        @Nullable OffsetDateTime end) {
    static DayAhead of(DayState day, String caregiver) {
        LocalDate date = day.list().date();
        String centre = day.list().centre().id();
        Route route =
                CaregiversView.of(day, caregiver).map(CaregiversView::route).orElse(null);
        if (route == null || route.visits().isEmpty()) {
            return new DayAhead(date, centre, 0, null, null);
        }
        List<Stop> stops = route.stops();
        return new DayAhead(
                date,
                centre,
                route.visits().size(),
                stops.get(0).start(),
                stops.get(stops.size() - 1).end());
    }
}
