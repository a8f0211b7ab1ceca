package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.planning.Made.DAYS;
import static org.homerounds.planning.Made.at;
import static org.homerounds.planning.Made.travelOf;

import java.time.OffsetDateTime;
import java.util.Collection;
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
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Preset;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.model.work.Workload;
import org.homerounds.planning.replan.BasisBuilder;
import org.junit.jupiter.api.Test;

/** Replanning, on days that mix every rule. */
class ChangedDaysTest {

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
                Made next = Made.of(day, made.plan(), new ReplanRequest(now, absent, null, missed, done), seed);
                Map<String, Booking> after = Changes.bookings(next.plan());
                for (Visit visit : day.visits()) {
                    Booking from = before.get(visit.id());
                    if (from != null && done.contains(visit.id())) {
                        assertThat(after.get(visit.id()).caregiver())
                                .as("seed %d", seed)
                                .isEqualTo(from.caregiver());
                        assertThat(after.get(visit.id()).start()).isBeforeOrEqualTo(now);
                    } else if (from != null
                            && !missed.contains(visit.id())
                            && from.start().isBefore(now)
                            && !isTied(day, visit)) {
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
            Made next = Made.of(day, made.plan(), new ReplanRequest(null, null, pins, List.of(), Set.of()), seed);
            assertThat(Changes.bookings(next.plan()).keySet())
                    .as("seed %d", seed)
                    .containsAll(pins.stream().map(Pin::visit).toList());
            pinned += pins.size();
        }
        assertThat(pinned).isGreaterThan(DAYS);
    }

    @Test
    void everyRemedyOfAReplannedDayFitsItsVisitIn() {
        int remedies = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            Made first = Made.first(seed);
            ReplanRequest request =
                    new ReplanRequest(first.hoursIn(seed % 40 / 10.0), List.of("c0"), null, List.of(), Set.of());
            Day day = first.day();
            Basis basis = BasisBuilder.build(day, first.plan(), request);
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

    private static boolean isTied(Day day, Visit visit) {
        return !visit.ties().equals(Ties.NONE)
                || day.visits().stream()
                        .anyMatch(other -> visit.id().equals(other.ties().togetherWith()));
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
