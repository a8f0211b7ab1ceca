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

    /** How many times as often as another a missed or stray visit is the seed, up to a quarter of all seeds. */
    private static final int TROUBLED_WEIGHT = 20;

    private static final int BATCHES_BETWEEN_LISTINGS = 20;

    private static final List<Reinsertion.Order> ORDERS = List.of(
            Reinsertion.Order.AT_RANDOM,
            Reinsertion.Order.BY_THE_CLOCK,
            Reinsertion.Order.LARGEST_FIRST,
            Reinsertion.Order.FARTHEST_FIRST);
    /** How often the movable visits that a ruin takes out may get other days. */
    private static final double CHOOSING = 0.7;

    private final WeekDraft week;
    private final Rng rng;
    private final Pending pending;
    private final Reinsertion reinsertion;
    /** Each as often as it is to be drawn. */
    private final List<Ruin> ruins = new ArrayList<>();

    /** The keys of the visits that somebody may make. */
    private final int[] possible;
    /** Of those that were missed or astray when last looked at. */
    private int[] troubled = {};

    private int batches;

    WeekAnnealer(WeekDraft week) {
        this.week = week;
        rng = week.rng;
        pending = new Pending(week);
        reinsertion = new Reinsertion(pending);
        possible = week.days.stream()
                .flatMapToInt(draft ->
                        Arrays.stream(draft.rules.instance.possible).map(visit -> Pending.key(draft.day, visit)))
                .toArray();
        week.days.forEach(DayDraft::clearRoutesPastTheirCaps);
        boolean keepsTimes = week.fabric.prices.offTime() > 0;
        add(keepsTimes ? 8 : 1, new NearbyStrings(pending, 4, 3, false));
        add(2, new NearbyStrings(pending, 3, 8, false));
        add(2, new Handover(pending, false));
        if (keepsTimes && week.scope.setsTimes()) {
            add(1, new Handover(pending, true));
            add(2, new Farewell(pending));
            add(2, new WholeSeries(pending));
            add(6, new TimeShift(pending));
        } else {
            add(8, new NearbyStrings(pending, 5, 6, true));
        }
        if (week.days.size() > 1 && week.fabric.terms.bindDays()) {
            add(1, new Claim(pending));
        }
    }

    private void add(int weight, Ruin ruin) {
        ruins.addAll(Collections.nCopies(weight, ruin));
    }

    /** Gives visits to the caregivers whom they are cast for, in the order of their times, as far as they fit there. */
    void stage(int[][] cast) {
        for (DayDraft draft : week.days) {
            draft.facePrices.order(cast[draft.day]);
            IntStream.range(0, draft.rules.visits)
                    .filter(visit -> cast[draft.day][visit] != Fabric.NONE)
                    .boxed()
                    .sorted(Comparator.comparingInt(visit -> draft.rules.tasks[visit].open()))
                    .forEach(visit -> {
                        if (draft.isMissed(visit)) {
                            week.change(draft.day)
                                    .placing
                                    .placeOnTime(
                                            visit, Math.min(FacePrices.BARRED / 2, draft.placing.penalties(visit)));
                            conclude(week.settle() && draft.pastCaps() == 0);
                        }
                    });
            draft.facePrices.order(new int[0]);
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
        return conclude(reinsertion.mend(Reinsertion.Order.USUAL_FIRST, choosingDays, Fabric.NONE, week.cost()));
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
        long favoured =
                threshold + (missed ? Math.min((long) (FAVOUR * temperature), draft.placing.penalties(seed) / 4) : 0);
        pending.clear();
        boolean accepted = ruins.get(rng.below(ruins.size())).apply(draft, seed);
        if (accepted) {
            addMissed(key);
            addMissed(troubled.length > 0 && rng.oneIn(2) ? troubled[rng.below(troubled.length)] : key);
            accepted = reinsertion.mend(
                            ORDERS.get(rng.below(ORDERS.size())),
                            rng.fraction() < CHOOSING,
                            missed ? key : Fabric.NONE,
                            favoured)
                    && (week.cost() <= threshold || draft.isMade(seed));
        }
        conclude(accepted);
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
        if (troubled.length > 0
                && rng.below(possible.length) < Math.min(possible.length / 4, TROUBLED_WEIGHT * troubled.length)) {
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
