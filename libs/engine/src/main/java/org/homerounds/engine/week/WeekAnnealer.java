package org.homerounds.engine.week;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.engine.core.Rng;

/** The inner loop for a week: ruin, mend, and accept or roll back. */
final class WeekAnnealer {
    static final int BATCH = 10;

    /** How many temperatures a week may be worse by if it takes in the missed seed, even at another's expense. */
    private static final int FAVOUR = 60;

    private static final int BATCHES_BETWEEN_LISTINGS = 20;

    private static final List<Mending.Order> ORDERS = List.of(
            Mending.Order.AT_RANDOM,
            Mending.Order.BY_THE_CLOCK,
            Mending.Order.LARGEST_FIRST,
            Mending.Order.FARTHEST_FIRST);
    private final double choosing = Tune.of("choosing", 0.5);
    static final long[][] STATS = new long[10][4];

    private final WeekDraft week;
    private final Rng rng;
    private final Pending pending;
    private final Mending mending;
    /** Each as often as it is to be drawn. */
    private final List<Ruin> ruins = new ArrayList<>();

    private final List<Integer> kinds = new ArrayList<>();
    private int kind;
    /** The keys of the visits that somebody may make. */
    private final int[] possible;
    /** Of those that were missed or astray when last looked at. */
    private int[] troubled = {};

    private int batches;

    WeekAnnealer(WeekDraft week) {
        this.week = week;
        rng = week.rng;
        pending = new Pending(week);
        mending = new Mending(pending);
        possible = week.days.stream()
                .flatMapToInt(draft ->
                        Arrays.stream(draft.rules.instance.possible).map(visit -> Pending.key(draft.day, visit)))
                .toArray();
        week.days.forEach(DayDraft::clearRoutesPastTheirCaps);
        boolean steady = week.scope.setsTimes() && week.fabric.prices.offTime() > 0;
        add(Tune.of("w0", 8), new NearbyStrings(pending, 3, 1));
        add(Tune.of("w1", 2), new NearbyStrings(pending, 8, 1));
        add(
                steady ? Tune.of("w2", 1) : Tune.of("p2", 6),
                new NearbyStrings(pending, steady ? 3 : 6, Math.min(3, week.days.size())));
        add(Tune.of("w3", 3), new Handover(pending, false));
        add(steady ? Tune.of("w4", 2) : 0, new Handover(pending, true));
        add(steady ? Tune.of("w5", 2) : 0, new Farewell(pending));
        add(steady ? Tune.of("w6", 2) : 0, new WholeSeries(pending));
        add(steady ? Tune.of("w7", 3) : 0, new TimeShift(pending));
    }

    private void add(double weight, Ruin ruin) {
        ruins.addAll(Collections.nCopies((int) weight, ruin));
        kinds.addAll(Collections.nCopies((int) weight, kind++));
    }

    /** Gives visits to the caregivers whom they are cast for, in the order of their times, as far as they fit there. */
    void stage(int[][] cast) {
        for (DayDraft draft : week.days) {
            draft.steering.order(cast[draft.day]);
            IntStream.range(0, draft.rules.visits)
                    .filter(visit -> cast[draft.day][visit] != Fabric.NONE)
                    .boxed()
                    .sorted(Comparator.comparingInt(visit -> draft.rules.tasks[visit].open()))
                    .forEach(visit -> {
                        if (draft.isMissed(visit)) {
                            week.change(draft.day)
                                    .placeOnTime(visit, Math.min(Steering.BARRED / 2, draft.penalties(visit)));
                            conclude(week.settle() && draft.pastCaps() == 0);
                        }
                    });
            draft.steering.order(new int[0]);
        }
    }

    /** Places every missed visit that is worth it. */
    void fill(boolean choosingDays) {
        listTroubled();
        if (!fill(troubled, choosingDays)) {
            // One of them spoilt it, as by a break that found no place.
            for (int key : troubled) {
                fill(new int[] {key}, choosingDays);
            }
        }
    }

    private boolean fill(int[] keys, boolean choosingDays) {
        pending.clear();
        for (int key : keys) {
            if (isMissed(key)) {
                pending.add(Pending.dayOf(key), Pending.visitOf(key));
            }
        }
        return conclude(mending.mend(Mending.Order.USUAL_FIRST, choosingDays, Fabric.NONE, week.cost()));
    }

    void runBatch(double temperature) {
        if (batches++ % BATCHES_BETWEEN_LISTINGS == 0) {
            listTroubled();
        }
        for (int i = 0; i < BATCH && possible.length > 0; i++) {
            iterate(temperature);
        }
    }

    private void iterate(double temperature) {
        int key = seed();
        DayDraft draft = week.change(Pending.dayOf(key));
        int seed = Pending.visitOf(key);
        if (!draft.isDue(seed)) {
            return;
        }
        long threshold = week.cost() + (long) (-temperature * StrictMath.log(1 - rng.fraction()));
        boolean missed = !draft.isMade(seed);
        long favoured = threshold + (missed ? Math.min((long) (FAVOUR * temperature), draft.penalties(seed) / 4) : 0);
        pending.clear();
        int r = rng.below(ruins.size());
        long t0 = System.nanoTime();
        long before = week.cost();
        boolean accepted = ruins.get(r).apply(draft, seed);
        if (accepted) {
            addMissed(key);
            addMissed(troubled.length > 0 && rng.oneIn(2) ? troubled[rng.below(troubled.length)] : key);
            accepted = mending.mend(
                            ORDERS.get(rng.below(ORDERS.size())),
                            rng.fraction() < choosing,
                            missed ? key : Fabric.NONE,
                            favoured)
                    && (week.cost() <= threshold || draft.isMade(seed));
        }
        conclude(accepted);
        long[] st = STATS[kinds.get(r)];
        st[0]++;
        st[1] += System.nanoTime() - t0;
        st[2] += week.cost() != before ? 1 : 0;
        st[3] += Math.min(3600, Math.max(0, before - week.cost()));
    }

    private boolean conclude(boolean accepted) {
        if (accepted) {
            week.commit();
        } else {
            week.rollBack();
        }
        return accepted;
    }

    private int seed() {
        if (troubled.length > 0 && rng.below(possible.length) < Math.min(possible.length / 4, 50 * troubled.length)) {
            return troubled[rng.below(troubled.length)];
        }
        int key = possible[rng.below(possible.length)];
        for (int draws = 0; draws < week.fabric.days && !day(key).isDue(Pending.visitOf(key)); draws++) {
            key = possible[rng.below(possible.length)];
        }
        return key;
    }

    private void addMissed(int key) {
        if (isMissed(key)) {
            pending.add(Pending.dayOf(key), Pending.visitOf(key));
        }
    }

    private boolean isMissed(int key) {
        return day(key).isMissed(Pending.visitOf(key));
    }

    private DayDraft day(int key) {
        return week.day(Pending.dayOf(key));
    }

    private void listTroubled() {
        troubled = Arrays.stream(possible)
                .filter(key -> isMissed(key) || day(key).isStray(Pending.visitOf(key)))
                .toArray();
    }
}
