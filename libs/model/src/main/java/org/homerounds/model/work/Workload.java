package org.homerounds.model.work;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.model.travel.TravelMode;
import org.jspecify.annotations.Nullable;

/**
 * A day as numbers alone: no name, id, skill, address or coordinate, so it is safe to hand to a worker. Caregivers
 * and visits keep the day's order, and times are seconds on its {@link Timeline}.
 *
 * @param teams the distinct sets of eligible caregivers, by ascending index, which many tasks share
 */
public record Workload(List<Worker> caregivers, List<Task> visits, List<List<Integer>> teams) {
    /** A capacity or most-visits limit that does not bind. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** Bounds a start, both ends included. */
    public record Span(int earliest, int latest) {}

    /** A caregiver's break. */
    public record Rest(Span start, int seconds) {}

    /** A caregiver. */
    public record Worker(int start, int end, @Nullable Rest rest, TravelMode mode, int capacity, int maxVisits) {}

    /**
     * A visit.
     *
     * @param windows in any order, and may overlap; empty for any time
     * @param team an index into {@link Workload#teams}
     * @param penalty in seconds of travel
     */
    public record Task(int seconds, List<Span> windows, int team, int penalty, int load) {}

    public static Workload of(Day day) {
        Timeline timeline = day.timeline();
        Map<List<Integer>, Integer> teams = new LinkedHashMap<>();
        List<Task> tasks = new ArrayList<>();
        for (Visit visit : day.visits()) {
            tasks.add(new Task(
                    Timeline.seconds(visit.minutes()),
                    visit.windows().stream()
                            .map(window -> span(window, timeline))
                            .toList(),
                    teams.computeIfAbsent(team(visit, day.caregivers()), unseen -> teams.size()),
                    Timeline.seconds(visit.penalty()),
                    visit.load()));
        }
        List<Worker> workers = day.caregivers().stream()
                .map(caregiver -> worker(caregiver, timeline))
                .toList();
        return new Workload(workers, tasks, List.copyOf(teams.keySet()));
    }

    private static List<Integer> team(Visit visit, List<Caregiver> caregivers) {
        return IntStream.range(0, caregivers.size())
                .filter(c -> visit.isWithinSkillsOf(caregivers.get(c)) && visit.allows(caregivers.get(c)))
                .boxed()
                .toList();
    }

    private static Worker worker(Caregiver caregiver, Timeline timeline) {
        Break rule = caregiver.breakRule();
        return new Worker(
                timeline.second(caregiver.shift().start()),
                timeline.second(caregiver.shift().actualEnd()),
                rule == null ? null : new Rest(span(rule.window(), timeline), Timeline.seconds(rule.minutes())),
                caregiver.vehicle().mode(),
                requireNonNullElse(caregiver.vehicle().capacity(), UNLIMITED),
                requireNonNullElse(caregiver.maxVisits(), UNLIMITED));
    }

    private static Span span(Window window, Timeline timeline) {
        return new Span(timeline.second(window.earliestStart()), timeline.second(window.latestStart()));
    }
}
