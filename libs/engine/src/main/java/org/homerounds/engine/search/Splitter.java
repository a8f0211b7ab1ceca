package org.homerounds.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.homerounds.engine.Feature;
import org.homerounds.engine.core.Context;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Routes;

/** Picks parts of a large day that share nothing, each of routes that run close to one another. */
public final class Splitter {
    private static final int MOST_SEARCHED_WHOLE = 200;

    private static final int LEAST_PART_VISITS = 80;
    private static final int NEIGHBOURS_THAT_COUNT = 10;
    private static final int IDLE_PER_PART = 3;
    private static final int MOST_UNVISITED_PER_PART = 60;

    private final Instance instance;
    private final Rng rng;
    private final int partVisits;
    private final IntFunction<int[]> needs;
    private final long[] lastTurn;
    private final int[] caregiverOf;
    private int[][] routes = {};
    private long turn;

    /**
     * @param partVisits about how many visits a part has at most
     * @param needs from a visit to those that it cannot be made without
     */
    public Splitter(Instance instance, Rng rng, int partVisits, IntFunction<int[]> needs) {
        this.partVisits = partVisits;
        this.needs = needs;
        this.instance = instance;
        this.rng = rng;
        lastTurn = new long[instance.carers.length];
        caregiverOf = new int[instance.tasks.length];
    }

    /** Whether the day is to be searched in parts. */
    public static boolean suits(Context context) {
        return context.instance().possible.length > MOST_SEARCHED_WHOLE
                && context.options().uses(Feature.DECOMPOSITION);
    }

    /**
     * At least one part, each with a visit that one of its caregivers may make.
     *
     * @param plan each caregiver's visits
     */
    public List<Part> split(int[][] plan, int most) {
        turn++;
        routes = plan;
        Arrays.fill(caregiverOf, Routes.NOBODY);
        for (int c = 0; c < routes.length; c++) {
            for (int visit : routes[c]) {
                caregiverOf[visit] = c;
            }
        }
        int[] unvisited = Arrays.stream(instance.possible)
                .filter(visit -> caregiverOf[visit] == Routes.NOBODY)
                .toArray();
        int visited = instance.possible.length - unvisited.length;
        int count = Math.max(1, Math.min(most, visited / LEAST_PART_VISITS));
        int size = Math.min(partVisits, visited / count);
        List<List<Integer>> groups = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<Integer> group = growGroup(size);
            if (!group.isEmpty() || groups.isEmpty()) {
                groups.add(group);
            }
        }
        rng.shuffle(unvisited, unvisited.length);
        IntSet dealt = new IntSet(instance.tasks.length);
        Collections.rotate(groups, rng.below(groups.size()));
        return groups.stream().map(group -> complete(group, unvisited, dealt)).toList();
    }

    /** Starts from the route that has waited longest, and adds the one that lies closest, again and again. */
    private List<Integer> growGroup(int size) {
        List<Integer> group = new ArrayList<>();
        int[] closeness = new int[routes.length];
        int visits = 0;
        while (visits < size || group.size() < 2) {
            int next = -1;
            double highest = 0;
            for (int c = 0; c < routes.length; c++) {
                if (lastTurn[c] < turn && routes[c].length > 0) {
                    double merit = group.isEmpty()
                            ? (double) (turn - lastTurn[c])
                            : (closeness[c] + 1.0) / (routes[c].length + 2);
                    merit *= 0.3 + rng.fraction();
                    next = merit > highest ? c : next;
                    highest = Math.max(highest, merit);
                }
            }
            if (next < 0) {
                break;
            }
            take(next, group);
            visits += routes[next].length;
            countNeighbours(routes[next], closeness);
        }
        return group;
    }

    private void countNeighbours(int[] route, int[] closeness) {
        for (int visit : route) {
            int[] near = instance.neighbours[visit];
            for (int i = 0; i < Math.min(NEIGHBOURS_THAT_COUNT, near.length); i++) {
                if (caregiverOf[near[i]] != Routes.NOBODY) {
                    closeness[caregiverOf[near[i]]]++;
                }
            }
        }
    }

    /** Adds some idle caregivers, and the unvisited visits that lie near, with a few from afar. */
    private Part complete(List<Integer> group, int[] unvisited, IntSet dealt) {
        IntStream.Builder visits = IntStream.builder();
        BitSet members = new BitSet();
        for (int caregiver : group) {
            members.set(caregiver);
            Arrays.stream(routes[caregiver]).forEach(visits);
        }
        if (group.isEmpty()) {
            take(instance.tasks[unvisited[0]].team()[0], group);
        }
        int[] idle = IntStream.range(0, routes.length)
                .filter(c -> lastTurn[c] < turn && routes[c].length == 0)
                .toArray();
        rng.shuffle(idle, idle.length);
        Arrays.stream(idle).limit(IDLE_PER_PART).forEach(caregiver -> take(caregiver, group));
        Arrays.stream(unvisited)
                .filter(visit -> members.isEmpty() || isNear(visit, members) || rng.below(4) == 0)
                .filter(visit -> group.stream().anyMatch(caregiver -> instance.allows(caregiver, visit)))
                .filter(dealt::add)
                .limit(MOST_UNVISITED_PER_PART)
                .forEach(visit -> {
                    visits.add(visit);
                    Arrays.stream(needs.apply(visit))
                            .filter(needed -> caregiverOf[needed] == Routes.NOBODY && dealt.add(needed))
                            .forEach(visits);
                });
        return new Part(
                group.stream().mapToInt(Integer::intValue).toArray(),
                visits.build().toArray());
    }

    private boolean isNear(int visit, BitSet members) {
        return Arrays.stream(instance.neighbours[visit])
                .map(neighbour -> caregiverOf[neighbour])
                .filter(caregiver -> caregiver != Routes.NOBODY)
                .limit(NEIGHBOURS_THAT_COUNT)
                .anyMatch(members::get);
    }

    private void take(int caregiver, List<Integer> group) {
        lastTurn[caregiver] = turn;
        group.add(caregiver);
    }
}
