package org.homerounds.engine.core;

/**
 * Travel times between nodes, held twice: trying a visit in every position reads the legs from it and the legs to it,
 * and so finds each kind in one row.
 */
public record Legs(int[][] from, int[][] to) {
    private static final int BLOCK = 64;

    public static Legs of(int[][] from) {
        int size = from.length;
        int[][] to = new int[size][size];
        for (int first = 0; first < size; first += BLOCK) {
            int last = Math.min(size, first + BLOCK);
            for (int b = 0; b < size; b++) {
                int[] row = to[b];
                for (int a = first; a < last; a++) {
                    row[a] = from[a][b];
                }
            }
        }
        return new Legs(from, to);
    }

    Legs among(int[] nodes) {
        int[][] part = new int[nodes.length][nodes.length];
        for (int a = 0; a < nodes.length; a++) {
            int[] whole = from[nodes[a]];
            int[] row = part[a];
            for (int b = 0; b < nodes.length; b++) {
                row[b] = whole[nodes[b]];
            }
        }
        return of(part);
    }
}
