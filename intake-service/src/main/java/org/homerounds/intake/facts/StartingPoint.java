package org.homerounds.intake.facts;

import static java.util.Objects.requireNonNull;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.change.Reported;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.SameCare;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.planning.replan.BasisBuilder;
import org.jspecify.annotations.Nullable;

/**
 * What a new plan starts from: the day's facts and reports, with what its request states.
 *
 * @param follows the plan that it carries on from, if any
 * @param settles see {@link FinishedPlan}
 */
public record StartingPoint(Basis basis, @Nullable FinishedPlan follows, Set<String> settles) {
    private static final Pattern OF_A_PIN = Pattern.compile("pins\\[(\\d+)].*");

    /**
     * For a search of the day's list.
     *
     * @param named the plan that the request is based on
     * @param carriesOn whether that is the published plan, or comes from it
     */
    public static StartingPoint ofSearch(
            DayState state, @Nullable FinishedPlan named, boolean carriesOn, Wanted wanted) {
        Standing standing = new Standing(state, state.list(), named, wanted);
        if (wanted.afresh()) {
            return new StartingPoint(
                    basis(state, state.list(), reportedIn(state), null, wanted, standing), named, standing.settles());
        }
        OffsetDateTime now =
                named == null ? or(wanted.replanning().now(), state.present()) : nowAfter(state, named, wanted);
        FinishedPlan earlier = earlier(state, named, carriesOn, now);
        Basis basis = basis(state, state.list(), earlier, now, wanted, standing);
        return new StartingPoint(basis, now == null ? named : earlier, standing.settles());
    }

    /**
     * For a change by hand to a plan, or an offer in it.
     *
     * @param day that plan's, perhaps with a new visit
     */
    public static StartingPoint ofEdit(DayState state, FinishedPlan base, Day day, Wanted wanted) {
        Standing standing = new Standing(state, day, base, wanted);
        return new StartingPoint(
                basis(state, day, base, nowAfter(state, base, wanted), wanted, standing), base, standing.settles());
    }

    /** For a planner's own table, which is timed from the morning on. Publishing tells if it goes against the past. */
    public static StartingPoint ofTable(DayState state, FinishedPlan base) {
        Standing standing = new Standing(state, base.day(), null, Wanted.NOTHING);
        ReplanRequest replanning = new ReplanRequest(null, standing.absent(), standing.pins(), List.of(), Set.of());
        return new StartingPoint(lessVoidPins(replanning, 0, base.day(), null), base, Set.of());
    }

    /** What has happened is what caregivers were told, so a draft with another past gives way to the published plan. */
    private static @Nullable FinishedPlan earlier(
            DayState state, @Nullable FinishedPlan named, boolean carriesOn, @Nullable OffsetDateTime now) {
        FinishedPlan published = state.published();
        if (published == null) {
            return named;
        }
        if (named == null) {
            return now == null && state.states().isEmpty() ? null : published;
        }
        if (named.plan().now() != null) {
            return carriesOn ? named : published;
        }
        boolean samePast = published.plan().now() == null
                && (now == null
                        ? carriesOn || state.states().isEmpty()
                        : named.begunBefore(now).equals(published.begunBefore(now)));
        return samePast ? named : published;
    }

    /** The published plan with no past of its own, for the times and places of the visits that are reported. */
    private static @Nullable FinishedPlan reportedIn(DayState state) {
        FinishedPlan published = state.published();
        if (published == null || state.states().isEmpty()) {
            return null;
        }
        Plan plan = published.plan();
        List<Route> routes = plan.routes().stream()
                .map(route -> new Route(route.caregiver(), route.stops()))
                .toList();
        return new FinishedPlan(
                published.summary(),
                published.day(),
                new Plan(plan.travelSource(), routes, plan.unvisited(), plan.totals()),
                Set.of());
    }

    private static @Nullable OffsetDateTime nowAfter(DayState state, FinishedPlan base, Wanted wanted) {
        return or(
                wanted.replanning().now(),
                Stream.concat(
                                state.reached().stream(),
                                Stream.ofNullable(base.plan().now()))
                        .max(OffsetDateTime.timeLineOrder()));
    }

