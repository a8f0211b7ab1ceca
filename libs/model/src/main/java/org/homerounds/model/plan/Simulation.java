package org.homerounds.model.plan;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.model.day.WorkingTime;
import org.jspecify.annotations.Nullable;

/**
 * Plays a plan through many times with visits of random length, to find how likely each stop is to be on time. Lengths
 * are lognormal about the planned ones. Nothing starts before its planned time, and a delay passes along its route and
 * across ties.
 */
public final class Simulation {

    /**
     * @param routes with each stop's chance
     * @param lateStarts the visits that start late, on average
     */
    public record Outcome(List<Route> routes, double lateStarts) {}

    /** A stop, and how it goes in the run in hand. */
    private static final class Event {
        final Stop stop;
        final int planned;
        final long length;
        final int deadline;
        final @Nullable Event previous;
        /** A kept stop has begun, or as good as. */
        boolean kept;

        /** Of a route's kept stops, the last alone can still overrun. */
        boolean over;

        List<Event> together = List.of(this);

        @Nullable
        Event awaited;

        int gap;
        boolean gapIsFromStart;
        double start;
        double end;
        int timesLate;

        Event(Stop stop, int planned, int deadline, @Nullable Event previous) {
            this.stop = stop;
            this.planned = planned;
            this.deadline = deadline;
            this.previous = previous;
            length = Duration.between(stop.start(), stop.end()).toSeconds();
        }

        Stop rated(int runs) {
            return kept && stop.onTimeChance() != null ? stop : stop.withOnTimeChance(mean(runs - timesLate, runs));
        }

        double ready() {
            if (kept) {
                return planned;
            }
            double arrival = previous == null ? planned : Math.max(planned, previous.end + stop.travelSeconds());
            return awaited == null ? arrival : Math.max(arrival, (gapIsFromStart ? awaited.start : awaited.end) + gap);
        }
    }

    private final Day day;
    private final Timeline timeline;
    private final TiedVisits tied;
    private final Map<Integer, Event> visits = new TreeMap<>();

    private Simulation(Day day) {
        this.day = day;
        timeline = day.timeline();
        tied = new TiedVisits(day.visits());
    }

    /** The same seed gives the same outcome on any machine. */
    public static Outcome run(Day day, List<Route> routes, long seed, int runs) {
        return new Simulation(day).outcome(routes, new Random(seed), runs);
    }

