package org.homerounds.engine.week;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.homerounds.engine.Options;
import org.homerounds.engine.WeekCheckpoint;
import org.homerounds.engine.WeekSolution;
import org.homerounds.engine.core.Budget;
import org.homerounds.engine.core.Crew;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.schedule.Timer;
import org.homerounds.engine.schedule.Timetable;
import org.homerounds.engine.search.Cooling;
import org.jspecify.annotations.Nullable;

/**
 * Anneals a week in rounds. Between two, it is plain data: hours and rest are shared out anew, and threads take other
 * days. A first stage plans one model day, whose starts become the times that the other days keep.
 */
public final class WeekSearch {
    private static final double MODEL_SHARE = 0.15;
    private static final Cooling MODEL_COOLING = new Cooling(4, 0.2);
    private static final Cooling COOLING = new Cooling(4, 0.3);
    private static final Cooling COOLING_FOR_USUAL_TIMES = new Cooling(1, 0.1);
    private static final Cooling COOLING_FOR_TRAVEL = new Cooling(3, 0.1);

    /** In this last share of the search, the temperature falls to nothing. */
    private static final double QUENCH = 0.1;

    private static final int SHORTEST_ROUND = 2_000;
    private static final int ITERATIONS_PER_VISIT = 3;

    /** Below so many visits, or where they only choose days, threads gain more by annealing the whole week apart than by sharing its days. */
    private static final int FEWEST_TO_SPLIT = 700;

    private static final int ROUNDS_FOR_A_WHOLE_ONE = 3;

    private final Fabric fabric;
    private final Budget budget;
    private final Crew crew;
    private final Rng rng;
    private final int modelDay;
    private final double modelShare;
    private final Cooling cooling;
    private WeekSolution current;
    private WeekSolution best;
    private boolean hasTimes;

    private WeekSearch(Fabric fabric, Options options, Budget budget, Crew crew, @Nullable WeekCheckpoint from) {
        this.fabric = fabric;
        this.budget = budget;
        this.crew = crew;
        rng = new Rng(new Rng(options.seed()).next() + budget.iterations());
        modelDay = Beginning.modelDay(fabric);
        boolean steady = fabric.prices.offTime() > 0;
        boolean usual = Beginning.hasUsualTimes(fabric);
        modelShare = steady && !usual ? MODEL_SHARE : 0;
        cooling = usual ? COOLING_FOR_USUAL_TIMES : steady ? COOLING : COOLING_FOR_TRAVEL;
        current = from == null ? Beginning.empty(fabric) : from.current();
        best = from == null ? current : from.best();
        hasTimes = from != null && from.hasTimes();
    }

    public static WeekCheckpoint run(Fabric fabric, Options options, Budget budget, @Nullable WeekCheckpoint from) {
        try (Crew crew = new Crew(options.threads())) {
            return new WeekSearch(fabric, options, budget, crew, from).run();
        }
    }

    /** The cheapest times of one day, within its shares and its series' spreads. */
    public static Timetable timetable(Fabric fabric, WeekSolution week, int day) {
        WeekDraft draft = new WeekDraft(fabric, week, new WeekDraft.Scope(1 << day, any -> false, true), new Rng(0));
        return Timer.timetable(draft.day(day).rounds);
    }

    private WeekCheckpoint run() {
        while (!hasTimes && budget.progress(0) < modelShare && !budget.isOver(0)) {
            WeekDraft.Scope scope = new WeekDraft.Scope(1 << modelDay, any -> false, false);
            round(
                    Fabric.NONE,
                    Collections.nCopies(crew.size(), scope),
                    share -> MODEL_COOLING.at(Math.min(1, share / modelShare)));
        }
        if (!hasTimes) {
            WeekSolution whole = spreadOverTheWeek();
            keep(whole);
            hasTimes = budget.progress(0) >= modelShare;
            current = hasTimes ? whole : current;
        }
        while (hasTimes && !budget.isOver(0)) {
            round(
                    rng.oneIn(2) ? Fabric.NONE : rng.below(fabric.days),
                    scopes(),
                    share -> cooling.at(Math.max(0, share - modelShare) / (1 - modelShare)));
            keep(current);
        }
        keep(filled(best));
        return new WeekCheckpoint(best, current, hasTimes, budget.progress(0), budget.nanos(), budget.iterations());
    }

    private void keep(WeekSolution week) {
        if (week.cost() <= best.cost()) {
            best = week;
            budget.report(best.cost());
        }
    }

