package org.homerounds.intake.figures;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.homerounds.intake.http.Codes;
import org.homerounds.model.day.Visit;
import org.jspecify.annotations.Nullable;

/**
 * What became of one visit of a day, however often the day was planned.
 *
 * @param id its date and a digest, the same for as long as the visit is the same person's
 * @param person its patient's id, or a stand-in where it names none
 * @param reason why it was missed: a report's code or a plan's, or {@link #UNCOVERED} or {@link #UNPLANNED}
 * @param late by its reported start, or by its planned one while it is {@link State#UNREPORTED}
 * @param hour of the day, from which it was wanted; {@link Gaps#ANY_HOUR} if it has no time
 */
public record VisitOutcome(
        String id,
        String centre,
        LocalDate date,
        String visit,
        String person,
        Need need,
        State state,
        @Nullable String reason,
        boolean late,
        int hour,
        @Nullable String vehicle,
        @Nullable Call published,
        @Nullable Call reported) {

    /** The published plan makes it, and yet nobody is going. */
    static final String UNCOVERED = "uncovered";
    /** It came into the list after the plan was made. */
    static final String UNPLANNED = "unplanned";

    private static final int SHORTEST_SECONDS = 60;
    private static final int OVERRUN_SECONDS = 3600;

    /** Every visit that was due is in just one of these. */
    public enum State {
        DONE,
        STARTED,
        NOT_MADE,
        /** In the published plan, with no word from its caregiver. */
        UNREPORTED,
        LEFT_OUT,
        /** Its day has no published plan. */
        UNPUBLISHED,
        /** No longer due. It is kept so that a records system learns of that. */
        CANCELLED;

        @Override
        public String toString() {
            return Codes.of(this);
        }
    }

    /** Who needed what. */
    public record Need(
            @Nullable String patient,
            @Nullable String name,
            @Nullable String service,
            boolean critical,
            List<String> skills,
            int seconds) {}

    /**
     * Who came or was to come, and when.
     *
     * @param withdrawn whether a later plan, list or report has taken this back
     */
    public record Call(
            String caregiver,
            @Nullable String caregiverName,
            @Nullable OffsetDateTime start,
            @Nullable OffsetDateTime end,
            boolean withdrawn) {

        Call takenBack() {
            return new Call(caregiver, caregiverName, start, end, true);
        }
    }

    /** A visit with no patient's id is known by name and address. No patient's id is in brackets. */
    public static String personOf(Visit visit) {
        if (visit.patient() != null && !visit.patient().isBlank()) {
            return visit.patient();
        }
        Object place = visit.address() != null ? visit.address() : visit.location();
        return "(" + digest(requireNonNullElse(visit.name(), visit.id()) + "\n" + place) + ")";
    }

    static String idOf(LocalDate date, Visit visit) {
        return date + "-" + digest(visit.id() + "\n" + personOf(visit));
    }

    private static String digest(String text) {
        return Codes.digest(text.getBytes(StandardCharsets.UTF_8));
    }

    boolean made() {
        return state == State.DONE || state == State.STARTED;
    }

    boolean missed() {
        return state == State.NOT_MADE || state == State.LEFT_OUT;
    }

    boolean booked() {
        return published != null && !published.withdrawn;
    }

    /** The word that counts: the report's, or else the plan's. */
    Optional<Call> call() {
        return Stream.of(reported, published)
                .filter(Objects::nonNull)
                .filter(call -> !call.withdrawn)
                .findFirst();
    }

    /** Empty where it is nobody's. */
    String caregiver() {
        return call().map(Call::caregiver).orElse("");
    }

    String service() {
        return requireNonNullElse(need.service, "");
    }

    /** From its reported start to its reported end; 0 if either is missing, or a button was plainly pressed at the wrong time. */
    int timedSeconds() {
        if (state != State.DONE || reported == null || reported.start == null || reported.end == null) {
            return 0;
        }
        long seconds = Duration.between(reported.start, reported.end).toSeconds();
        long longest = Math.max(3L * need.seconds, (long) need.seconds + OVERRUN_SECONDS);
        return seconds < SHORTEST_SECONDS || seconds > longest ? 0 : (int) seconds;
    }

    /** With whatever was once published or reported and no longer is. */
    VisitOutcome after(VisitOutcome before) {
        return with(
                state,
                reason,
                late,
                published != null ? published : takenBack(before.published),
                reported != null ? reported : takenBack(before.reported));
    }

    /** Empty if nobody was ever told of it. */
    Optional<VisitOutcome> cancelled() {
        return published == null && reported == null
                ? Optional.empty()
                : Optional.of(with(State.CANCELLED, null, false, takenBack(published), takenBack(reported)));
    }

    private static @Nullable Call takenBack(@Nullable Call call) {
        return call == null ? null : call.takenBack();
    }

    private VisitOutcome with(
            State now, @Nullable String why, boolean isLate, @Nullable Call planned, @Nullable Call told) {
        return new VisitOutcome(id, centre, date, visit, person, need, now, why, isLate, hour, vehicle, planned, told);
    }

    /** The rest is medical. */
    @Override
    public String toString() {
        return state + " " + id;
    }
}
