package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.engine.Options;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;
import org.homerounds.model.change.Change;
import org.homerounds.model.change.Change.Booking;
import org.homerounds.model.change.Changes;
import org.homerounds.model.change.HandEdit;
import org.homerounds.model.change.Offer;
import org.homerounds.model.change.Offers;
import org.homerounds.model.change.Order;
import org.homerounds.model.change.Situation;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Preset;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.BrokenRule;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.model.travel.LegSource;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.model.work.Schedule;
import org.homerounds.model.work.Workload;
import org.junit.jupiter.api.Test;

/** Replanning, hand edits and offers, on days that mix every rule. */
class ChangedDaysTest {
    private static final int DAYS = Integer.getInteger("days", 200);

    private record Made(Day day, Basis basis, Plan plan) {
        static Made of(Day day, Plan earlier, Situation situation, int seed) {
            Basis basis = situation.basis(day, earlier);
            Travel travel = travelOf(day);
            Schedule schedule = new Planner(Workload.of(day, basis), travel).plan(Options.forIterations(200));
            Plan plan = Plans.assemble(day, basis, schedule, "given", travel::length);
            assertThat(PlanVerifier.brokenRules(day, basis, plan, travel::length))
                    .as("seed %d", seed)
                    .isEmpty();
            return new Made(day, basis, plan);
        }

        static Made first(int seed) {
            return of(RichDays.of(seed), null, Situation.UNCHANGED, seed);
        }

        /** It answers for the legs asked for alone, as a remote matrix does. */
        LegSource source() {
            Travel travel = travelOf(day);
            return legs -> legs.stream().collect(Collectors.toMap(leg -> leg, travel::length))::get;
        }

        Plan edited(Situation situation, List<Order> orders) {
            return new HandEdit(day, plan, situation.basis(day, plan)).with(orders, source());
        }

        OffsetDateTime hoursIn(double hours) {
            return day.caregivers()
                    .get(0)
                    .shift()
                    .start()
                    .atZone(day.timeZone())
                    .plusSeconds((long) (hours * 3600))
                    .toOffsetDateTime();
        }

        Made without(Set<String> gone) {
            List<Order> others = day.caregivers().stream()
                    .map(own -> new Order(
                            own.id(),
                            visitsOf(own.id()).stream()
                                    .filter(id -> !gone.contains(id))
                                    .toList()))
                    .toList();
            return new Made(day, Basis.NONE, edited(Situation.UNCHANGED, others));
        }

        Order with(String visit, String caregiver, String after) {
            List<String> order = visitsOf(caregiver);
            order.add(order.indexOf(after) + 1, visit);
            return new Order(caregiver, order);
        }

        List<String> visitsOf(String caregiver) {
            return Changes.bookings(plan).entrySet().stream()
                    .filter(entry -> entry.getValue().caregiver().equals(caregiver))
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }

    private static Travel travelOf(Day day) {
        return Travel.given(day.travel(), Sites.of(day).modes());
    }

    private static Situation at(OffsetDateTime now) {
        return new Situation(now, null, null, List.of(), Set.of());
    }

    @Test
    void replanningAgainAndAgainKeepsEveryVisitThatHasBegunAndEveryRule() {
        int keptVisits = 0;
        int returns = 0;
        Set<Change.Kind> kinds = EnumSet.noneOf(Change.Kind.class);
        for (int seed = 0; seed < DAYS; seed++) {
            Random random = new Random(seed);
            Made made = Made.first(seed);
            for (double hours = random.nextDouble() * 4 - 1; hours < 9; hours += random.nextDouble() * 4) {
                OffsetDateTime now = made.hoursIn(hours);
                Map<String, Booking> before = Changes.bookings(made.plan());
                List<String> missed = some(before.keySet(), 12, random);
                Set<String> done = some(before.keySet(), 25, random).stream()
                        .filter(visit -> !missed.contains(visit))
                        .collect(Collectors.toSet());
                Day day = withOneCancelled(made.day(), missed, random);
                List<String> absent =
                        some(day.caregivers().stream().map(Caregiver::id).toList(), 4, random);
                Made next = Made.of(day, made.plan(), new Situation(now, absent, null, missed, done), seed);
                Map<String, Booking> after = Changes.bookings(next.plan());
                for (Visit visit : day.visits()) {
                    Booking from = before.get(visit.id());
                    if (from != null
                            && !missed.contains(visit.id())
                            && (from.start().isBefore(now) || done.contains(visit.id()))) {
                        assertThat(after.get(visit.id())).as("seed %d", seed).isEqualTo(from);
                        keptVisits++;
                    }
                }
                Changes.between(made.plan(), next.plan()).forEach(change -> kinds.add(change.kind()));
                returns += next.plan().routes().stream()
                                .flatMap(route -> route.stops().stream())
                                .anyMatch(stop -> stop.kind() == StopKind.RETURN)
                        ? 1
                        : 0;
                made = next;
            }
        }
        assertThat(keptVisits).isGreaterThan(5 * DAYS);
        assertThat(returns).isPositive();
        assertThat(kinds).contains(Change.Kind.values());
    }

