package org.homerounds.engine.week;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The cheapest way to give each row a column of its own: the Hungarian method, by shortest augmenting paths. */
final class Matching {
    private final long[][] costs;
    private final int columns;
    private final long[] rowPrice;
    private final long[] columnPrice;
    /** By column, with one more from which each path starts. */
    private final int[] rowOf;

    private Matching(long[][] costs) {
        this.costs = costs;
        columns = costs.length == 0 ? 0 : costs[0].length;
        rowPrice = new long[costs.length];
        columnPrice = new long[columns + 1];
        rowOf = Fabric.nones(columns + 1);
    }

    /** Each row's column. There must be no fewer columns than rows. */
    static int[] cheapest(long[][] costs) {
        Matching matching = new Matching(costs);
        IntStream.range(0, costs.length).forEach(matching::add);
        int[] columnOf = new int[costs.length];
        for (int column = 0; column < matching.columns; column++) {
            if (matching.rowOf[column] != Fabric.NONE) {
                columnOf[matching.rowOf[column]] = column;
            }
        }
        return columnOf;
    }

    private void add(int row) {
        long[] distance = new long[columns];
        Arrays.fill(distance, Long.MAX_VALUE);
        int[] cameFrom = new int[columns];
        boolean[] reached = new boolean[columns + 1];
        int at = columns;
        rowOf[at] = row;
        while (rowOf[at] != Fabric.NONE) {
            reached[at] = true;
            int nearest = Fabric.NONE;
            for (int column = 0; column < columns; column++) {
                long reduced = costs[rowOf[at]][column] - rowPrice[rowOf[at]] - columnPrice[column];
                if (!reached[column] && reduced < distance[column]) {
                    distance[column] = reduced;
                    cameFrom[column] = at;
                }
                if (!reached[column] && (nearest == Fabric.NONE || distance[column] < distance[nearest])) {
                    nearest = column;
                }
            }
            reprice(reached, distance, distance[nearest]);
            at = nearest;
        }
        for (; at != columns; at = cameFrom[at]) {
            rowOf[at] = rowOf[cameFrom[at]];
        }
    }

    private void reprice(boolean[] reached, long[] distance, long step) {
        for (int column = 0; column <= columns; column++) {
            if (reached[column]) {
                rowPrice[rowOf[column]] += step;
                columnPrice[column] -= step;
            } else {
                distance[column] -= step;
            }
        }
    }
}
