package org.homerounds.intake.weeks;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.facts.VisitState;
import org.homerounds.intake.plans.CurrentPlans;
import org.homerounds.intake.publishing.Publication;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Unvisited;
import org.jspecify.annotations.Nullable;

/**
 * One day of a week: its list, with what a plan makes of it.
 *
 * @param plan null if it has none
 */
record DayView(DayState state, @Nullable FinishedPlan plan) {
    /** @param moves by visit */
    WeekView.OfDay of(
            @Nullable String holiday, int differences, CurrentPlans.Choice choice, Map<String, List<LocalDate>> moves) {
        Day list = state.list();
        Map<String, Unvisited> left = plan == null
                ? Map.of()
                : plan.plan().unvisited().stream().collect(Collectors.toMap(Unvisited::visit, visit -> visit));
        return new WeekView.OfDay(
                list.date(),
                holiday,
                state.revision(),
                state.hasBegun(),
                differences,
                plan == null ? null : plan.summary(),
                choice.published(),
                choice.pending(),
                plan != null && Publication.isBehind(state, plan),
                list.caregivers().stream().map(this::shift).toList(),
                list.visits().stream()
                        .map(visit -> visit(visit, left.get(visit.id()), moves.get(visit.id())))
                        .sorted(Comparator.comparing(
                                WeekView.OfVisit::start, Comparator.nullsLast(OffsetDateTime.timeLineOrder())))
                        .toList());
    }

    private WeekView.OfShift shift(Caregiver caregiver) {
        ZoneId zone = state.list().timeZone();
        Optional<WorkLedger.Work> work = Optional.ofNullable(plan)
                .flatMap(shown -> shown.routeOf(caregiver.id()))
                .filter(route -> !route.stops().isEmpty())
                .map(WorkLedger.Work::of);
        return new WeekView.OfShift(
                caregiver.id(),
                caregiver.shift().start().atZone(zone).toOffsetDateTime(),
                caregiver.shift().actualEnd().atZone(zone).toOffsetDateTime(),
                (plan != null && plan.plan().absent().contains(caregiver.id()))
                        || state.facts()
                                .without(plan == null ? Set.of() : plan.settles())
                                .absenceOf(caregiver.id())
                                .isPresent(),
                work.map(WorkLedger.Work::start).orElse(null),
                work.map(WorkLedger.Work::end).orElse(null),
                work.map(WorkLedger.Work::seconds).orElse(0L));
    }

    private WeekView.OfVisit visit(Visit visit, @Nullable Unvisited left, @Nullable List<LocalDate> movesTo) {
        Optional<FinishedPlan.Booking> booking = Optional.ofNullable(plan)
                .filter(shown -> shown.visit(visit.id()).flatMap(state::listed).isPresent())
                .flatMap(shown -> shown.booking(visit.id()));
        VisitState told = state.states().get(visit.id());
        return new WeekView.OfVisit(
                visit.id(),
                visit.patient(),
                visit.name(),
                visit.care().service(),
                visit.minutes(),
                visit.priority(),
                booking.map(FinishedPlan.Booking::caregiver).orElse(null),
                booking.map(booked -> booked.stop().start()).orElse(null),
                booking.map(booked -> booked.stop().end()).orElse(null),
                left,
                told == null ? null : told.state(),
                movesTo);
    }
}