    @Test
    void aDayThatHasNotChangedIsSeldomTouched() {
        int untouched = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            Made made = Made.first(seed);
            Made next = Made.of(made.day(), made.plan(), at(made.hoursIn(seed % 60 / 10.0)), seed);
            untouched += Changes.between(made.plan(), next.plan()).isEmpty() ? 1 : 0;
        }
        // The first search is short, so the second sometimes finds room for one more.
        assertThat(untouched).isGreaterThan(DAYS * 8 / 10);
    }

    @Test
    void pinsOfASoundPlanAreAllKeptUnderAnotherPreset() {
        int pinned = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            Random random = new Random(seed);
            Made made = Made.first(seed);
            Map<String, Booking> before = Changes.bookings(made.plan());
            List<Pin> pins = some(before.keySet(), 4, random).stream()
                    .map(visit -> new Pin(
                            visit,
                            before.get(visit).caregiver(),
                            random.nextBoolean() ? before.get(visit).start() : null))
                    .toList();
            Day day = made.day().withPreset(Preset.EVEN_LOAD);
            Made next = Made.of(day, made.plan(), new Situation(null, null, pins, List.of(), Set.of()), seed);
            assertThat(Changes.bookings(next.plan()).keySet())
                    .as("seed %d", seed)
                    .containsAll(pins.stream().map(Pin::visit).toList());
            pinned += pins.size();
        }
        assertThat(pinned).isGreaterThan(DAYS);
    }

    @Test
    void anEditThatChangesNothingKeepsEveryTimeAndTheCost() {
        for (int seed = 0; seed < DAYS; seed++) {
            Made made = Made.first(seed);
            Plan same =
                    made.edited(seed % 2 == 0 ? Situation.UNCHANGED : at(made.hoursIn(seed % 70 / 10.0)), List.of());
            assertThat(same.brokenRules()).as("seed %d", seed).isEmpty();
            assertThat(Changes.between(made.plan(), same)).as("seed %d", seed).isEmpty();
            assertThat(same.totals().costSeconds())
                    .isEqualTo(made.plan().totals().costSeconds());
        }
    }

    @Test
    void aMoveThatTheEngineAllowsBreaksNoRule() {
        int allowed = 0;
        Set<BrokenRule.Rule> broken = EnumSet.noneOf(BrokenRule.Rule.class);
        for (int seed = 0; seed < DAYS; seed++) {
            Random random = new Random(seed);
            Made made = Made.first(seed);
            Day day = made.day();
            Solver solver = new Planner(Workload.of(day), travelOf(day)).solver();
            for (int move = 0; move < 5; move++) {
                String visit =
                        day.visits().get(random.nextInt(day.visits().size())).id();
                String caregiver = day.caregivers()
                        .get(random.nextInt(day.caregivers().size()))
                        .id();
                List<String> order = made.visitsOf(caregiver);
                order.remove(visit);
                order.add(random.nextInt(order.size() + 1), visit);
                Plan plan = made.edited(Situation.UNCHANGED, List.of(new Order(caregiver, order)));
                assertThat(new Made(day, Basis.NONE, plan).visitsOf(caregiver)).isEqualTo(order);
                plan.brokenRules().forEach(rule -> broken.add(rule.rule()));
                if (allows(solver, day, plan)) {
                    assertThat(plan.brokenRules())
                            .as("seed %d, move %d", seed, move)
                            .isEmpty();
                    allowed++;
                }
            }
        }
        assertThat(allowed).isGreaterThan(DAYS / 2);
        assertThat(broken)
                .contains(
                        BrokenRule.Rule.SKILLS, BrokenRule.Rule.WINDOW, BrokenRule.Rule.SHIFT, BrokenRule.Rule.TOGETHER)
                .doesNotContain(BrokenRule.Rule.FORM, BrokenRule.Rule.TRAVEL, BrokenRule.Rule.PAST);
    }

    @Test
    void anOfferCostsWhatItSaysAndHoldsOncePinned() {
        int offered = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            Made whole = Made.first(seed);
            Day day = whole.day();
            String visit = day.visits().get(day.visits().size() - 1).id();
            Made made = whole.without(Set.of(visit));
            if (!made.plan().brokenRules().isEmpty()) {
                continue;
            }
            Situation situation = at(made.hoursIn(seed % 40 / 10.0));
            List<Offer> offers = Offers.of(day, made.plan(), situation.basis(day, made.plan()), visit, made.source());
            assertThat(offers).hasSizeLessThan(4).isSortedAccordingTo(Comparator.comparingLong(Offer::costSeconds));
            for (Offer offer :
                    offers.stream().filter(own -> own.partner() == null).toList()) {
                Plan taken = made.edited(situation, List.of(made.with(visit, offer.caregiver(), offer.after())));
                assertThat(taken.brokenRules()).as("seed %d", seed).isEmpty();
                assertThat(taken.totals().travelSeconds() - made.plan().totals().travelSeconds())
                        .isEqualTo(offer.travelSeconds());
                List<Pin> pin = List.of(new Pin(visit, offer.caregiver(), offer.start()));
                Made pinned =
                        Made.of(day, made.plan(), new Situation(situation.now(), null, pin, List.of(), Set.of()), seed);
                assertThat(Changes.bookings(pinned.plan()))
                        .as("seed %d", seed)
                        .containsEntry(visit, new Booking(offer.caregiver(), offer.start()));
                offered++;
            }
        }
        assertThat(offered).isGreaterThan(DAYS / 2);
    }

    @Test
    void twoVisitsThatStartTogetherAreOfferedPlacesAsGoodAsTheOnesTheyHad() {
        int pairs = 0;
        int asGood = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            Made whole = Made.first(seed);
            Day day = whole.day();
            Set<String> booked = Changes.bookings(whole.plan()).keySet();
            for (Visit visit : day.visits()) {
                String partner = visit.ties().togetherWith();
                if (partner == null || !booked.contains(partner)) {
                    continue;
                }
                Made made = whole.without(Set.of(visit.id(), partner));
                if (!made.plan().brokenRules().isEmpty()) {
                    continue;
                }
                List<Offer> offers = Offers.of(
                        day, made.plan(), Situation.UNCHANGED.basis(day, made.plan()), visit.id(), made.source());
                for (Offer offer : offers) {
                    Offer.Place second = offer.partner();
                    Plan taken = made.edited(
                            Situation.UNCHANGED,
                            List.of(
                                    made.with(visit.id(), offer.caregiver(), offer.after()),
                                    made.with(partner, second.caregiver(), second.after())));
                    assertThat(taken.brokenRules()).as("seed %d", seed).isEmpty();
                    assertThat(Changes.bookings(taken))
                            .containsEntry(partner, new Booking(second.caregiver(), offer.start()));
                }
                pairs++;
                asGood += offers.stream()
                                .anyMatch(offer -> spent(made.plan()) + offer.costSeconds() <= spent(whole.plan()) + 60)
                        ? 1
                        : 0;
            }
        }
        assertThat(pairs).isGreaterThan(DAYS / 10);
        assertThat(asGood).isGreaterThan(pairs * 9 / 10);
    }

    private static long spent(Plan plan) {
        return plan.totals().costSeconds() - plan.totals().costParts().unvisited();
    }

    @Test
    void everyRemedyOfAReplannedDayFitsItsVisitIn() {
        int remedies = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            Made first = Made.first(seed);
            Situation situation =
                    new Situation(first.hoursIn(seed % 40 / 10.0), List.of("c0"), null, List.of(), Set.of());
            Day day = first.day();
            Basis basis = situation.basis(day, first.plan());
            Planner planner = new Planner(Workload.of(day, basis), travelOf(day));
            Solution standing = planner.solver().solve(Options.forIterations(200));
            Plan plan = Plans.assemble(day, basis, planner.advised(standing), "given", travelOf(day)::length);
            for (Unvisited left : plan.unvisited()) {
                if (left.remedy() != null) {
                    Day mended = left.remedy().applyTo(day, left.visit());
                    Solver solver = new Planner(Workload.of(mended, basis), travelOf(mended)).solver();

                    int visit = new TiedVisits(mended.visits()).indexOf(left.visit());
                    assertThat(solver.offers(standing, visit, 1))
                            .as("seed %d, %s", seed, left)
                            .hasSize(1);
                    remedies++;
                }
            }
        }
        assertThat(remedies).isGreaterThan(DAYS / 4);
    }

    private static boolean allows(Solver solver, Day day, Plan plan) {
        try {
            solver.evaluate(routesAhead(day, plan));
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static List<List<Integer>> routesAhead(Day day, Plan plan) {
        TiedVisits visits = new TiedVisits(day.visits());
        return day.caregivers().stream()
                .map(caregiver -> plan.routes().stream()
                        .filter(route -> route.caregiver().equals(caregiver.id()))
                        .flatMap(route -> route.ahead().stream())
                        .filter(stop -> stop.kind() == StopKind.VISIT)
                        .map(stop -> visits.indexOf(stop.place()))
                        .toList())
                .toList();
    }

    private static Day withOneCancelled(Day day, List<String> spared, Random random) {
        int gone = random.nextInt(2 * day.visits().size() + 1);
        if (gone >= day.visits().size()
                || spared.contains(day.visits().get(gone).id())) {
            return day;
        }
        return day.withoutVisits(Set.of(gone));
    }

    private static List<String> some(Collection<String> all, int oneIn, Random random) {
        return all.stream().filter(item -> random.nextInt(oneIn) == 0).toList();
    }
}
