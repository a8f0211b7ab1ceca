package org.homerounds.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Route;
import org.homerounds.engine.core.Routes;

/** Picks parts of a large day that share nothing, each of routes that run close to one another. */
final class Splitter {
    private static final int PART_VISITS = 200;
    private static final int LEAST_PART_VISITS = 80;
    private static final int NEIGHBOURS_THAT_COUNT = 10;
    private static final int IDLE_PER_PART = 3;
    private static final int MOST_UNVISITED_PER_PART = 60;

    private final Routes routes;
    private final Instance instance;
    private final Rng rng;
    private final long[] lastTurn;
    private long turn;

    Splitter(Routes routes, Rng rng) {
        this.routes = routes;
        this.rng = rng;
        instance = routes.instance;
        lastTurn = new long[routes.count()];
    }

    /** At least one part, each with a visit that one of its caregivers may make. */
    List<Part> split(int most) {
        turn++;
        int count = Math.max(1, Math.min(most, routes.visited() / LEAST_PART_VISITS));
        int size = Math.min(PART_VISITS, routes.visited() / count);
        List<List<Integer>> groups = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<Integer> group = growGroup(size);
            if (!group.isEmpty() || groups.isEmpty()) {
                groups.add(group);
            }
        }
        int[] unvisited = routes.unvisited().toArray();
        rng.shuffle(unvisited, unvisited.length);
        IntSet dealt = new IntSet(instance.tasks.length);
        Collections.rotate(groups, rng.below(groups.size()));
        return groups.stream().map(group -> complete(group, unvisited, dealt)).toList();
    }

    /** Starts from the route that has waited longest, and adds the one that lies closest, again and again. */
    private List<Integer> growGroup(int size) {
        List<Integer> group = new ArrayList<>();
        int[] closeness = new int[routes.count()];
        int visits = 0;
        while (visits < size || group.size() < 2) {
            int next = -1;
            double highest = 0;
            for (int c = 0; c < routes.count(); c++) {
                if (lastTurn[c] < turn && routes.route(c).size() > 0) {
                    double merit = group.isEmpty()
                            ? (double) (turn - lastTurn[c])
                            : (closeness[c] + 1.0) / (routes.route(c).size() + 2);
                    merit *= 0.3 + rng.fraction();
                    next = merit > highest ? c : next;
                    highest = Math.max(highest, merit);
                }
            }
            if (next < 0) {
                break;
            }
            take(next, group);
            visits += routes.route(next).size();
            countNeighbours(routes.route(next), closeness);
        }
        return group;
    }

    private void countNeighbours(Route route, int[] closeness) {
        for (int position = 1; position <= route.size(); position++) {
            int[] near = instance.neighbours[route.node(position)];
            for (int i = 0; i < Math.min(NEIGHBOURS_THAT_COUNT, near.length); i++) {
                if (routes.caregiverOf(near[i]) != Routes.NOBODY) {
                    closeness[routes.caregiverOf(near[i])]++;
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
            Arrays.stream(routes.route(caregiver).visits()).forEach(visits);
        }
        if (group.isEmpty()) {
            take(instance.tasks[unvisited[0]].team()[0], group);
        }
        int[] idle = IntStream.range(0, routes.count())
                .filter(c -> lastTurn[c] < turn && routes.route(c).size() == 0)
                .toArray();
        rng.shuffle(idle, idle.length);
        Arrays.stream(idle).limit(IDLE_PER_PART).forEach(caregiver -> take(caregiver, group));
        Arrays.stream(unvisited)
                .filter(visit -> members.isEmpty() || isNear(visit, members) || rng.below(4) == 0)
                .filter(visit -> group.stream().anyMatch(caregiver -> instance.allows(caregiver, visit)))
                .filter(dealt::add)
                .limit(MOST_UNVISITED_PER_PART)
                .forEach(visits);
        return new Part(
                group.stream().mapToInt(Integer::intValue).toArray(),
                visits.build().toArray());
    }

    private boolean isNear(int visit, BitSet members) {
        return Arrays.stream(instance.neighbours[visit])
                .map(routes::caregiverOf)
                .filter(caregiver -> caregiver != Routes.NOBODY)
                .limit(NEIGHBOURS_THAT_COUNT)
                .anyMatch(members::get);
    }

    private void take(int caregiver, List<Integer> group) {
        lastTurn[caregiver] = turn;
        group.add(caregiver);
    }
}
