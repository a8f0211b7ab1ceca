package org.homerounds.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** The rules, checked the slow and obvious way: by trying the break at every stop. */
final class BruteForce {
    private BruteForce() {}

    static boolean isFeasible(Problem problem, int index, List<Integer> route) {
        Caregiver caregiver = problem.caregivers().get(index);
        List<Visit> visits = route.stream().map(problem.visits()::get).toList();
        if (visits.isEmpty()) {
            return true;
        }
        return visits.size() <= caregiver.maxVisits()
                && visits.stream().mapToInt(Visit::load).sum() <= caregiver.capacity()
                && visits.stream().allMatch(visit -> visit.allows(index))
                && IntStream.range(0, 2 * visits.size() + 2)
                        .anyMatch(slot -> isOnTime(problem, caregiver, visits, slot));
    }

    /** Slot 2k is on leaving the kth place, the origin being the 0th, and slot 2k + 1 on arriving at the next. */
    private static boolean isOnTime(Problem problem, Caregiver caregiver, List<Visit> visits, int slot) {
        long now = caregiver.start();
        int here = caregiver.origin();
        for (int k = 0; k <= visits.size(); k++) {
            int there = k < visits.size() ? visits.get(k).place() : caregiver.destination();
            int leg = problem.travel().get(caregiver.mode()).between(here, there);
            if (leg < 0) {
                return false;
            }
            now = (slot == 2 * k ? afterBreak(caregiver, now) : now) + leg;
            now = slot == 2 * k + 1 ? afterBreak(caregiver, now) : now;
            now = k < visits.size()
                    ? start(visits.get(k).windows(), now) + visits.get(k).duration()
                    : now;
            here = there;
        }
        return now <= caregiver.end();
    }

    private static long afterBreak(Caregiver caregiver, long now) {
        Break rest = caregiver.breaks().isEmpty() ? null : caregiver.breaks().get(0);
        return rest == null ? now : start(List.of(rest.start()), now) + rest.duration();
    }

    private static long start(List<Window> windows, long ready) {
        return windows.isEmpty()
                ? ready
                : windows.stream()
                        .filter(window -> ready <= window.latest())
                        .mapToLong(window -> Math.max(ready, window.earliest()))
                        .min()
                        .orElse(Integer.MAX_VALUE);
    }

    static long travel(Problem problem, int index, List<Integer> route) {
        Caregiver caregiver = problem.caregivers().get(index);
        TravelTimes times = problem.travel().get(caregiver.mode());
        long sum = 0;
        int here = caregiver.origin();
        for (int visit : route) {
            sum += times.between(here, problem.visits().get(visit).place());
            here = problem.visits().get(visit).place();
        }
        return route.isEmpty() ? 0 : sum + times.between(here, caregiver.destination());
    }

    /** The least travel of the route with the visit inserted anywhere feasible. */
    static OptionalLong cheapestWith(Problem problem, int index, List<Integer> route, int visit) {
        return IntStream.rangeClosed(0, route.size())
                .mapToObj(position -> {
                    List<Integer> longer = new ArrayList<>(route);
                    longer.add(position, visit);
                    return longer;
                })
                .filter(longer -> isFeasible(problem, index, longer))
                .mapToLong(longer -> travel(problem, index, longer))
                .min();
    }

    static void assertValid(Problem problem, Solution solution) {
        List<Integer> all = new ArrayList<>(solution.unvisited());
        long cost =
                all.stream().mapToLong(v -> problem.visits().get(v).penalty()).sum();
        for (int c = 0; c < problem.caregivers().size(); c++) {
            List<Integer> route = solution.routes().get(c);
            assertThat(isFeasible(problem, c, route))
                    .as("route %s of caregiver %d", route, c)
                    .isTrue();
            cost += travel(problem, c, route);
            all.addAll(route);
        }
        assertThat(all.stream().sorted().toList())
                .isEqualTo(IntStream.range(0, problem.visits().size()).boxed().toList());
        assertThat(solution.cost()).isEqualTo(cost);
    }
}
