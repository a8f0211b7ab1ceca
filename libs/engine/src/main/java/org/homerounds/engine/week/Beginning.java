package org.homerounds.engine.week;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Stop;
import org.homerounds.engine.Target;
import org.homerounds.engine.Visit;
import org.homerounds.engine.WeekSolution;
import org.homerounds.engine.schedule.Timetable;

/** What the search of a week starts from: days for the movable visits, and times of day for the series. */
final class Beginning {
    private Beginning() {}

    /** Nobody is visited. Each movable has its usual days, or else those that are least busy so far. */
    static WeekSolution empty(Fabric fabric) {
        long[] busy = new long[fabric.days];
        List<Integer> patterns = new ArrayList<>();
        for (int[] own : fabric.patterns) {
            int usual = fabric.rules.movables().get(patterns.size()).usualDays();
            int chosen = Arrays.stream(own)
                    .boxed()
                    .min(Comparator.<Integer>comparingInt(days -> usual == 0 ? 0 : Integer.bitCount(days ^ usual))
                            .thenComparingLong(days ->
                                    daysOf(fabric, days).mapToLong(d -> busy[d]).sum()))
                    .orElseThrow();
            daysOf(fabric, chosen).forEach(day -> busy[day]++);
            patterns.add(chosen);
        }
        return new WeekSolution(
                fabric.problems.stream().map(Beginning::empty).toList(),
                patterns,
                Collections.nCopies(fabric.recurs.length, WeekSolution.NO_ANCHOR),
                Long.MAX_VALUE);
    }

    private static WeekSolution.Day empty(Problem problem) {
        int caregivers = problem.caregivers().size();
        return new WeekSolution.Day(
                new Solution(Collections.nCopies(caregivers, List.of()), List.of(), List.of(), 0, 0),
                List.of(),
                List.of(),
                Collections.nCopies(caregivers, new WeekSolution.Duty(0, 0, 0, 0, 0, 0)),
                0);
    }

    private static IntStream daysOf(Fabric fabric, int days) {
        return IntStream.range(0, fabric.days).filter(day -> Fabric.holds(days, day));
    }

    /** The day to plan first, whose starts the others keep: the one with the most visits that recur. */
    static int modelDay(Fabric fabric) {
        return daysOf(fabric, fabric.allDays)
                .boxed()
                .max(Comparator.comparingLong(day -> Arrays.stream(fabric.instances.get(day).possible)
                        .filter(visit ->
                                fabric.recurs[fabric.series[day][visit]] && fabric.movable[day][visit] == Fabric.NONE)
                        .count()))
                .orElseThrow();
    }

    /** Whether most visits bring a time of their own, so that no day need be planned first. */
    static boolean hasUsualTimes(Fabric fabric) {
        List<Visit> visits = fabric.problems.stream()
                .flatMap(problem -> problem.visits().stream())
                .toList();
        return 2 * visits.stream().filter(visit -> visit.target() != null).count() > visits.size();
    }

    /** Anchors each series about its start on the model day, or else about its targets. */
    static WeekSolution anchored(Fabric fabric, WeekSolution week, Timetable model, int modelDay) {
        int[] anchors = new int[fabric.recurs.length];
        Arrays.setAll(anchors, series -> fabric.recurs[series] ? aboutTargets(fabric, series) : WeekSolution.NO_ANCHOR);
        for (int c = 0; c < model.rules.caregivers; c++) {
            for (Stop stop : model.stops(c)) {
                if (stop.kind() == Stop.Kind.VISIT && fabric.recurs[fabric.series[modelDay][stop.visit()]]) {
                    anchors[fabric.series[modelDay][stop.visit()]] =
                            stop.start() - fabric.noon(modelDay) - fabric.prices.spread() / 2;
                }
            }
        }
        return new WeekSolution(week.days(), week.patterns(), Fabric.list(anchors), week.cost());
    }

    private static int aboutTargets(Fabric fabric, int series) {
        IntSummaryStatistics times = new IntSummaryStatistics();
        for (int day = 0; day < fabric.days; day++) {
            int visit = fabric.indexOfSeries[day][series];
            Target target = visit == Fabric.NONE
                    ? null
                    : fabric.problems.get(day).visits().get(visit).target();
            if (target != null) {
                times.accept((target.earliest() + target.latest()) / 2 - fabric.noon(day));
            }
        }
        return times.getCount() == 0
                ? WeekSolution.NO_ANCHOR
                : Math.floorDiv(times.getMin() + times.getMax() - fabric.prices.spread(), 2);
    }
}