    private Outcome outcome(List<Route> routes, Random random, int runs) {
        List<List<Event>> rounds = routes.stream().map(this::events).toList();
        bindTies();
        Event[] inOrder = rounds.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(event -> event.planned))
                .toArray(Event[]::new);
        for (int run = 0; run < runs; run++) {
            play(inOrder, random);
        }
        List<Route> rated = IntStream.range(0, routes.size())
                .mapToObj(r -> new Route(
                        routes.get(r).caregiver(),
                        rounds.get(r).stream().map(event -> event.rated(runs)).toList(),
                        routes.get(r).keptStops(),
                        routes.get(r).reported()))
                .toList();
        return new Outcome(
                rated,
                mean(visits.values().stream().mapToInt(event -> event.timesLate).sum(), runs));
    }

    private static void play(Event[] inOrder, Random random) {
        for (Event event : inOrder) {
            event.start = 0;
            event.end = 0;
        }
        for (Event event : inOrder) {
            double start = 0;
            for (int member = 0; member < event.together.size(); member++) {
                start = Math.max(start, event.together.get(member).ready());
            }
            start = event.kept ? event.planned : start;
            event.start = start;
            event.timesLate += start > event.deadline ? 1 : 0;
            double factor = event.stop.kind() == StopKind.VISIT && !event.over ? Overruns.draw(random) : 1;
            // Time off takes up a delay.
            event.end = event.stop.kind() == StopKind.OFF
                    ? Math.max(start, (double) (event.planned + event.length))
                    : start + factor * (double) event.length;
        }
    }

    private List<Event> events(Route route) {
        Caregiver caregiver = day.caregiver(route.caregiver());
        List<Event> events = new ArrayList<>();
        WorkingTime.OwedBreak owed = caregiver.workingTime().owedBreak();
        int restIsDue = Integer.MAX_VALUE;
        Event previous = null;
        for (Stop stop : route.stops()) {
            int planned = timeline.second(stop.start());
            previous = new Event(stop, planned, deadline(caregiver, stop, planned, restIsDue), previous);
            if (owed != null
                    && stop.kind() != StopKind.VISIT
                    && (stop.kind() != StopKind.BREAK || previous.length >= Timeline.seconds(owed.minutes()))) {
                restIsDue = timeline.second(stop.end()) + Timeline.seconds(owed.afterHours() * 60);
            }
            previous.kept = events.size() < route.keptStops();
            previous.over = events.size() < route.keptStops() - 1;
            events.add(previous);
            if (stop.kind() == StopKind.VISIT && tied.indexOf(stop.place()) != TiedVisits.NONE) {
                visits.put(tied.indexOf(stop.place()), previous);
            }
        }
        return events;
    }

    private void bindTies() {
        Map<Integer, List<Event>> groups = new HashMap<>();
        visits.forEach((visit, event) -> {
            event.together = groups.computeIfAbsent(tied.leader(visit), unseen -> new ArrayList<>());
            event.together.add(event);
            Ties.After after = day.visits().get(visit).ties().after();
            if (after != null) {
                event.awaited = visits.get(tied.predecessor(visit));
                event.gap = Timeline.seconds(after.minGapMinutes());
                event.gapIsFromStart = after.fromStart();
            }
        });
    }

    /** The first limit that the plan keeps. A stop that has none cannot be late, unless it is past its windows. */
    private int deadline(Caregiver caregiver, Stop stop, int planned, int restIsDue) {
        int shiftEnd = timeline.second(caregiver.shift().actualEnd());
        IntStream limits = switch (stop.kind()) {
            case START, RETURN -> IntStream.empty();
            case VISIT -> visitLimits(tied.indexOf(stop.place()), planned);
            case BREAK ->
                IntStream.concat(
                        closes(caregiver.breaks().stream().map(Break::window), planned), IntStream.of(restIsDue));
            case END, OFF ->
                IntStream.concat(
                        caregiver.shift().timeOff().stream().mapToInt(off -> timeline.second(off.start())),
                        IntStream.of(
                                shiftEnd,
                                shiftEnd
                                        + Timeline.seconds(
                                                caregiver.workingTime().maxOvertimeMinutes())));
        };
        int[] all = limits.toArray();
        boolean missed = all.length > 0 && stop.kind() == StopKind.VISIT && hasWindows(stop.place());
        return IntStream.of(all)
                .filter(limit -> limit >= planned)
                .min()
                .orElse(missed ? planned - 1 : Integer.MAX_VALUE);
    }

    private boolean hasWindows(String visit) {
        return !day.visits().get(tied.indexOf(visit)).windows().isEmpty();
    }

    private IntStream visitLimits(int index, int planned) {
        if (index == TiedVisits.NONE) {
            return IntStream.empty();
        }
        Visit visit = day.visits().get(index);
        List<Window> opened = visit.windows().stream()
                .filter(window -> timeline.second(window.earliestStart()) <= planned)
                .toList();
        Stream<LocalDateTime> softCloses = opened.stream()
                .filter(window -> planned <= timeline.second(window.latestStart()))
                .flatMap(window -> Stream.ofNullable(window.preferredLatestStart()));
        return IntStream.concat(
                opened.stream().mapToInt(window -> window.close(timeline, visit.minutes())).max().stream(),
                Stream.concat(softCloses, Stream.ofNullable(visit.preferredLatestStart()))
                        .limit(1)
                        .mapToInt(timeline::second));
    }

    private IntStream closes(Stream<Window> windows, int planned) {
        return windows.filter(window -> timeline.second(window.earliestStart()) <= planned)
                .mapToInt(window -> timeline.second(window.latestStart()));
    }

    private static double mean(int count, int runs) {
        return Math.round(100.0 * count / runs) / 100.0;
    }
}
