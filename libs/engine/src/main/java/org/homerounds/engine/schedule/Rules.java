package org.homerounds.engine.schedule;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Problem;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.Legs;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.core.Times;
import org.homerounds.engine.cost.Costs;
import org.homerounds.engine.cost.Lateness;

/**
 * A problem as the timer and the search for rich rules read it. Stops are the visits, from 0, and then each caregiver's
 * origin and destination.
 */
public final class Rules {
    public final Problem problem;
    public final Instance instance;
    public final Costs costs;
    public final int visits;
    public final int caregivers;
    public final Task[] tasks;

    /** Each stop's node in the travel times. */
    public final int[] site;

    public final Link[][] links;

    /** For each visit, the others that must be made if it is, directly or not. */
    public final int[][] needs;

    /** For each visit, the others that need it directly. */
    public final int[][] dependants;

    /** How many pairs of visits take turns. */
    public final int turns;

    public final Breaks[] breaks;
    public final boolean hasBreaks;
    public final boolean hasSurcharges;

    /** As in replanning, where it matters more who makes a visit than how far they travel. */
    public final boolean isLedBySurcharges;

    /** Whether a start can leap, over a gap between windows or when a break moves. */
    final boolean hasLeaps;

    public Rules(Problem problem, Instance instance) {
        this.problem = problem;
        this.instance = instance;
        costs = Costs.of(problem);
        visits = instance.tasks.length;
        caregivers = instance.carers.length;
        tasks = Arrays.copyOf(instance.tasks, visits + 2 * caregivers);
        site = IntStream.range(0, tasks.length).toArray();
        breaks = new Breaks[caregivers];
        for (int c = 0; c < caregivers; c++) {
            Caregiver caregiver = problem.caregivers().get(c);
            tasks[destination(c)] = Task.activity(caregiver.start(), caregiver.end(), 0);
            tasks[origin(c)] = caregiver.underWay()
                    ? Task.activity(caregiver.start(), caregiver.start(), 0)
                    : tasks[destination(c)];
            site[origin(c)] = instance.carers[c].origin();
            site[destination(c)] = instance.carers[c].destination();
            breaks[c] = new Breaks(caregiver);
        }
        hasBreaks = Arrays.stream(breaks).anyMatch(own -> own.count() > 0);
        hasSurcharges = IntStream.range(0, visits).anyMatch(this::hasSurcharge);
        isLedBySurcharges =
                2 * Arrays.stream(instance.possible).filter(this::hasSurcharge).count() > instance.possible.length;
        hasLeaps = hasBreaks || Arrays.stream(instance.tasks).anyMatch(task -> task.gaps().length > 0);
        Ties ties = new Ties(problem.ties(), tasks);
        links = ties.links();
        needs = ties.needs();
        dependants = ties.dependants();
        turns = ties.turns();
    }

    public int origin(int caregiver) {
        return visits + 2 * caregiver;
    }

    public int destination(int caregiver) {
        return visits + 2 * caregiver + 1;
    }

    public Legs legs(int caregiver) {
        return instance.legs[instance.carers[caregiver].legs()];
    }

    /** The travel from one stop to another. With no matrix, as when given orders are timed, a leg with no way takes no time. */
    public int leg(int caregiver, int from, int to) {
        return instance.legs.length == 0
                ? Math.max(0, asked(caregiver, from, to))
                : legs(caregiver).from()[site[from]][site[to]];
    }

    /** As the problem has it: negative where there is no way. */
    int asked(int caregiver, int from, int to) {
        Caregiver own = problem.caregivers().get(caregiver);
        return Math.min(Times.LIMIT, problem.travel().get(own.mode()).between(place(own, from), place(own, to)));
    }

    private int place(Caregiver caregiver, int stop) {
        if (stop < visits) {
            return problem.visits().get(stop).place();
        }
        return (stop - visits) % 2 == 0 ? caregiver.origin() : caregiver.destination();
    }

    /** What it costs by being late that a visit starts, or a route ends, at this moment. */
    public long delayCost(int stop, int start) {
        return stop < visits
                ? costs.lateness().cost(stop, start)
                : costs.overtime().cost((stop - visits) / 2, start);
    }

    /** The last moment at which a visit can start at no cost. */
    public int deadline(int visit) {
        Lateness lateness = costs.lateness();
        return Math.min(
                tasks[visit].close(),
                Math.min(
                        lateness.due(visit, tasks[visit].close()).time(),
                        lateness.target(visit).time()));
    }

    /** Whether a caregiver who is at this stop is at work: at a visit, or at their origin if they are under way. */
    boolean isOut(int caregiver, int stop) {
        return stop < visits || problem.caregivers().get(caregiver).underWay();
    }

    /** No way from one stop to the next is shorter, with time off on it or without. */
    public int leastLeg(int caregiver, int from, int to) {
        int direct = leg(caregiver, from, to);
        return breaks[caregiver].hasTimeOff()
                ? Math.min(direct, WayHome.travel(this, caregiver, from, to, breaks[caregiver].timeOff))
                : direct;
    }

    public int surcharge(int visit, int caregiver) {
        return costs.surcharges().cost(visit, caregiver);
    }

    public boolean hasSurcharge(int visit) {
        return costs.surcharges().applyTo(visit);
    }

    /** Whether the visit is of use only with others. */
    public boolean needsOthers(int visit) {
        return needs[visit].length > 0;
    }

    boolean takesTurns(int visit) {
        return turns > 0 && Arrays.stream(links[visit]).anyMatch(Link::takesTurns);
    }
}
