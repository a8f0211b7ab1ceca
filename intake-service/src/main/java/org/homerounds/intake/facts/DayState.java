package org.homerounds.intake.facts;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.SameCare;
import org.homerounds.model.day.Visit;
import org.jspecify.annotations.Nullable;

/**
 * All that is true of a day at one moment: its list, its published plan, its facts and its reports. Every new plan,
 * round and judgement starts from this.
 */
public final class DayState {
    private final UUID revision;
    private final Day list;
    private final @Nullable FinishedPlan published;
    private final Facts facts;
    private final List<Report> reports;
    private final OffsetDateTime clock;
    private final Map<String, Visit> visits;
    private final Set<String> caregivers;
    private final Map<String, VisitState> states;

    public DayState(
            UUID revision,
            Day list,
            @Nullable FinishedPlan published,
            Facts facts,
            List<Report> reports,
            Instant clock) {
        this.revision = revision;
        this.list = list;
        this.published = published;
        this.facts = facts;
        this.reports = reports;
        this.clock = OffsetDateTime.ofInstant(clock, list.timeZone()).withNano(0);
        visits = list.visits().stream().collect(Collectors.toMap(Visit::id, visit -> visit));
        caregivers = list.caregivers().stream().map(Caregiver::id).collect(Collectors.toSet());
        states = VisitState.of(reports);
        // That one caregiver is late for a visit, or did not make it, is no news of it once it is another's.
        states.entrySet()
                .removeIf(told -> !told.getValue().isBegun()
                        && booking(told.getKey())
                                .filter(booking -> !booking.caregiver()
                                        .equals(told.getValue().caregiver()))
                                .isPresent());
    }

    public UUID revision() {
        return revision;
    }

    public Day list() {
        return list;
    }

    public @Nullable FinishedPlan published() {
        return published;
    }

    public Facts facts() {
        return facts;
    }

    public List<Report> reports() {
        return reports;
    }

    public OffsetDateTime clock() {
        return clock;
    }

    /** By visit, for those of which something is reported. */
    public Map<String, VisitState> states() {
        return states;
    }

    public Optional<Visit> visit(String id) {
        return Optional.ofNullable(visits.get(id));
    }

    /** The list's version of a plan's visit, unless it is gone or its id has gone to other care. */
    public Optional<Visit> listed(Visit planned) {
        return visit(planned.id()).filter(visit -> SameCare.of(planned, visit));
    }

    public boolean lists(String caregiver) {
        return caregivers.contains(caregiver);
    }

    public Optional<FinishedPlan.Booking> booking(String visit) {
        return published == null ? Optional.empty() : published.booking(visit);
    }

    public boolean isBegun(String visit) {
        VisitState state = states.get(visit);
        return state != null && state.isBegun();
    }

    /** Whether it is reported begun, or the published plan has it in the past and no report says otherwise. */
    public boolean isPast(String visit) {
        return states.containsKey(visit)
                ? isBegun(visit)
                : booking(visit).filter(FinishedPlan.Booking::isAssumed).isPresent();
    }

    /** Whether nobody is going to a stop of the published plan: its caregiver is away, or its report is taken back. */
    public boolean isUncovered(FinishedPlan.Booking booking) {
        return !isBegun(booking.stop().place())
                && (booking.reported()
                        || (!lists(booking.caregiver()) && !booking.kept())
                        || facts.absenceOf(booking.caregiver())
                                .filter(absence -> absence.covers(booking.stop()))
                                .isPresent());
    }

    /** Whether the clock lies within the published plan. */
    public boolean isUnderWay() {
        return published != null && published.spans(clock);
    }

    /** Whether anything of it is past, by a report, a plan or the clock. */
    public boolean hasBegun() {
        return !states.isEmpty()
                || reached().isPresent()
                || (published != null && !published.begunBefore(clock).isEmpty());
    }

    /** The latest moment that the day is known to have reached, with no look at the clock. */
    public Optional<OffsetDateTime> reached() {
        Stream<OffsetDateTime> told = states.values().stream()
                .flatMap(state -> Stream.of(state.startedAt(), state.last().at()))
                .filter(Objects::nonNull)
                .map(time -> OffsetDateTime.ofInstant(time, list.timeZone()))
                // A phone's clock may run ahead.
                .map(time -> isUnderWay() && time.isAfter(clock) ? clock : time);
        return Stream.concat(
                        told,
                        Stream.ofNullable(
                                published == null ? null : published.plan().now()))
                .max(OffsetDateTime.timeLineOrder());
    }

    /** The same, or the clock if the day is under way. */
    public Optional<OffsetDateTime> present() {
        return Stream.concat(reached().stream(), Stream.of(clock).filter(time -> isUnderWay()))
                .max(OffsetDateTime.timeLineOrder());
    }
}
