package org.homerounds.engine.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.BitSet;
import java.util.Comparator;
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
        IntStream.Builder visitsBefore = IntStream.builder();
        int visits = 0;
        for (Stop stop : former.timetables().get(route.caregiver())) {
            visits += stop.kind() == Stop.Kind.VISIT ? 1 : 0;
            if (stop.kind() == Stop.Kind.BREAK) {
                visitsBefore.add(visits);
            }
        }
        return Optional.of(route.withBreaksAfter(visitsBefore
                .build()
                .limit(rules.breaks[route.caregiver()].count())
                .toArray()));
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
        Breaks breaks = rules.breaks[route.caregiver()];
        BitSet held = new BitSet();
        former(route, Stop.Kind.BREAK)
                .forEach(stop -> IntStream.range(0, breaks.count())
                        .filter(b -> !held.get(b) && !breaks.isTimeOff(b))
                        .boxed()
                        .min(Comparator.comparing((Integer b) -> !fits(breaks.task(b), stop))
                                .thenComparing(breaks::isOptional))
                        .ifPresent(b -> {
                            held.set(b);
                            hold(network, events.breakEvent(b), stop.start(), rate / BREAKS_PER_VISIT);
                        }));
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
