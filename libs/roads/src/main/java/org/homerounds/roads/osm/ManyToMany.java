package org.homerounds.roads.osm;

import com.graphhopper.storage.RoutingCHGraph;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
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
    private final Kerb[] to;
    private final Cone up;
    private final Cone down;
    private final int[] downIndexOfUp;
    // Two entries for each destination: by way of the junction behind it, and of the one ahead.
    private final int[] lastNode;
    private final long[] lastStretch;

    ManyToMany(RoutingCHGraph graph, IntToDoubleFunction metres, List<Kerb> from, List<Kerb> to) {
        this.from = from;
        this.to = to.toArray(Kerb[]::new);
        up = new Cone(graph, from, false, metres);
        down = new Cone(graph, to, true, metres);
        downIndexOfUp = up.indicesIn(down);
        lastNode = new int[2 * to.size()];
        lastStretch = new long[2 * to.size()];
        for (int column = 0; column < to.size(); column++) {
            Kerb kerb = to.get(column);
            lastNode[2 * column] = down.indexOf(kerb.back());
            lastStretch[2 * column] = kerb.fromBack();
            lastNode[2 * column + 1] = down.indexOf(kerb.ahead());
            lastStretch[2 * column + 1] = kerb.fromAhead();
        }
    }

    void run(Trips trips) {
        int tasks = (from.size() + ROWS_PER_TASK - 1) / ROWS_PER_TASK;
        IntStream.range(0, tasks).parallel().forEach(task -> {
            long[] climbed = new long[up.size()];
            long[] descended = new long[down.size()];
            for (int row = task * ROWS_PER_TASK; row < Math.min(from.size(), (task + 1) * ROWS_PER_TASK); row++) {
                climb(from.get(row), climbed);
                descend(climbed, descended);
                report(row, descended, trips);
            }
        });
    }

    private void climb(Kerb start, long[] climbed) {
        Arrays.fill(climbed, Cost.UNREACHED);
        climbed[up.indexOf(start.back())] = start.toBack();
        int ahead = up.indexOf(start.ahead());
        climbed[ahead] = Math.min(climbed[ahead], start.toAhead());
        up.climb(climbed);
    }

    private void descend(long[] climbed, long[] descended) {
        Arrays.fill(descended, Cost.UNREACHED);
        for (int node = 0; node < climbed.length; node++) {
            if (climbed[node] < Cost.UNREACHED && downIndexOfUp[node] >= 0) {
                descended[downIndexOfUp[node]] = climbed[node];
            }
        }
        down.descend(descended);
    }

    private void report(int row, long[] descended, Trips trips) {
        Kerb start = from.get(row);
        for (int column = 0; column < to.length; column++) {
            long byBack = descended[lastNode[2 * column]] + lastStretch[2 * column];
            long byAhead = descended[lastNode[2 * column + 1]] + lastStretch[2 * column + 1];
            long cost = Math.min(Math.min(byBack, byAhead), start.directlyTo(to[column]));
            if (cost < Cost.UNREACHED) {
                trips.found(row, column, cost);
            }
        }
    }
}
