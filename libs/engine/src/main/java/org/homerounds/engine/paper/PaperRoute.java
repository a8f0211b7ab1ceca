package org.homerounds.engine.paper;

import static org.homerounds.engine.core.Times.NEVER;

import java.util.Arrays;
import org.homerounds.engine.core.Carer;
import org.homerounds.engine.core.Hours;
import org.homerounds.engine.core.Insertion;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.core.Times;

/**
 * A route as the paper holds it, with the break as a node that stays between the same neighbours until something
 * moves it. Of the two places that this leaves, after one visit or before the next, the quicker is taken.
 */
final class PaperRoute {

    private final int caregiver;
    private final Carer carer;
    private final Hours hours;
    private final Task[] tasks;
    private final int[][] legs;

    /** The origin, the visits and the destination. */
    private int[] nodes = new int[16];

    private int[] leave = new int[16];
    private int[] arrive = new int[16];
    private int size;

    /** The position that the break follows, or -1 for a caregiver who takes none. */
    private int breakAfter;

    private long load;
    private long travel;

    PaperRoute(Instance instance, int caregiver) {
        this.caregiver = caregiver;
        carer = instance.carers[caregiver];
        hours = carer.hours();
        tasks = instance.tasks;
        legs = instance.legs[carer.legs()].from();
        nodes[0] = carer.origin();
        nodes[1] = carer.destination();
        breakAfter = hours.hasBreak() ? 0 : -1;
        update();
    }

    int size() {
        return size;
    }

    int node(int position) {
        return nodes[position];
    }

    long travel() {
        return travel;
    }

    int breakAfter() {
        return breakAfter;
    }

    int leg(int fromPosition, int toPosition) {
        return legs[nodes[fromPosition]][nodes[toPosition]];
    }

    int[] visits() {
        return Arrays.copyOfRange(nodes, 1, size + 1);
    }

    /** When the caregiver is back at the earliest, or {@link Times#NEVER} or more. */
    int finish() {
        return reach(leave[size], leg(size, size + 1), breakAfter == size);
    }

    boolean isFeasible() {
        return size == 0 || finish() <= hours.end();
    }

    /** Finds the cheapest feasible place. {@link Insertion#after} is twice the position, plus 1 for after the break. */
    void findPlace(int visit, Insertion best) {
        Task task = tasks[visit];
        if (load + task.load() > carer.capacity() || size >= carer.maxVisits()) {
            return;
        }
        for (int p = 0; p <= size && leave[p] <= task.close(); p++) {
            int in = legs[nodes[p]][visit];
            int out = legs[visit][nodes[p + 1]];
            int detour = in + out - (size == 0 ? 0 : leg(p, p + 1));
            if (detour >= best.detour) {
                continue;
            }
            int visitFirst = reach(task.earliestEnd(leave[p] + in), out, p == breakAfter);
            int breakFirst = p == breakAfter ? task.earliestEnd(reach(leave[p], in, true)) + out : NEVER;
            if (Math.min(visitFirst, breakFirst) <= arrive[p + 1]) {
                best.offer(caregiver, 2 * p + (breakFirst < visitFirst ? 1 : 0), detour);
            }
        }
    }

    /** At a place as {@link #findPlace} gives it. */
    void insert(int place, int visit) {
        int after = place / 2;
        reserve(size + 1);
        System.arraycopy(nodes, after + 1, nodes, after + 2, size + 1 - after);
        nodes[after + 1] = visit;
        size++;
        if (after < breakAfter || (after == breakAfter && place % 2 == 0)) {
            breakAfter++;
        }
        update();
    }

    void remove(int visit) {
        int position = 1;
        while (nodes[position] != visit) {
            position++;
        }
        System.arraycopy(nodes, position + 1, nodes, position, size + 1 - position);
        size--;
        if (position <= breakAfter) {
            breakAfter--;
        }
        update();
    }

    /** Replaces the visits, and puts the break after the given position. */
    void assign(int[] visits, int rest) {
        reserve(visits.length);
        size = visits.length;
        System.arraycopy(visits, 0, nodes, 1, size);
        nodes[size + 1] = carer.destination();
        breakAfter = hours.hasBreak() ? rest : -1;
        update();
    }

    /** The paper's break local search: moves the break to where the caregiver is back soonest. */
    void placeBreakBest() {
        if (!hours.hasBreak()) {
            return;
        }
        int best = breakAfter;
        int soonest = finish();
        for (breakAfter = 0; breakAfter <= size; breakAfter++) {
            update();
            if (finish() < soonest) {
                soonest = finish();
                best = breakAfter;
            }
        }
        breakAfter = best;
        update();
    }

    void copyFrom(PaperRoute other) {
        reserve(other.size);
        size = other.size;
        System.arraycopy(other.nodes, 0, nodes, 0, size + 2);
        System.arraycopy(other.leave, 0, leave, 0, size + 2);
        System.arraycopy(other.arrive, 0, arrive, 0, size + 2);
        breakAfter = other.breakAfter;
        load = other.load;
        travel = other.travel;
    }

    private void reserve(int visits) {
        if (nodes.length < visits + 2) {
            nodes = Arrays.copyOf(nodes, 2 * visits + 4);
            leave = Arrays.copyOf(leave, nodes.length);
            arrive = Arrays.copyOf(arrive, nodes.length);
        }
    }

    private int reach(int departure, int leg, boolean withBreak) {
        return withBreak
                ? Math.min(hours.earliestBreakEnd(departure) + leg, hours.earliestBreakEnd(departure + leg))
                : departure + leg;
    }

    private void update() {
        load = 0;
        travel = size == 0 ? 0 : leg(size, size + 1);
        leave[0] = hours.start();
        for (int p = 1; p <= size; p++) {
            load += tasks[nodes[p]].load();
            travel += leg(p - 1, p);
            leave[p] = tasks[nodes[p]].earliestEnd(reach(leave[p - 1], leg(p - 1, p), p - 1 == breakAfter));
        }
        arrive[size + 1] = hours.end();
        for (int p = size; p > 0; p--) {
            int leg = leg(p, p + 1);
            int due = p == breakAfter
                    ? Math.max(hours.latestBreakStart(arrive[p + 1] - leg), hours.latestBreakStart(arrive[p + 1]) - leg)
                    : arrive[p + 1] - leg;
            arrive[p] = tasks[nodes[p]].latestStart(due);
        }
    }
}
