package org.homerounds.model.week;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.model.work.Workload;

/**
 * A week as numbers alone, as safe to hand to a worker as a {@link Workload}. A set of days is a number with bit
 * {@code d} for the day at index {@code d}. The week's time line is that of its first day.
 *
 * @param patterns the distinct choices of days, which many movable visits share
 */
public record WeekWorkload(
        List<Daily> days,
        List<Movable> movables,
        List<List<Integer>> patterns,
        List<Allowance> allowances,
        List<Rest> rests) {
    /** In place of a visit's index, on a day on which it cannot fall. */
    public static final int ABSENT = -1;

    /**
     * One day, with every movable visit that may fall on it after its own.
     *
     * @param offset where its second 0 lies on the week's time line
     * @param noon on its own time line, from which times of day are reckoned
     * @param places for each of its places, the row in the week's travel times
     * @param caregivers for each, a number that is theirs all week
     * @param series for each visit, a number that it has on every day
     * @param patients for each visit, likewise
     */
    public record Daily(
            Workload workload,
            int offset,
            int noon,
            List<Integer> places,
            List<Integer> caregivers,
            List<Integer> series,
            List<Integer> patients) {
        /** The day's part of the week's travel. */
        public Travel travel(Travel week) {
            int[] rows = places.stream().mapToInt(Integer::intValue).toArray();
            Map<TravelMode, TravelMatrix> matrices = new EnumMap<>(TravelMode.class);
            workload.caregivers()
                    .forEach(worker -> matrices.computeIfAbsent(
                            worker.mode(), mode -> week.matrix(mode).among(rows)));
            Map<Integer, Reason> setAside = new HashMap<>();
            for (int v = 0; v < series.size(); v++) {
                Reason reason = week.setAside().get(rows[v + 1] - 1);
                if (reason != null) {
                    setAside.put(v, reason);
                }
            }
            return new Travel(week.source(), matrices, setAside);
        }
    }

    /**
     * Movable visits that are tied to each other, or one alone.
     *
     * @param visits for each of them, its index on each day, or {@link #ABSENT}
     * @param patterns an index into {@link WeekWorkload#patterns}
     * @param usualDays 0 for none
     */
    public record Movable(List<List<Integer>> visits, int patterns, int usualDays) {}

    /** The most that a caregiver may work on some days together. */
    public record Allowance(int caregiver, int days, int seconds) {}

    /** The least time between a caregiver's routes, and between those and their other work on the week's time line. */
    public record Rest(int caregiver, int seconds, List<Workload.Span> otherWork) {}

    public static WeekWorkload of(Week week) {
        return of(week, Map.of());
    }

    /** @param bases absences and pins by date, with no past and no former plan. A pin holds a movable visit to its date. */
    public static WeekWorkload of(Week week, Map<LocalDate, Basis> bases) {
        return new WeekNumbering(week, bases).workload();
    }
}
