package org.homerounds.roads.osm;

import com.carrotsearch.hppc.IntIntHashMap;
import com.graphhopper.storage.RoutingCHGraph;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * All trips from some kerbs to some others, by the RPHAST method of Delling, Goldberg and Werneck. In a contraction
 * hierarchy every fastest route climbs and then descends, so one row takes one pass up the sources' {@link Cone} and one
 * pass down the destinations'.
 */
final class ManyToMany {
    private static final int ROWS_PER_TASK = 16;

    /** Receives each trip that can be made. Different rows arrive on different threads. */
    interface Trips {
        void found(int from, int to, long cost);
    }

    private final List<Kerb> from;
    private final int[] junctionOfColumn;
    private final Cone up;
    private final Cone down;
    private final int[] downIndexOfUp;
    private final IntIntHashMap upIndexOfLane = new IntIntHashMap();

    // An entry for each lane by which a destination is reached.
    private final List<Kerb.Lane> lastLanes;
    private final int[] lastColumn;
    private final int[] lastState;
    private final long[] lastStretch;
    private final Map<Integer, List<Integer>> entriesOnLane;

    ManyToMany(RoutingCHGraph graph, IntToDoubleFunction metres, List<Kerb> from, List<Kerb> to) {
        this.from = from;
        junctionOfColumn = to.stream().mapToInt(Kerb::junction).toArray();
        Hierarchy outbound = Hierarchy.of(graph, false, metres);
        Hierarchy inbound = Hierarchy.of(graph, true, metres);
        List<Kerb.Lane> firstLanes =
                from.stream().flatMap(kerb -> kerb.leaving().stream()).toList();
        lastLanes = to.stream().flatMap(kerb -> kerb.arriving().stream()).toList();
        up = new Cone(outbound, firstLanes);
        down = new Cone(inbound, lastLanes);
        downIndexOfUp = up.indicesIn(down);
        firstLanes.forEach(lane -> upIndexOfLane.put(lane.key(), up.indexOf(outbound.stateOf(lane.key()))));
        lastColumn = IntStream.range(0, to.size())
                .flatMap(column -> to.get(column).arriving().stream().mapToInt(lane -> column))
                .toArray();
        lastState = lastLanes.stream()
                .mapToInt(lane -> down.indexOf(inbound.stateOf(lane.key())))
                .toArray();
        lastStretch = lastLanes.stream().mapToLong(Kerb.Lane::fromStart).toArray();
        entriesOnLane = IntStream.range(0, lastLanes.size())
                .boxed()
                .collect(Collectors.groupingBy(entry -> lastLanes.get(entry).key()));
    }

    void run(Trips trips) {
        int tasks = (from.size() + ROWS_PER_TASK - 1) / ROWS_PER_TASK;
        IntStream.range(0, tasks).parallel().forEach(task -> {
            long[] climbed = new long[up.size()];
            long[] descended = new long[down.size()];
            long[] costs = new long[junctionOfColumn.length];
            for (int row = task * ROWS_PER_TASK; row < Math.min(from.size(), (task + 1) * ROWS_PER_TASK); row++) {
                climb(from.get(row), climbed);
                descend(climbed, descended);
                stayOnOneLane(from.get(row), costs);
                report(row, descended, costs, trips);
            }
        });
    }

    private void climb(Kerb start, long[] climbed) {
        Arrays.fill(climbed, Cost.UNREACHED);
        for (Kerb.Lane lane : start.leaving()) {
            int state = upIndexOfLane.get(lane.key());
            climbed[state] = Math.min(climbed[state], lane.toEnd());
        }
        up.climb(climbed);
    }

    private void descend(long[] climbed, long[] descended) {
        Arrays.fill(descended, Cost.UNREACHED);
        for (int state = 0; state < climbed.length; state++) {
            if (climbed[state] < Cost.UNREACHED && downIndexOfUp[state] >= 0) {
                descended[downIndexOfUp[state]] = climbed[state];
            }
        }
        down.descend(descended);
    }

    private void stayOnOneLane(Kerb start, long[] costs) {
        for (int column = 0; column < costs.length; column++) {
            boolean there = start.junction() != Kerb.BETWEEN_JUNCTIONS && start.junction() == junctionOfColumn[column];
            costs[column] = there ? 0 : Cost.UNREACHED;
        }
        for (Kerb.Lane lane : start.leaving()) {
            for (int entry : entriesOnLane.getOrDefault(lane.key(), List.of())) {
                costs[lastColumn[entry]] = Math.min(costs[lastColumn[entry]], lane.to(lastLanes.get(entry)));
            }
        }
    }

    private void report(int row, long[] descended, long[] costs, Trips trips) {
        for (int entry = 0; entry < lastColumn.length; entry++) {
            costs[lastColumn[entry]] =
                    Math.min(costs[lastColumn[entry]], descended[lastState[entry]] + lastStretch[entry]);
        }
        for (int column = 0; column < costs.length; column++) {
            if (costs[column] < Cost.UNREACHED) {
                trips.found(row, column, costs[column]);
            }
        }
    }
}
