package org.homerounds.roads.remote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.model.day.Location;

/** How much of a matrix fits in one call. */
record Tiling(int mostCells, int longestSide) {
    private static final double CALLS_TOLERATED = 1.02;

    record Piece(List<Location> from, List<Location> to) {}

    /** Cuts a matrix into pieces of one shape. */
    List<Piece> cut(List<Location> from, List<Location> to) {
        int height = height(from.size(), to.size());
        int width = width(height);
        List<Piece> pieces = new ArrayList<>();
        for (int row = 0; row < from.size(); row += height) {
            for (int column = 0; column < to.size(); column += width) {
                pieces.add(new Piece(
                        from.subList(row, Math.min(from.size(), row + height)),
                        to.subList(column, Math.min(to.size(), column + width))));
            }
        }
        return pieces;
    }

    /**
     * Quotas count calls, so the shape must take about the fewest. Of those that do, the squarest has the fewest points
     * to send and to store: a single long row has one for every cell.
     */
    private int height(int rows, int columns) {
        int tallest = Math.min(rows, Math.min(longestSide, mostCells));
        int fewest = IntStream.rangeClosed(1, tallest)
                .map(height -> calls(rows, columns, height))
                .min()
                .orElse(0);
        return IntStream.rangeClosed(1, tallest)
                .boxed()
                .filter(height -> calls(rows, columns, height) <= fewest * CALLS_TOLERATED)
                .min(Comparator.comparingInt(height -> height + Math.min(columns, width(height))))
                .orElse(1);
    }

    private int calls(int rows, int columns, int height) {
        return ((rows + height - 1) / height) * ((columns + width(height) - 1) / width(height));
    }

    private int width(int height) {
        return Math.min(longestSide, mostCells / height);
    }
}
