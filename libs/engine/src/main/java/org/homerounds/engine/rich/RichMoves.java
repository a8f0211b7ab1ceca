package org.homerounds.engine.rich;

import java.util.Arrays;
import java.util.List;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.cost.Waiting;
import org.homerounds.engine.rich.ruin.Removal;
import org.homerounds.engine.rich.ruin.Ruin;
import org.homerounds.engine.schedule.EarliestStarts;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;
import org.homerounds.engine.search.Moves;

/** Ruin and recreate on a plan under rich rules. */
final class RichMoves implements Moves {
    static final int BATCH = 20;

    private static final int MOST_LONG_UNVISITED = 4;
    private static final int WORK_OF_A_RUIN = 150;

    /** How many temperatures a plan may be worse by if it takes in the unvisited seed, even at another's expense. */
    private static final int FAVOUR = 60;

    private static final int MOST_HEAT_FOR_SURCHARGES = 4;

    /** Waiting comes in steps of whole visits, which are longer than legs. */
    private static final int HEAT_FOR_WAITING = 3;

    private static final int SEED_DRAWS = 6;

    final Rounds best;

    private final EarliestStarts timing;
    private final Rounds rounds;
    private final Rules rules;
    private final Rng rng;
    private final Removal removal;
    private final List<Ruin> ruins;
    private final Inserter inserter;
    private final RichHabits habits;
    private final IntSet unvisited;
    private final long[] queue;
    private long idlenessBefore;
    private long workBefore;

    RichMoves(Rounds start, RichHabits habits) {
        this.habits = habits;
        rules = start.rules;
        rng = habits.rng;
        timing = new EarliestStarts(rules);
        rounds = timing.rounds;
        best = new Rounds(rules);
        best.copyFrom(start);
        removal = new Removal(timing, rng);
        ruins = habits.ruinKinds.stream().map(kind -> kind.apply(removal)).toList();
        inserter = new Inserter(timing, removal.opened, rng);
        unvisited = new IntSet(rules.visits);
        queue = new long[rules.visits];
        moveTo(start);
    }

    Rounds current() {
        return rounds;
    }

    void moveTo(Rounds plan) {
        rounds.copyFrom(plan);
        listUnvisited();
    }

    /** At a temperature in mean legs, or where caregivers have a price, in the mean cost of a visit. */
    void runBatch(double heat) {
        int visited = rules.instance.possible.length - unvisited.size();
        long scale = rules.hasSurcharges
                ? Math.min(rounds.spent(), MOST_HEAT_FOR_SURCHARGES * rounds.travel())
                : rounds.travel() * (rules.costs.waiting().counts() ? HEAT_FOR_WAITING : 1);
        double temperature = heat * Math.max(1, (double) scale / Math.max(1, visited));
        habits.annealer.run(this, BATCH, temperature);
    }

    @Override
    public long attempt(int ruin, int order, long leeway, double temperature) {
        int seed = seed();
        long before = rounds.cost();
        long penalties = rounds.penalties();
        long threshold = before + leeway;
        // The unvisited take turns, until one is out that is easy to place.
        long favoured = threshold
                + (unvisited.contains(seed)
                        ? Math.min((long) (FAVOUR * temperature), rules.tasks[seed].penalty() / 4)
                        : 0);
        workBefore = inserter.work();
        long mark = timing.mark();
        idlenessBefore = rounds.falling.idlenessCost();
        removal.clear();
        ruins.get(ruin).apply(seed);
        // Waiting and idleness are at their worst while the routes have holes, so they are no reason to give up yet.
        boolean accepted = timing.settle(rules.costs.canFallWithTime() ? Long.MAX_VALUE : favoured)
                && mend(seed, habits.orderKinds.get(order), favoured)
                && timing.settle(favoured)
                && rounds.cost() <= (rounds.owner(seed) == Rounds.NOBODY ? threshold : favoured);
        if (!accepted) {
            timing.rollBack(mark);
            return REFUSED;
        }
        rounds.commit();
        if (unvisited.size() > 0 || rounds.penalties() != penalties || hasDropped()) {
            listUnvisited();
        }
        if (rounds.cost() < best.cost()) {
            best.copyFrom(rounds);
        }
        return before - rounds.cost();
    }

    @Override
    public int work() {
        return (int) (WORK_OF_A_RUIN + inserter.work() - workBefore);
    }

    /** Often one that is unvisited or bears a surcharge, since that is where a plan has the most to gain. */
    private int seed() {
        if (unvisited.size() > 0 && rng.oneIn(3)) {
            return unvisited.get(rng.below(unvisited.size()));
        }
        int[] possible = rules.instance.possible;
        int seed = possible[rng.below(possible.length)];
        for (int draws = rules.hasSurcharges ? SEED_DRAWS : 1; draws > 1 && rounds.surcharge(seed) == 0; draws--) {
            seed = possible[rng.below(possible.length)];
        }
        return seed;
    }

    /** Gives up as soon as the plan is sure to cost more than the threshold. */
    private boolean mend(int seed, InsertionOrder order, long threshold) {
        IntSet pending = removal.removed;
        boolean seedFirst = unvisited.contains(seed) && pending.add(seed);
        for (int i = 0; i < Math.min(MOST_LONG_UNVISITED, unvisited.size()); i++) {
            pending.add(unvisited.get(rng.below(unvisited.size())));
        }
        long lost = rounds.penalties();
        long relief = 0;
        int count = pending.size();
        for (int i = 0; i < count; i++) {
            int visit = pending.get(i);
            lost -= rules.tasks[visit].penalty();
            relief += inserter.relief(visit);
            boolean first = (seedFirst && visit == seed) || i < removal.favoured();
            queue[i] = (long) (first ? Integer.MIN_VALUE : order.rank(rules, visit, rng)) << 32 | visit;
            for (int needed : rules.needs[visit]) {
                count += rounds.owner(needed) == Rounds.NOBODY && pending.add(needed) ? 1 : 0;
            }
        }
        Arrays.sort(queue, 0, count);
        // Visits in a far village may be worth the trip together, though none is alone.
        boolean atAnyPrice = rng.oneIn(10);
        for (int i = 0; i < count && rounds.spent() - mendable() + lost - relief <= threshold; i++) {
            int visit = (int) queue[i];
            relief -= inserter.relief(visit);
            if (rounds.owner(visit) == Rounds.NOBODY) {
                long affordable = threshold - lost + relief + mendable();
                long limit = atAnyPrice ? affordable : Math.min(affordable, rounds.spent() + inserter.worth(visit));
                lost += inserter.insert(visit, rules.tasks[visit].team(), limit) ? 0 : rules.tasks[visit].penalty();
            }
        }
        return rounds.cost() <= threshold;
    }

    /** What any one insertion may undo: waiting past a cap, and the idleness that the ruin has left. */
    private long mendable() {
        long pastCaps = rounds.spent() - rounds.spent() % Waiting.PAST_THE_CAP;
        return pastCaps + Math.max(0, rounds.falling.idlenessCost() - idlenessBefore);
    }

    private boolean hasDropped() {
        for (int i = 0; i < removal.removed.size(); i++) {
            if (rounds.owner(removal.removed.get(i)) == Rounds.NOBODY) {
                return true;
            }
        }
        return false;
    }

    private void listUnvisited() {
        unvisited.clear();
        for (int visit : rules.instance.possible) {
            if (rounds.owner(visit) == Rounds.NOBODY) {
                unvisited.add(visit);
            }
        }
    }
}
