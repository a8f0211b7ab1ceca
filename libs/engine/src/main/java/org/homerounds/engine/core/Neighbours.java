package org.homerounds.engine.core;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds each visit's nearest others. */
final class Neighbours {
    private static final int COUNT = 100;

    private Neighbours() {}

    /** Nearest first, by the way there and back. Visits that nobody may make are nobody's neighbours. */
    static int[][] of(Task[] tasks, Legs legs) {
        int[] possible = IntStream.range(0, tasks.length)
                .filter(v -> tasks[v].team().length > 0)
                .toArray();
        int[][] lists = new int[tasks.length][0];
        long[] nearest = new long[4 * COUNT];
        for (int v : possible) {
            int[] from = legs.from()[v];
            int[] to = legs.to()[v];
            int size = 0;
            long cutoff = Long.MAX_VALUE;
            for (int w : possible) {
                long key = (long) (from[w] + to[w]) << 32 | w;
                if (key < cutoff && w != v) {
                    nearest[size++] = key;
                    if (size == nearest.length) {
                        Arrays.sort(nearest);
                        size = COUNT;
                        cutoff = nearest[COUNT - 1];
                    }
                }
            }
            Arrays.sort(nearest, 0, size);
            lists[v] = new int[Math.min(size, COUNT)];
            Arrays.setAll(lists[v], i -> (int) nearest[i]);
        }
        return lists;
    }
}
