package org.homerounds.engine.rich;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.homerounds.engine.Solution;
import org.homerounds.engine.core.LoadedPlan;
import org.homerounds.engine.cost.Waiting;
import org.homerounds.engine.schedule.EarliestStarts;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;
import org.homerounds.engine.schedule.Timer;
import org.homerounds.engine.schedule.Timetable;

/** A whole plan under rich rules, outside the search's inner loop. */
public final class RichPlan implements LoadedPlan {
    final Rounds rounds;

    private final Rules rules;
    private final EarliestStarts timing;
    private final Inserter inserter;

    /** With nobody visited. */
    RichPlan(Rules rules) {
        this(new EarliestStarts(rules));
    }

    public RichPlan(EarliestStarts settled) {
        timing = settled;
        rounds = timing.rounds;
        rules = rounds.rules;
        inserter = new Inserter(timing, null);
    }

    static RichPlan of(Rules rules, Solution plan) {
        return new RichPlan(Timer.load(rules, plan.routes(), plan.breaks(), plan.turns()));
    }

    /**
     * Takes over routes with their breaks from a plan that is numbered otherwise, if they keep the rules here.
     *
     * @param theirs the caregivers there
     * @param ours the same here
     * @param numbers for each visit there, its number here
     */
    void adopt(Rounds other, int[] theirs, int[] ours, int[] numbers) {
        long mark = timing.mark();
        long limit = isPastACap() ? Long.MAX_VALUE : Waiting.PAST_THE_CAP - 1;
        for (int caregiver : ours) {
            while (rounds.size(caregiver) > 0) {
                timing.remove(rounds.next(rules.origin(caregiver)));
            }
        }
        for (int c = 0; c < ours.length; c++) {
            int origin = other.rules.origin(theirs[c]);
            for (int stop = other.next(origin); other.isVisit(stop); stop = other.next(stop)) {
                timing.append(ours[c], numbers[stop]);
            }
            timing.setBreaks(rules.origin(ours[c]), other.breaks(origin));
            for (int stop = other.next(origin); other.isVisit(stop); stop = other.next(stop)) {
                timing.setBreaks(numbers[stop], other.breaks(stop));
            }
        }
        if (rules.turns > 0) {
            adoptTurns(other, theirs, numbers);
        }
        if (!timing.settle(limit)) {
            timing.rollBack(mark);
        }
        rounds.commit();
    }

    private void adoptTurns(Rounds other, int[] theirs, int[] numbers) {
        int[] starts = IntStream.range(0, rules.visits).map(rounds::start).toArray();
        int[][] orders = other.orders();
        int[] adopted =
                Arrays.stream(theirs).flatMap(c -> Arrays.stream(orders[c])).toArray();
        Arrays.stream(adopted).forEach(visit -> starts[numbers[visit]] = other.start(visit));
        Arrays.stream(adopted).forEach(visit -> timing.takeTurns(numbers[visit], any -> starts[any]));
    }

    /** By the search's own count. The timer may yet find times that keep it. */
    private boolean isPastACap() {
        return rounds.spent() >= Waiting.PAST_THE_CAP;
    }

    void copy(Rounds other) {
        rounds.copyFrom(other);
    }

    /** Inserts unvisited visits, the most pressing and then the earliest first, until no more are worth it. */
    void fill() {
        List<Integer> order = Arrays.stream(rules.instance.possible)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(visit -> -rules.tasks[visit].penalty())
                        .thenComparingInt(rules::deadline))
                .toList();
        long penalties;
        do {
            penalties = rounds.penalties();
            for (int visit : order) {
                if (rounds.owner(visit) == Rounds.NOBODY) {
                    insert(visit, rules.tasks[visit].team(), rounds.spent() + inserter.worth(visit));
                    rounds.commit();
                }
            }
        } while (rounds.penalties() < penalties);
    }

    private boolean insert(int visit, int[] team, long limit) {
        long mark = timing.mark();
        boolean fitted = inserter.insert(visit, team, limit)
                && timing.settle(limit)
                && (!isPastACap() || Timer.timetable(rounds).keepsCaps());
        if (!fitted) {
            timing.rollBack(mark);
        }
        return fitted;
    }

    @Override
    public Optional<Solution> with(int visit, int[] team) {
        return grown(visit, team, Long.MAX_VALUE, this::solution);
    }

    @Override
    public Optional<int[][]> ordersWorthHaving(int visit) {
        return grown(visit, rules.tasks[visit].team(), rounds.spent() + inserter.worth(visit), rounds::orders);
    }

    @Override
    public boolean fits(int visit) {
        return grown(visit, rules.tasks[visit].team(), Long.MAX_VALUE, () -> visit)
                .isPresent();
    }

    private <T> Optional<T> grown(int visit, int[] team, long limit, Supplier<T> reading) {
        long mark = timing.mark();
        Optional<T> grown = insert(visit, team, limit) ? Optional.of(reading.get()) : Optional.empty();
        timing.rollBack(mark);
        return grown;
    }

    @Override
    public Solution solution() {
        return priced().solution();
    }

    /** A timetable with the least cost, though perhaps not the shortest days. */
    Timetable priced() {
        return rules.costs.canFallWithTime() ? Timer.timetable(rounds) : Timetable.of(rounds);
    }
}
