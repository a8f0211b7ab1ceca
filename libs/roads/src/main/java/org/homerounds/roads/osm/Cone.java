package org.homerounds.roads.osm;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The part of a {@link Hierarchy} that lies above some lanes, copied into flat arrays. Its states are numbered from the
 * lowest rank up and each keeps its edges to higher ones, so a single pass in order settles them all, with no heap.
 */
final class Cone {
    private final int[] states;
    private final IntIntHashMap indexOfState = new IntIntHashMap();
    private final int[] firstEdge;
    private final int[] higher;
    private final long[] costs;

    Cone(Hierarchy hierarchy, List<Kerb.Lane> lanes) {
        states = statesAbove(hierarchy, lanes);
        for (int index = 0; index < states.length; index++) {
            indexOfState.put(states[index], index);
        }
        firstEdge = new int[states.length + 1];
        IntArrayList ends = new IntArrayList();
        LongArrayList edgeCosts = new LongArrayList();
        for (int index = 0; index < states.length; index++) {
            hierarchy.forEachStep(states[index], (end, cost) -> {
                ends.add(indexOf(end));
                edgeCosts.add(cost);
            });
            firstEdge[index + 1] = ends.size();
        }
        higher = ends.toArray();
        costs = edgeCosts.toArray();
    }

    private static int[] statesAbove(Hierarchy hierarchy, List<Kerb.Lane> lanes) {
        IntArrayList open = new IntArrayList();
        lanes.forEach(lane -> open.add(hierarchy.stateOf(lane.key())));
        IntHashSet found = new IntHashSet();
        while (!open.isEmpty()) {
            int state = open.remove(open.size() - 1);
            if (found.add(state)) {
                hierarchy.forEachStep(state, (end, cost) -> open.add(end));
            }
        }
        return Arrays.stream(found.toArray())
                .mapToLong(state -> ((long) hierarchy.rank(state) << Integer.SIZE) | state)
                .sorted()
                .mapToInt(rankAndState -> (int) rankAndState)
                .toArray();
    }

    int size() {
        return states.length;
    }

    /** Negative for a state outside the cone. */
    int indexOf(int state) {
        return indexOfState.getOrDefault(state, -1);
    }

    /** For each state here, its index in the other cone. */
    int[] indicesIn(Cone other) {
        return Arrays.stream(states).map(other::indexOf).toArray();
    }

    /** Carries the costs in {@code best} up the outbound edges. */
    void climb(long[] best) {
        for (int state = 0; state < states.length; state++) {
            long here = best[state];
            if (here < Cost.UNREACHED) {
                for (int edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
                    best[higher[edge]] = Math.min(best[higher[edge]], here + costs[edge]);
                }
            }
        }
    }

    /** Carries the costs in {@code best} down the inbound edges. */
    void descend(long[] best) {
        for (int state = states.length - 1; state >= 0; state--) {
            long here = best[state];
            for (int edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
                here = Math.min(here, best[higher[edge]] + costs[edge]);
            }
            best[state] = here;
        }
    }
}
