package org.homerounds.engine.week;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.homerounds.engine.WeekSolution;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.schedule.Ledger;
import org.jspecify.annotations.Nullable;

/**
 * Some days of a week while one thread changes them. The others stand still, and count for their faces alone. Every change
 * can be rolled back to the last commit.
 */
final class WeekDraft {
    /** What one face on the model day comes to, whose travel and waiting come back every day. */
    private static final double FACES_IN_A_WEEK = 2.5;

    final Fabric fabric;
    final Rng rng;
    final Faces faces;
    /** The days that may change. */
    final List<DayDraft> days = new ArrayList<>();

    final Scope scope;

    private final WeekSolution from;
    private final @Nullable DayDraft[] byDay;
    /** Each movable's pattern, then each series' anchor. */
    private final Ledger ledger;

    private final int anchorCells;
    private int touchedDays;

    /**
     * What one thread may change.
     *
     * @param choosesDays of a movable, whether it may give it other days among its own
     * @param setsTimes whether series get anchors
     */
    record Scope(int days, IntPredicate choosesDays, boolean setsTimes) {}

    WeekDraft(Fabric fabric, WeekSolution from, Scope scope, Rng rng) {
        this.fabric = fabric;
        this.from = from;
        this.scope = scope;
        this.rng = rng;

        faces = new Faces(
                fabric,
                from.days(),
                scope.setsTimes()
                        ? fabric.prices.face()
                        : (int) (fabric.prices.face() * Math.min(1, FACES_IN_A_WEEK / fabric.days)));
        anchorCells = from.patterns().size();
        ledger = new Ledger(anchorCells + from.anchors().size());
        IntStream.range(0, anchorCells)
                .forEach(m -> ledger.set(m, from.patterns().get(m)));
        IntStream.range(0, from.anchors().size())
                .forEach(s -> ledger.set(anchorCells + s, from.anchors().get(s)));
        ledger.commit();
        byDay = new DayDraft[fabric.days];
        for (int day = 0; day < fabric.days; day++) {
            if (Fabric.holds(scope.days(), day)) {
                DayDraft draft = new DayDraft(fabric, day, from, faces, this::anchor, scope.setsTimes(), rng);
                byDay[day] = draft;
                days.add(draft);
            }
        }
    }

    DayDraft day(int day) {
        return requireNonNull(byDay[day]);
    }

    /** The day, to be changed. */
    DayDraft change(int day) {
        touchedDays |= 1 << day;
        return requireNonNull(byDay[day]);
    }

    int pattern(int movable) {
        return (int) ledger.get(movable);
    }

    void setPattern(int movable, int pattern) {
        ledger.set(movable, pattern);
    }

    int anchor(int series) {
        return (int) ledger.get(anchorCells + series);
    }

    /** False if that leaves no time for one of its visits that is made. */
    boolean setAnchor(int series, int anchor) {
        ledger.set(anchorCells + series, anchor);
        boolean fits = true;
        for (DayDraft draft : days) {
            int visit = fabric.indexOfSeries[draft.day][series];
            fits &= visit == Fabric.NONE || change(draft.day).follow(visit);
        }
        return fits;
    }

    /** Whether no other thread, and no day that stands still, has a say in the series' time. */
    boolean maySetAnchor(int series) {
        boolean may = scope.setsTimes() && fabric.recurs[series];
        for (int day = 0; may && scope.days() != fabric.allDays && day < fabric.days; day++) {
            int visit = fabric.indexOfSeries[day][series];
            if (visit != Fabric.NONE && byDay[day] == null) {
                int movable = fabric.movable[day][visit];
                may = movable != Fabric.NONE
                        && scope.choosesDays().test(movable)
                        && !Fabric.holds(pattern(movable), day);
            }
        }
        return may;
    }

    /** Of the days that may change, and all faces. */
    long cost() {
        long cost = faces.cost();
        for (DayDraft draft : days) {
            cost += draft.cost();
        }
        return cost;
    }

    /** The same as if no route were past a cap. */
    long costWithinCaps() {
        long cost = faces.cost();
        for (DayDraft draft : days) {
            cost += draft.cost() - draft.pastCaps();
        }
        return cost;
    }

    double meanLeg() {
        return days.stream()
                .mapToDouble(draft -> draft.rounds.meanLeg())
                .average()
                .orElse(1);
    }

    /** False if a day has no timetable; the caller must then roll back. */
    boolean settle() {
        for (int left = touchedDays; left != 0; left &= left - 1) {
            if (!change(Integer.numberOfTrailingZeros(left)).settle()) {
                return false;
            }
        }
        return true;
    }

    void commit() {
        ledger.commit();
        for (int left = touchedDays; left != 0; left &= left - 1) {
            change(Integer.numberOfTrailingZeros(left)).commit();
        }
        touchedDays = 0;
    }

    void rollBack() {
        ledger.rollBack(0);
        for (int left = touchedDays; left != 0; left &= left - 1) {
            change(Integer.numberOfTrailingZeros(left)).rollBack();
        }
        touchedDays = 0;
    }

    /** Lays what this draft has changed over a week in which other threads may have changed the rest. */
    WeekSolution saveOver(WeekSolution week) {
        List<WeekSolution.Day> saved = new ArrayList<>(week.days());
        days.forEach(draft -> saved.set(draft.day, draft.save()));
        return new WeekSolution(
                saved,
                merged(from.patterns(), this::pattern, week.patterns()),
                merged(from.anchors(), this::anchor, week.anchors()),
                saved.stream().mapToLong(WeekSolution.Day::cost).sum() + new Faces(fabric, saved).cost());
    }

    private static List<Integer> merged(List<Integer> before, IntUnaryOperator own, List<Integer> others) {
        return IntStream.range(0, before.size())
                .mapToObj(i -> own.applyAsInt(i) == before.get(i) ? others.get(i) : Integer.valueOf(own.applyAsInt(i)))
                .toList();
    }
}
