package org.homerounds.engine.week;

/** Chooses a movable's days: it is priced on every day that it may have, and made on those of the cheapest pattern. */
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
        if (chooseByQuotes(movable, candidates, affordable)) {
            return;
        }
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

    /** Quicker, for a visit that stands alone and is affordable on time on all the days of some pattern. */
    private boolean chooseByQuotes(int movable, int candidates, long affordable) {
        int hopeless = 0;

        for (int left = candidates; left != 0; left &= left - 1) {
            DayDraft draft = week.day(Integer.numberOfTrailingZeros(left));
            int[] visits = fabric.visitsOfMovable[movable][draft.day];
            if (visits.length > 1 || draft.rules.needsOthers(visits[0])) {
                return false;
            }
            long most = Math.min(affordable, draft.placing.penalties(visits[0]));
            costs[draft.day] = draft.placing.quote(visits[0], most);
            if (costs[draft.day] > most) {
                costs[draft.day] = draft.placing.penalties(visits[0]);
                hopeless |= 1 << draft.day;
            }
        }
        int best = cheapest(movable);
        if ((best & hopeless) != 0 && fabric.prices.offTime() > 0 && affordable > fabric.prices.offTime()) {
            return false;
        }
        week.setPattern(movable, best);
        for (int left = best & candidates; left != 0; left &= left - 1) {
            DayDraft draft = week.change(Integer.numberOfTrailingZeros(left));
            attempt(draft, fabric.visitsOfMovable[movable][draft.day], affordable);
            draft.countFaces();
        }
        return true;
    }

    private static long attempt(DayDraft draft, int[] visits, long affordable) {
        draft.beginTrial();
        long cost = -draft.cost();
        for (int visit : visits) {
            draft.setDue(visit, true);
        }
        for (int visit : visits) {
            if (!draft.isMade(visit)) {
                cost += draft.placing.place(visit, Math.min(affordable, draft.placing.penalties(visit)));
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
