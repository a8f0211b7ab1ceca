package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.homerounds.engine.Algorithm;
import org.homerounds.engine.Options;
import org.homerounds.engine.Parameter;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.model.work.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlannerTest {
    /** An ordinary day, and those before the nights in which the clocks change. */
    private static final List<LocalDate> DATES =
            List.of(LocalDate.of(2027, 1, 11), LocalDate.of(2027, 3, 27), LocalDate.of(2027, 10, 30));

    private static final List<String> SKILLS = List.of("wounds", "insulin");

    @ParameterizedTest
    @EnumSource(names = {"DEFAULT", "A0"})
    void everyPlanPassesTheVerifier(Algorithm algorithm) {
        Set<Reason> reasons = EnumSet.noneOf(Reason.class);
        int visited = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Day day = day(random, random.nextInt(30), random.nextInt(5));
            Travel travel = Travel.given(day.travel(), Sites.of(day).modes());
            Options options = Options.forIterations(400)
                    .withAlgorithm(algorithm)
                    .withParameters(Map.of(Parameter.THETA_BAR, 0.0));
            Plan plan = plan(day, travel, options);
            assertThat(PlanVerifier.faults(day, plan, travel::length))
                    .as("seed %d", seed)
                    .isEmpty();
            plan.unvisited().forEach(left -> reasons.add(left.reason()));
            visited += plan.totals().visited();
        }
        assertThat(visited).isGreaterThan(600);
        assertThat(reasons)
                .contains(Reason.NO_CAREGIVERS, Reason.NOBODY_QUALIFIED, Reason.OUT_OF_HOURS, Reason.CROWDED_OUT);
    }

    @Test
    void aVisitThatWasSetAsideKeepsItsReason() {
        Day day = day(new Random(1), 10, 4);
        Travel whole = Travel.given(day.travel(), Sites.of(day).modes());
        Plan first = plan(day, whole, Options.forIterations(100));
        String made = first.routes().get(0).stops().stream()
                .filter(stop -> stop.kind() == StopKind.VISIT)
                .findFirst()
                .orElseThrow()
                .place();
        Travel travel = new Travel("osm", whole.matrices(), Map.of(Integer.parseInt(made), Reason.FAR_FROM_ROAD));
        assertThat(plan(day, travel, Options.forIterations(100)).unvisited())
                .anyMatch(left -> left.visit().equals(made) && left.reason() == Reason.FAR_FROM_ROAD);
    }

    private static Plan plan(Day day, Travel travel, Options options) {
        return Plans.assemble(
                day, new Planner(Workload.of(day), travel).plan(options), travel.source(), travel::length);
    }

    private static Day day(Random random, int visits, int caregivers) {
        LocalDate date = DATES.get(random.nextInt(DATES.size()));
        LocalDateTime dawn = date.atTime(random.nextBoolean() ? 7 : 21, 0);
        int[] seconds = IntStream.range(0, (visits + 1) * (visits + 1))
                .map(cell -> cell % (visits + 2) == 0 ? 0 : random.nextInt(1800))
                .toArray();
        return new Day(
                date,
                ZoneId.of("Europe/Berlin"),
                new Centre("west", null, new Location(49, 8)),
                IntStream.range(0, caregivers)
                        .mapToObj(c -> caregiver(random, c, dawn))
                        .toList(),
                IntStream.range(0, visits).mapToObj(v -> visit(random, v, dawn)).toList(),
                new TravelMatrix(visits + 1, seconds));
    }

    private static Caregiver caregiver(Random random, int index, LocalDateTime dawn) {
        LocalDateTime start = dawn.plusMinutes(random.nextInt(60));
        return new Caregiver(
                "c" + index,
                null,
                some(random, 3),
                new Shift(start, start.plusHours(5 + random.nextInt(4))),
                random.nextInt(4) == 0 ? null : new Break(new Window(dawn.plusHours(2), dawn.plusHours(3)), 45),
                new Vehicle(random.nextBoolean() ? TravelMode.CAR : TravelMode.FOOT, random.nextBoolean() ? null : 8),
                random.nextInt(4) == 0 ? 3 : null);
    }

    private static Visit visit(Random random, int index, LocalDateTime dawn) {
        List<Window> windows = random.ints(random.nextInt(3), 0, 10)
                .mapToObj(hour -> new Window(dawn.plusHours(hour), dawn.plusHours(hour + 2)))
                .toList();
        return new Visit(
                String.valueOf(index),
                null,
                null,
                null,
                null,
                new Location(49, 8),
                5 + random.nextInt(50),
                some(random, 1),
                windows,
                null,
                Visit.DEFAULT_PENALTY,
                random.nextInt(3));
    }

    private static List<String> some(Random random, int quarters) {
        return SKILLS.stream().filter(skill -> random.nextInt(4) < quarters).toList();
    }
}