    private static @Nullable OffsetDateTime or(@Nullable OffsetDateTime stated, Optional<OffsetDateTime> known) {
        return stated != null ? stated : known.orElse(null);
    }

    private static Basis basis(
            DayState state,
            Day day,
            @Nullable FinishedPlan earlier,
            @Nullable OffsetDateTime now,
            Wanted wanted,
            Standing standing) {
        Map<String, Visit> visits = day.visits().stream().collect(Collectors.toMap(Visit::id, visit -> visit));
        List<Reported> reports = new ArrayList<>();
        state.states().forEach((id, told) -> {
            String report = told.last().id().toString();
            boolean answered = earlier != null && earlier.settles().contains(report);
            if (told.state() == Reported.State.NOT_MADE && now != null) {
                standing.settle(report);
            }
            // In an earlier list, the id may have stood for somebody else.
            boolean another = visits.containsKey(id)
                    && state.visit(id)
                            .filter(listed -> !SameCare.person(listed, requireNonNull(visits.get(id))))
                            .isPresent();
            if (!answered && !another) {
                reports.add(told.reported(day.timeZone()));
            }
        });
        List<String> missed = new ArrayList<>(wanted.replanning().missed());
        if (now != null && earlier != null) {
            earlier.bookings().forEach((id, booking) -> {
                Visit visit = visits.get(id);
                if (visit != null
                        && !state.isBegun(id)
                        && !missed.contains(id)
                        && !couldBeMade(state, earlier, visit, booking, now)) {
                    missed.add(id);
                }
            });
        }
        ReplanRequest replanning = new ReplanRequest(now, standing.absent(), standing.pins(), missed, Set.of());
        return earlier == null
                ? lessVoidPins(replanning.withReports(reports), standing.statedPins(), day, null)
                : lessVoidPins(
                        replanning.withReports(reports).withEarlierDay(earlier.day()),
                        standing.statedPins(),
                        day,
                        earlier.plan());
    }

    /** Time alone does not make a visit whose caregiver was absent by then, or whose id was other care's. */
    private static boolean couldBeMade(
            DayState state, FinishedPlan earlier, Visit visit, FinishedPlan.Booking booking, OffsetDateTime now) {
        boolean unattended = booking.stop().start().isBefore(now)
                && state.facts()
                        .absenceOf(booking.caregiver())
                        .filter(absence -> absence.covers(booking.stop())
                                && !earlier.settles().contains(absence.id()))
                        .isPresent();
        return !unattended
                && earlier.visit(visit.id())
                        .filter(planned -> SameCare.of(planned, visit))
                        .isPresent();
    }

    /**
     * A standing pin that the list or the clock has made impossible must not stop the day from being planned. It is
     * left out here, and publishing warns of it.
     *
     * @param stated how many of the first pins the request itself gives
     */
    private static Basis lessVoidPins(ReplanRequest replanning, int stated, Day day, @Nullable Plan earlier) {
        try {
            return BasisBuilder.build(day, earlier, replanning);
        } catch (InvalidInputException e) {
            Set<Integer> impossible = e.faults().stream()
                    .map(fault -> OF_A_PIN.matcher(fault.field()))
                    .filter(Matcher::matches)
                    .map(field -> Integer.valueOf(field.group(1)))
                    .filter(index -> index >= stated)
                    .collect(Collectors.toSet());
            if (impossible.isEmpty()) {
                throw e;
            }
            List<Pin> pins = requireNonNull(replanning.pins());
            List<Pin> rest = IntStream.range(0, pins.size())
                    .filter(index -> !impossible.contains(index))
                    .mapToObj(pins::get)
                    .toList();
            return lessVoidPins(
                    new ReplanRequest(
                            replanning.now(),
                            replanning.absent(),
                            rest,
                            replanning.missed(),
                            replanning.done(),
                            replanning.reports(),
                            replanning.earlierDay()),
                    stated,
                    day,
                    earlier);
        }
    }
}