    private WeekSolution spreadOverTheWeek() {
        WeekSolution dealt = current.cost() == Long.MAX_VALUE ? Rationing.deal(fabric, current, Fabric.NONE) : current;
        Timetable model = timetable(fabric, dealt, modelDay);
        WeekSolution anchored = Rationing.deal(fabric, Beginning.anchored(fabric, dealt, model, modelDay), Fabric.NONE);
        WeekDraft draft = new WeekDraft(fabric, anchored, whole(), rng);
        WeekAnnealer annealer = new WeekAnnealer(draft);
        if (draft.faces.count()) {
            annealer.stage(modelShare > 0 ? Casting.after(fabric, anchored, model, modelDay) : Casting.asUsual(fabric));
        }
        annealer.fill(false);
        return draft.saveOver(anchored);
    }

    /** Gives each day that misses a visit all the hours that are spare, in turn. */
    private WeekSolution filled(WeekSolution week) {
        WeekSolution filled = week;
        for (int day = 0; day < fabric.days; day++) {
            if (!filled.days().get(day).missed().isEmpty()) {
                filled = filled(filled, day, true);
            }
        }
        return filled;
    }

    private WeekSolution filled(WeekSolution week, int favouredDay, boolean choosingDays) {
        WeekSolution dealt = Rationing.deal(fabric, week, favouredDay);
        WeekDraft draft = new WeekDraft(fabric, dealt, whole(), rng);
        new WeekAnnealer(draft).fill(choosingDays);
        return draft.saveOver(dealt);
    }

    private WeekDraft.Scope whole() {
        return new WeekDraft.Scope(fabric.allDays, any -> true, true);
    }

    /** The whole week for every thread, or some of its days for each. */
    private List<WeekDraft.Scope> scopes() {
        int lanes = Math.min(crew.size(), fabric.days);
        if (lanes == 1
                || visits(fabric.allDays) < FEWEST_TO_SPLIT
                || fabric.prices.offTime() == 0
                || rng.oneIn(ROUNDS_FOR_A_WHOLE_ONE)) {
            return Collections.nCopies(crew.size(), whole());
        }
        int[] days = IntStream.range(0, fabric.days).toArray();
        rng.shuffle(days, days.length);
        int turn = rng.below(lanes);
        return IntStream.range(0, lanes)
                .mapToObj(lane -> new WeekDraft.Scope(
                        IntStream.range(0, days.length)
                                .filter(i -> i % lanes == lane)
                                .map(i -> 1 << days[i])
                                .sum(),
                        movable -> (movable + turn) % lanes == lane,
                        true))
                .toList();
    }

    private int visits(int days) {
        int[] patterns = Fabric.ints(current.patterns());
        return IntStream.range(0, fabric.days)
                .filter(day -> Fabric.holds(days, day))
                .map(day -> (int) Arrays.stream(fabric.instances.get(day).possible)
                        .filter(visit -> fabric.isDue(day, visit, patterns))
                        .count())
                .sum();
    }

    /** @param heat from the search's progress to a temperature in mean legs */
    private void round(int favouredDay, List<WeekDraft.Scope> scopes, DoubleUnaryOperator heat) {
        WeekSolution dealt = Rationing.deal(fabric, current, favouredDay);
        int length = Math.max(
                SHORTEST_ROUND, ITERATIONS_PER_VISIT * visits(scopes.get(0).days()));
        long[] seeds = LongStream.generate(rng::next).limit(scopes.size()).toArray();
        WeekDraft[] drafts = new WeekDraft[scopes.size()];
        long[] run = new long[scopes.size()];
        crew.run(scopes.size(), lane -> {
            drafts[lane] = new WeekDraft(fabric, dealt, scopes.get(lane), new Rng(seeds[lane]));
            WeekAnnealer annealer = new WeekAnnealer(drafts[lane]);
            annealer.fill(false);
            double leg = drafts[lane].meanLeg();
            long own = 0;
            for (; own < length && !budget.isOver(own); own += WeekAnnealer.BATCH) {
                double progress = budget.progress(own);
                annealer.runBatch(leg * heat.applyAsDouble(progress) * Math.min(1, (1 - progress) / QUENCH));
            }
            run[lane] = own;
        });
        budget.spend(Arrays.stream(run).max().orElseThrow());
        boolean rivals = scopes.get(0).days() == scopes.get(scopes.size() - 1).days();
        current = dealt;
        for (WeekDraft draft : rivals
                ? List.of(Collections.min(List.of(drafts), Comparator.comparingLong(WeekDraft::cost)))
                : List.of(drafts)) {
            current = draft.saveOver(current);
        }
    }
}
