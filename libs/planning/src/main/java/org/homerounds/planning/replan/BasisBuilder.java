package org.homerounds.planning.replan;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.homerounds.model.change.Change.Booking;
import org.homerounds.model.change.Changes;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.change.Reported;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Whereabouts;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.validation.Faults;
import org.jspecify.annotations.Nullable;

/** Checks a {@link ReplanRequest} against a day and an earlier plan, and joins the three into a {@link Basis}. */
public final class BasisBuilder {
    private final Day day;
    private final @Nullable Plan earlier;
    private final ReplanRequest request;
    private final @Nullable OffsetDateTime now;
    private final Faults faults = new Faults();
    private final KnownIds ids;
    private final Evidence evidence;

    private BasisBuilder(Day day, @Nullable Plan earlier, ReplanRequest request) {
        this.day = day;
        this.earlier = earlier;
        this.request = request;
        ids = new KnownIds(day, faults);
        now = request.now() != null || earlier == null ? request.now() : earlier.now();
        evidence = new Evidence(day, reports(earlier, request), request.missed(), now);
    }

    /**
     * What a plan of the day must be made around.
     *
     * @param earlier a plan of the same date, whose day may have had other visits and caregivers
     * @throws org.homerounds.model.validation.InvalidInputException naming each part that cannot hold
     */
    public static Basis build(Day day, @Nullable Plan earlier, ReplanRequest request) {
        TravelMatrix own = day.travel();
        return own == null
                ? new BasisBuilder(day, earlier, request).basis(null)
                : build(day, earlier, request, Travel.given(own, Sites.of(day).modes()));
    }

    /** The same for a day that is measured, so that a visit that has moved shows with no {@link ReplanRequest#earlierDay}. */
    public static Basis build(Day day, @Nullable Plan earlier, ReplanRequest request, Travel travel) {
        boolean comparable = earlier != null && earlier.travelSource().equals(travel.source());
        return new BasisBuilder(day, earlier, request).basis(comparable ? travel::length : null);
    }

    /** A round that starts on the day after may end on the next. */
    static boolean isNearTheDate(Day day, OffsetDateTime time) {
        LocalDate date = time.atZoneSameInstant(day.timeZone()).toLocalDate();
        return !date.isBefore(day.date().minusDays(1))
                && !date.isAfter(day.date().plusDays(2));
    }

    private Basis basis(@Nullable Function<Leg, LegLength> lengths) {
        checkNow();
        List<String> absent = absent();
        checkMissed();
        faults.throwIfAny();
        DayEdits edits = DayEdits.since(earlier, day, evidence, request.earlierDay(), lengths);
        List<RoundProgress> all = Forecast.liveRounds(day, earlier, evidence).stream()
                .map(liveRound -> RoundProgress.of(
                        liveRound,
                        ids.hasCaregiver(liveRound.caregiver()) && !absent.contains(liveRound.caregiver()),
                        evidence))
                .toList();
        KeptVisits visits = new KeptVisits(day, earlier, evidence, edits, all);
        List<Route> former = new ArrayList<>();
        List<Whereabouts> whereabouts = new ArrayList<>();
        for (RoundProgress progress : all) {
            String caregiver = progress.liveRound().caregiver();
            KeptStops route = new KeptStops(progress, visits, evidence, edits);
            if (ids.hasCaregiver(caregiver)) {
                Optional<Whereabouts> found =
                        new WhereaboutsFinder(progress, route, evidence, edits).whereabouts(day, visits);
                found.ifPresent(whereabouts::add);
                former.add(route.route(found.orElse(null)));
            } else if (route.hasVisits()) {
                faults.addAside(
                        "absent",
                        "\"" + caregiver
                                + "\" has made visits, but is no longer in the day; put them back, and name them here");
            }
        }
        former.removeIf(route -> route.stops().isEmpty());
        checkDone();
        List<Pin> pins = new StandingPins(day, earlier, evidence, faults).of(request.pins(), absent, former);
        faults.throwIfAny();
        return new Basis(now, absent, pins, former, whereabouts, coveredFor(absent, former));
    }

