package org.homerounds.intake.facts;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.homerounds.intake.plans.PlanSummary;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;

/** A plan that is done, with the day as it stood when the plan was asked for and the locations found for it. */
public final class FinishedPlan {
    /** How long after its time a visit may begin before anybody asks. */
    public static final Duration GRACE = Duration.ofMinutes(15);

    private final PlanSummary summary;
    private final Day day;
    private final Plan plan;
    private final Set<String> settles;
    private final Map<String, Visit> visits;
    private final Map<String, Booking> bookings = new LinkedHashMap<>();

    /**
     * @param kept whether it was done or under way when the plan was made
     * @param reported whether that was by a report, which may have been taken back since
     */
    public record Booking(String caregiver, Stop stop, boolean kept, boolean reported) {
        public boolean isAssumed() {
            return kept && !reported;
        }
    }

    /** @param settles the ids of the facts that it takes back, and of the reports of unmade visits that it answers */
    public FinishedPlan(PlanSummary summary, Day day, Plan plan, Set<String> settles) {
        this.summary = summary;
        this.day = day;
        this.plan = plan;
        this.settles = settles;
        visits = day.visits().stream().collect(Collectors.toMap(Visit::id, visit -> visit));
        for (Route route : plan.routes()) {
            for (int i = 0; i < route.stops().size(); i++) {
                Stop stop = route.stops().get(i);
                if (stop.kind() == StopKind.VISIT) {
                    bookings.put(
                            stop.place(),
                            new Booking(
                                    route.caregiver(), stop, i < route.keptStops(), route.hasReported(stop.place())));
                }
            }
        }
    }

    public UUID id() {
        return summary.id();
    }

    public PlanSummary summary() {
        return summary;
    }

    public Day day() {
        return day;
    }

    public Plan plan() {
        return plan;
    }

    public Set<String> settles() {
        return settles;
    }

    public Optional<Visit> visit(String id) {
        return Optional.ofNullable(visits.get(id));
    }

    /** By visit. */
    public Map<String, Booking> bookings() {
        return bookings;
    }

    public Optional<Booking> booking(String visit) {
        return Optional.ofNullable(bookings.get(visit));
    }

    public Optional<Route> routeOf(String caregiver) {
        return plan.routes().stream()
                .filter(route -> route.caregiver().equals(caregiver))
                .findFirst();
    }

    /** Whether it counts a visit as made with no report, and not merely as about to begin. */
    public boolean countsAsMade(Booking booking) {
        return booking.isAssumed()
                && plan.now() != null
                && booking.stop.start().plus(GRACE).isBefore(plan.now());
    }

    /** By visit, who is to have begun it before this time. */
    public Map<String, String> begunBefore(OffsetDateTime time) {
        return bookings.values().stream()
                .filter(booking -> booking.stop.start().isBefore(time))
                .collect(Collectors.toMap(booking -> booking.stop.place(), Booking::caregiver));
    }

    /** Whether a visit has begun by this time, and somebody is still out. */
    public boolean spans(OffsetDateTime time) {
        return !begunBefore(time).isEmpty() && end().filter(time::isBefore).isPresent();
    }

    public Optional<OffsetDateTime> end() {
        return plan.routes().stream()
                .flatMap(route -> route.stops().stream())
                .map(Stop::end)
                .max(OffsetDateTime.timeLineOrder());
    }
}
