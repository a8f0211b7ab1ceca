package org.homerounds.engine.core;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds each visit's nearest others. */
final class Neighbours {
    private static final int COUNT = 100;

    private Neighbours() {}

    /** Nearest first, by the way there and back and by their windows (after Vidal and others, 2013). Visits that nobody may make are nobody's neighbours. */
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
                long misfit = Math.min(misfit(tasks[v], tasks[w], from[w]), misfit(tasks[w], tasks[v], to[w]));
                long key = Math.min(Times.NEVER, from[w] + to[w] + 2 * misfit) << 32 | w;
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

    /** How badly the second suits being made straight after the first: by lateness, and less so by waiting. */
    private static long misfit(Task first, Task second, int leg) {
        long way = (long) first.duration() + leg;
        return Math.max(0, first.open() + way - second.close()) + Math.max(0, second.open() - way - first.close()) / 5;
    }
}