    /** A visit stays the first absent caregiver's until it is made, or they are back. */
    private Map<String, String> coveredFor(List<String> absent, List<Route> former) {
        if (earlier == null) {
            return Map.of();
        }
        Map<String, String> covers = new HashMap<>(requireNonNullElse(earlier.coveredFor(), Map.of()));
        Changes.bookings(earlier).forEach((visit, booking) -> {
            if (absent.contains(booking.caregiver())) {
                covers.putIfAbsent(visit, booking.caregiver());
            }
        });
        former.stream()
                .flatMap(route -> route.kept().stream())
                .filter(stop -> stop.kind() == StopKind.VISIT)
                .forEach(stop -> covers.remove(stop.place()));
        covers.entrySet().removeIf(cover -> !ids.hasVisit(cover.getKey()) || !ids.hasCaregiver(cover.getValue()));
        return covers;
    }

    /** A done mark is a report with no time, by whoever the earlier plan gives its visit. */
    private static List<Reported> reports(@Nullable Plan earlier, ReplanRequest request) {
        List<Reported> given = request.reports();
        if (earlier == null) {
            return given == null ? List.of() : given;
        }
        List<Reported> reports = new ArrayList<>();
        Map<String, Booking> bookings = Changes.bookings(earlier);
        bookings.forEach((visit, booking) -> {
            if (request.done().contains(visit)) {
                reports.add(new Reported(visit, booking.caregiver(), Reported.State.DONE, null, null, null));
            }
        });
        reports.addAll(
                given != null
                        ? given
                        : Reported.keptIn(earlier).stream()
                                .filter(report -> !request.missed().contains(report.visit()))
                                .filter(report -> !request.done().contains(report.visit()))
                                .toList());
        return reports;
    }

    private void checkNow() {
        if (now != null && !isNearTheDate(day, now)) {
            faults.add("now", "is more than a day from the date, " + day.date());
        } else if (now != null && earlier != null && earlier.now() != null && now.isBefore(earlier.now())) {
            faults.add("now", "is before " + earlier.now().toLocalTime() + ", when the earlier plan was made");
        }
        if (earlier != null && !times(earlier).allMatch(time -> isNearTheDate(day, time))) {
            faults.add("basedOn", "is not a plan of " + day.date());
        }
    }

    private static Stream<OffsetDateTime> times(Plan plan) {
        return Stream.concat(
                plan.routes().stream().flatMap(route -> route.stops().stream()).map(Stop::start),
                Stream.ofNullable(plan.whereabouts()).flatMap(List::stream).map(Whereabouts::from));
    }

    private List<String> absent() {
        List<String> given = request.absent();
        if (given == null) {
            return earlier == null
                    ? List.of()
                    : earlier.absent().stream().filter(ids::hasCaregiver).toList();
        }
        for (int i = 0; i < given.size(); i++) {
            ids.requireCaregiver("absent[" + i + "]", given.get(i));
        }
        return given.stream().distinct().toList();
    }

    private void checkMissed() {
        List<String> missed = request.missed();
        if (!missed.isEmpty() && (now == null || earlier == null)) {
            faults.add("missed", "needs an earlier plan, and the time now");
        }
        for (int i = 0; i < missed.size(); i++) {
            String visit = missed.get(i);
            String at = "missed[" + i + "]";
            if (ids.requireVisit(at, visit) && (request.done().contains(visit) || evidence.isReportedMade(visit))) {
                Reported.State state =
                        evidence.report(visit).map(Evidence.Report::state).orElse(Reported.State.DONE);
                faults.add(at, "\"" + visit + "\" is marked " + state + "; take the mark off first");
            }
        }
    }

    private void checkDone() {
        request.done().stream()
                .filter(visit -> now != null && ids.hasVisit(visit) && !evidence.isReportedMade(visit))
                .filter(visit -> earlier == null || !Changes.bookings(earlier).containsKey(visit))
                .sorted()
                .forEach(
                        visit -> faults.addAside(
                                "basedOn",
                                "\"" + visit
                                        + "\" is marked done, so it must be a plan that makes this visit, such as the published one"));
    }
}
