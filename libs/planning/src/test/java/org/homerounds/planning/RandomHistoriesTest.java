package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.planning.Street.measured;
import static org.homerounds.planning.Street.place;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.change.Change;
import org.homerounds.model.change.Changes;
import org.homerounds.model.change.Order;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.change.Reported;
import org.homerounds.model.change.Reported.State;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.BrokenRule;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.PlanMap;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.planning.replan.BasisBuilder;
import org.homerounds.planning.replan.Offers;
import org.junit.jupiter.api.Test;

/** Chains of replans on days that mix every rule. {@link Made} has each plan verified, which lists every visit once. */
class RandomHistoriesTest {

    @Test
    void nobodyLeavesFromWhereTheyCannotBe() {
        int elsewhere = 0;
        for (int seed = 0; seed < Made.DAYS; seed++) {
            Random random = new Random(seed);
            Made made = Made.of(onTheStreet(seed, random), null, ReplanRequest.UNCHANGED, seed);
            List<Walker> walkers = made.day().caregivers().stream()
                    .map(own -> new Walker(own.id()))
                    .toList();
            for (double hours = random.nextDouble(); hours < 8; hours += Math.pow(random.nextDouble(), 2) * 3) {
                for (Walker walker : walkers) {
                    walker.follow(made, seed);
                }
                Day day = edited(made.day(), random);
                List<String> missed = day.visits().stream()
                        .map(Visit::id)
                        .filter(id -> random.nextInt(10) == 0)
                        .toList();
                ReplanRequest request = new ReplanRequest(made.hoursIn(hours), null, null, missed, Set.of());
                made = Made.of(day, made.plan(), request.withEarlierDay(made.day()), seed);
                elsewhere += made.plan().whereabouts() == null ? 0 : 1;
            }
        }
        assertThat(elsewhere).isGreaterThan(Made.DAYS);
    }

    @Test
    void reportsStandWhateverElseHappens() {
        int exact = 0;
        int offers = 0;
        for (int seed = 0; seed < Made.DAYS; seed++) {
            Random random = new Random(seed);
            Made made = Made.of(onTheStreet(seed, random), null, ReplanRequest.UNCHANGED, seed);
            Map<String, Reported> reports = new LinkedHashMap<>();
            for (double hours = random.nextDouble() - 0.5; hours < 9; hours += random.nextDouble() * 3) {
                OffsetDateTime now = made.hoursIn(hours);
                report(made, now, reports, random);
                List<String> absent = random.nextInt(5) == 0 ? List.of("c0") : List.of();
                boolean timeless = made.plan().now() == null && random.nextBoolean();
                ReplanRequest request = new ReplanRequest(timeless ? null : now, absent, null, List.of(), Set.of())
                        .withReports(List.copyOf(reports.values()));
                offers += editByHand(made, request, seed);
                made = Made.of(edited(made.day(), random), made.plan(), request, seed);
                exact += checkReports(made, reports, seed);
                checkAssumptions(made, reports, seed);
                assertThat(PlanMap.of(made.day(), made.plan()).trails())
                        .hasSameSizeAs(made.plan().routes());
            }
        }
        assertThat(exact).isGreaterThan(Made.DAYS);
        assertThat(offers).isGreaterThan(Made.DAYS / 4);
    }

    /** An edit may break the day's rules, but never the past's. Returns how many places a left-out visit is offered. */
    private static int editByHand(Made made, ReplanRequest request, int seed) {
        Plan plan = made.edited(
                request,
                List.of(new Order("c0", request.absent().isEmpty() ? made.visitsOf("c0") : keptBy(made, request))));
        assertThat(plan.brokenRules())
                .as("seed %d", seed)
                .noneMatch(broken -> Set.of(BrokenRule.Rule.FORM, BrokenRule.Rule.PAST, BrokenRule.Rule.TRAVEL)
                        .contains(broken.rule()));
        Basis basis = BasisBuilder.build(made.day(), made.plan(), request);
        return made.plan().unvisited().stream()
                .map(Unvisited::visit)
                .filter(visit -> basis.former().stream().noneMatch(route -> route.hasReported(visit)))
                .limit(1)
                .mapToInt(visit -> Offers.of(made.day(), made.plan(), basis, visit, made.source())
                        .size())
                .sum();
    }

    private static List<String> keptBy(Made made, ReplanRequest request) {
        return BasisBuilder.build(made.day(), made.plan(), request).formerOf("c0").visits().stream()
                .map(Stop::place)
                .toList();
    }

