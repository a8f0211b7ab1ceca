package org.homerounds.engine.schedule;

import static org.homerounds.engine.core.Times.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.homerounds.engine.core.Times;

/**
 * The legs on which routes may have their time off. That choice changes their travel, so it is made before a {@link
 * Retiming}, and each is timed by one of its own.
 */
final class TimeOffChoices {
    private static final int MOST_FOR_A_ROUTE = 500;

    private final Rules rules;
    private final TimedRoute route;
    private final Breaks breaks;
    private final boolean heedsLimits;
    private final Pause[] pauses;
    private final List<TimedRoute> found = new ArrayList<>();

    private TimeOffChoices(Rules rules, TimedRoute route, boolean heedsLimits) {
        this.rules = rules;
        this.route = route;
        this.heedsLimits = heedsLimits;
        breaks = rules.breaks[route.caregiver()];
        pauses = new Pause[breaks.count()];
        Arrays.fill(pauses, Pause.UNNEEDED);
        choose(0, 0, rules.tasks[rules.origin(route.caregiver())].open());
    }

    /**
     * Hands each choice to a timer for as long as the effort lasts, the present one first.
     *
     * @param lenient whether to offer choices that break a limit
     */
    static void forEach(
            Timetable present,
            int[] caregivers,
            Latitude latitude,
            boolean lenient,
            Effort effort,
            BiConsumer<Timetable, Effort> timer) {
        List<List<TimedRoute>> choices = Arrays.stream(caregivers)
                .filter(c -> present.rules.breaks[c].hasTimeOff()
                        && latitude.movesBreaks().test(c))
                .mapToObj(c -> new TimeOffChoices(present.rules, present.route(c), !lenient).found)
                .toList();
        if (choices.stream().noneMatch(List::isEmpty)) {
            combine(present, choices, effort, timer);
        }
    }

    private static void combine(
            Timetable soFar, List<List<TimedRoute>> left, Effort effort, BiConsumer<Timetable, Effort> timer) {
        if (left.isEmpty()) {
            timer.accept(soFar, effort);
            return;
        }
        List<TimedRoute> routes = left.get(0);
        for (int i = 0; i < routes.size() && !effort.isSpent(); i++) {
            Timetable chosen = soFar.with(List.of(routes.get(i)));
            // Most choices are soon ruled out, so each but the last may spend half of what is left.
            effort.share(
                    i < routes.size() - 1 ? 2 : 1, own -> combine(chosen, left.subList(1, left.size()), own, timer));
        }
    }

    /**
     * @param rest the first break that has no leg yet
     * @param departure when the leg can be begun at the earliest, whatever other breaks and ties there are
     */
    private void choose(int rest, int leg, int departure) {
        int off = 0;
        int to = route.stop(rules, leg + 1);
        for (int b = rest; found.size() < MOST_FOR_A_ROUTE; b++) {
            if (b == breaks.count() || (breaks.isTimeOff(b) && leg < route.visits().length)) {
                int end = rules.tasks[to].earliestEnd(
                        WayHome.arrival(rules, route.caregiver(), route.stop(rules, leg), to, off, departure));
                if (end < NEVER || !heedsLimits) {
                    arrive(b, leg + 1, Math.min(end, Times.LIMIT));
                }
            }
            if (b == breaks.count()) {
                return;
            }
            pauses[b] = Pause.notTaken(breaks.isTimeOff(b) ? leg : -1);
            off |= breaks.timeOff & 1 << b;
        }
    }

    private void arrive(int rest, int position, int departure) {
        if (position <= route.visits().length) {
            choose(rest, position, departure);
            return;
        }
        boolean isPresent = IntStream.range(0, pauses.length)
                .allMatch(b -> !breaks.isTimeOff(b) || pauses[b].leg() == route.visitsBefore(rules, b));
        found.add(
                isPresent ? 0 : found.size(),
                new TimedRoute(route.caregiver(), route.visits(), route.starts(), pauses.clone()));
    }
}
