package org.homerounds.engine.schedule;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.engine.Due;
import org.homerounds.engine.FormerTimes;
import org.homerounds.engine.Stop;
import org.homerounds.engine.core.Task;

/** Prices each move of a visit or break from its former time. That steers the timer, and is no part of a plan's cost. */
public final class Anchors {
    /** Beyond what any saving is worth. */
    private static final double FIRM = 200;

    private static final int BREAKS_PER_VISIT = 4;

    private final Rules rules;
    private final FormerTimes former;
    private final boolean holdsUnchanged;

    /** @param holdsUnchanged whether a route in its former order moves only to keep a limit */
    public Anchors(Rules rules, FormerTimes former, boolean holdsUnchanged) {
        this.rules = rules;
        this.former = former;
        this.holdsUnchanged = holdsUnchanged;
    }

    boolean isFirm(TimedRoute route) {
        return holdsUnchanged && isUnchanged(route);
    }

    private boolean isUnchanged(TimedRoute route) {
        return Arrays.equals(
                route.visits(),
                former(route, Stop.Kind.VISIT).mapToInt(Stop::visit).toArray());
    }

    /** For a route in its former order: the same with its breaks on their former legs, and no times yet. */
    Optional<TimedRoute> withFormerBreaks(TimedRoute route) {
        if (route.caregiver() >= former.timetables().size() || !isUnchanged(route)) {
            return Optional.empty();
        }
        Breaks breaks = rules.breaks[route.caregiver()];
        Map<Integer, Integer> starts = formerBreaks(route);
        Pause[] pauses = new Pause[breaks.count()];
        for (int b = 0; b < pauses.length; b++) {
            int start = breaks.isTimeOff(b) ? breaks.task(b).open() : starts.getOrDefault(b, Integer.MAX_VALUE);
            long visitsBefore = former(route, Stop.Kind.VISIT)
                    .filter(visit -> visit.end() <= start)
                    .count();
            pauses[b] = breaks.isOptional(b) && !starts.containsKey(b)
                    ? Pause.UNNEEDED
                    : Pause.notTaken((int) visitsBefore);
        }
        return Optional.of(new TimedRoute(route.caregiver(), route.visits(), new int[route.starts().length], pauses));
    }

    /** The former starts by the breaks that they fit best. */
    private Map<Integer, Integer> formerBreaks(TimedRoute route) {
        Breaks breaks = rules.breaks[route.caregiver()];
        Map<Integer, Integer> starts = new TreeMap<>();
        former(route, Stop.Kind.BREAK)
                .forEach(stop -> IntStream.range(0, breaks.count())
                        .filter(b -> !starts.containsKey(b) && !breaks.isTimeOff(b))
                        .boxed()
                        .min(Comparator.comparing((Integer b) -> !fits(breaks.task(b), stop))
                                .thenComparing(breaks::isOptional))
                        .ifPresent(b -> starts.put(b, stop.start())));
        return starts;
    }

    boolean keepsFormerStarts(TimedRoute route) {
        return Arrays.equals(
                Arrays.copyOfRange(route.starts(), 1, route.starts().length - 1),
                former(route, Stop.Kind.VISIT).mapToInt(Stop::start).toArray());
    }

    void cast(TimeNetwork network, TimedRoute route, RouteEvents events) {
        double usual =
                former.rate() == 0 ? 0 : former.rate() + rules.costs.waiting().rate();
        double rate = isFirm(route) ? FIRM : Math.min(FIRM, usual);
        former(route, Stop.Kind.VISIT).forEach(stop -> {
            for (int v = 0; v < route.visits().length; v++) {
                if (route.visits()[v] == stop.visit()) {
                    hold(network, events.event(v + 1), stop.start(), rate);
                }
            }
        });
        formerBreaks(route).forEach((b, start) -> hold(network, events.breakEvent(b), start, rate / BREAKS_PER_VISIT));
    }

    private static boolean fits(Task rest, Stop stop) {
        return rest.earliestEnd(stop.start()) == stop.end();
    }

    private static void hold(TimeNetwork network, int event, int time, double rate) {
        network.priceBefore(event, time, rate);
        network.price(event, new Due(time, rate));
    }

    private Stream<Stop> former(TimedRoute route, Stop.Kind kind) {
        return route.caregiver() < former.timetables().size()
                ? former.timetables().get(route.caregiver()).stream().filter(stop -> stop.kind() == kind)
                : Stream.empty();
    }
}
