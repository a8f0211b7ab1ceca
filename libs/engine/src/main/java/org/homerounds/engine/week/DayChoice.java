package org.homerounds.engine.week;

/** Chooses a movable's days: it is placed on every day that it may have, and taken back from all but the best pattern. */
final class DayChoice {
    private final WeekDraft week;
    private final Fabric fabric;
    private final long[] costs;

    DayChoice(WeekDraft week) {
        this.week = week;
        fabric = week.fabric;
        costs = new long[fabric.days];
    }

    /** Whether this thread may give it other days. */
    boolean isOpen(int movable) {
        return movable != Fabric.NONE
                && fabric.patterns[movable].length > 1
                && week.scope.choosesDays().test(movable);
    }

    /** Takes it out of all the days that may change. It keeps its pattern, for the days that stand still. */
    void lift(int movable, Pending pending) {
        for (int left = week.pattern(movable) & week.scope.days(); left != 0; left &= left - 1) {
            int day = Integer.numberOfTrailingZeros(left);
            for (int visit : fabric.visitsOfMovable[movable][day]) {
                pending.remove(day, visit);
            }
            for (int visit : fabric.visitsOfMovable[movable][day]) {
                week.change(day).setDue(visit, false);
            }
        }
    }

    /** The days that may change, of the patterns that agree with the others. */
    int candidates(int movable) {
        int days = 0;
        for (int pattern : fabric.patterns[movable]) {
            days |= agrees(movable, pattern) ? pattern : 0;
        }
        return days & week.scope.days();
    }

    private boolean agrees(int movable, int pattern) {
        return ((pattern ^ week.pattern(movable)) & ~week.scope.days()) == 0;
    }

    /** For one that was lifted. No day may cost more than is affordable. */
    void choose(int movable, long affordable) {
        int candidates = candidates(movable);
        for (int left = candidates; left != 0; left &= left - 1) {
            int day = Integer.numberOfTrailingZeros(left);
            costs[day] = attempt(week.change(day), fabric.visitsOfMovable[movable][day], affordable);
        }
        int best = cheapest(movable);
        week.setPattern(movable, best);
        for (int left = candidates; left != 0; left &= left - 1) {
            DayDraft draft = week.change(Integer.numberOfTrailingZeros(left));
            if (Fabric.holds(best, draft.day)) {
                draft.countFaces();
            } else {
                draft.undoTrial();
            }
        }
    }

    private static long attempt(DayDraft draft, int[] visits, long affordable) {
        draft.beginTrial();
        long cost = -draft.cost();
        for (int visit : visits) {
            draft.setDue(visit, true);
        }
        for (int visit : visits) {
            if (!draft.isMade(visit)) {
                cost += draft.place(visit, Math.min(affordable, draft.penalties(visit)));
            }
        }
        return cost + draft.cost();
    }

    private int cheapest(int movable) {
        int best = 0;
        int equals = 0;
        long least = Long.MAX_VALUE;
        for (int pattern : fabric.patterns[movable]) {
            if (agrees(movable, pattern)) {
                long cost = 0;
                for (int left = pattern & week.scope.days(); left != 0; left &= left - 1) {
                    cost += costs[Integer.numberOfTrailingZeros(left)];
                }
                equals = cost < least ? 0 : equals;
                if (cost <= least && week.rng.oneIn(++equals)) {
                    best = pattern;
                    least = cost;
                }
            }
        }
        return best;
    }
}