    /** Returns how many visits had to keep both their times. */
    private static int checkReports(Made made, Map<String, Reported> reports, int seed) {
        int exact = 0;
        for (Visit visit : made.day().visits()) {
            Reported report = reports.get(visit.id());
            if (!saysMade(report) || report.caregiver().equals("gone")) {
                continue;
            }
            Stop stop = made.plan().routes().stream()
                    .filter(route -> route.caregiver().equals(report.caregiver()))
                    .flatMap(route -> route.kept().stream())
                    .filter(own -> own.kind() == StopKind.VISIT && own.place().equals(visit.id()))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("seed " + seed + " loses " + report));
            OffsetDateTime now = made.plan().now();
            if (now != null && isSound(report, reports, now)) {
                assertThat(stop.start()).as("seed %d", seed).isAtSameInstantAs(report.startedAt());
                assertThat(stop.end()).as("seed %d", seed).isAtSameInstantAs(report.endedAt());
                exact++;
            }
        }
        return exact;
    }

    /** Whether it has both times in the past, with no other report of its caregiver between them. */
    private static boolean isSound(Reported report, Map<String, Reported> reports, OffsetDateTime now) {
        OffsetDateTime start = report.startedAt();
        OffsetDateTime end = report.endedAt();
        return report.state() == State.DONE
                && start != null
                && end != null
                && start.isBefore(end)
                && end.isBefore(now)
                && reports.values().stream()
                        .filter(other ->
                                !other.equals(report) && other.caregiver().equals(report.caregiver()))
                        .flatMap(other -> Stream.of(other.startedAt(), other.endedAt()))
                        .noneMatch(time -> time != null && !time.isBefore(start) && !time.isAfter(end));
    }

    private static void checkAssumptions(Made made, Map<String, Reported> reports, int seed) {
        Map<String, Stop> kept = new HashMap<>();
        for (Route route : made.plan().routes()) {
            List<Stop> stops = route.stops();
            for (int i = 1; i < stops.size(); i++) {
                assertThat(stops.get(i).start())
                        .as("seed %d", seed)
                        .isAfterOrEqualTo(stops.get(i - 1).end());
            }
            route.visits().stream().filter(route.kept()::contains).forEach(stop -> kept.put(stop.place(), stop));
            if (route.keptStops() > 1 && made.plan().now() != null) {
                assertThat(route.kept().get(route.keptStops() - 2).start())
                        .as("seed %d", seed)
                        .isBeforeOrEqualTo(made.plan().now());
            }
        }
        for (Visit visit : made.day().visits()) {
            Reported report = reports.get(visit.id());
            if (kept.containsKey(visit.id()) && !saysMade(report)) {
                assertThat(report == null
                                || report.state() == State.LATE
                                || report.caregiver().equals("gone"))
                        .as("seed %d", seed)
                        .isTrue();
                assertThat(kept.keySet())
                        .as("seed %d: the ties of %s", seed, visit.id())
                        .containsAll(needs(made.day(), visit));
            }
        }
    }

    private static List<String> needs(Day day, Visit visit) {
        return day.visits().stream()
                .filter(other -> visit.id().equals(other.ties().togetherWith())
                        || other.id().equals(visit.ties().togetherWith())
                        || (visit.ties().after() != null
                                && other.id().equals(visit.ties().after().visit())))
                .map(Visit::id)
                .toList();
    }

    private static boolean saysMade(Reported report) {
        return report != null && (report.state() == State.DONE || report.state() == State.STARTED);
    }

    /** Most are near the plan. Some are by another, out of turn, at times that cannot be, or taken back. */
    private static void report(Made made, OffsetDateTime now, Map<String, Reported> reports, Random random) {
        Map<String, Change.Booking> bookings = Changes.bookings(made.plan());
        for (Visit visit : made.day().visits()) {
            Change.Booking booking = bookings.get(visit.id());
            boolean due = booking != null
                    && booking.start().isBefore(now.plusMinutes(20))
                    && !saysMade(reports.get(visit.id()));
            if (random.nextInt(due ? 2 : 25) != 0) {
                continue;
            }
            List<Caregiver> staff = made.day().caregivers();
            String caregiver = booking != null && random.nextInt(8) != 0
                    ? booking.caregiver()
                    : random.nextInt(6) == 0
                            ? "gone"
                            : staff.get(random.nextInt(staff.size())).id();
            OffsetDateTime start = due
                    ? booking.start().plusMinutes(random.nextInt(50) - 15)
                    : now.minusMinutes(random.nextInt(90) - 10);
            OffsetDateTime end = start.plusMinutes(random.nextInt(60) - 5);
            State state = random.nextBoolean() ? State.DONE : State.values()[random.nextInt(State.values().length)];
            reports.put(
                    visit.id(),
                    new Reported(
                            visit.id(),
                            caregiver,
                            state,
                            mostly(start, random),
                            mostly(end, random),
                            mostly(end, random)));
            if (random.nextInt(10) == 0) {
                reports.remove(visit.id());
            }
        }
    }

    private static OffsetDateTime mostly(OffsetDateTime time, Random random) {
        return random.nextInt(5) == 0 ? null : time;
    }

    private static Day onTheStreet(int seed, Random random) {
        Day day = RichDays.of(seed);
        Map<Integer, Location> places = new HashMap<>();
        IntStream.range(0, day.visits().size()).forEach(visit -> places.put(visit, place(random.nextInt(40))));
        return measured(day.withLocations(places));
    }

    /** With a visit moved or cancelled, or both. */
    private static Day edited(Day day, Random random) {
        int count = day.visits().size();
        int moved = random.nextInt(2 * count + 1);
        int gone = random.nextInt(2 * count + 1);
        Day changed = moved < count ? day.withLocations(Map.of(moved, place(random.nextInt(40)))) : day;
        return measured(gone < count ? changed.withoutVisits(Set.of(gone)) : changed);
    }
}
