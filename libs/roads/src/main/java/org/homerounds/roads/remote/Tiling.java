package org.homerounds.roads.remote;

import java.util.ArrayList;
import java.util.List;
import org.homerounds.model.day.Location;

/** How much of a matrix fits in one call. */
record Tiling(int mostCells, int longestSide) {
    record Piece(List<Location> from, List<Location> to) {}

    /** Cuts a matrix into as few pieces of one shape as will do, since quotas count calls. */
    List<Piece> cut(List<Location> from, List<Location> to) {
        int height = 1;
        for (int rows = 2; rows <= Math.min(from.size(), Math.min(longestSide, mostCells)); rows++) {
            if (calls(from.size(), to.size(), rows) < calls(from.size(), to.size(), height)) {
                height = rows;
            }
        }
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

    private int calls(int rows, int columns, int height) {
        return ((rows + height - 1) / height) * ((columns + width(height) - 1) / width(height));
    }

    private int width(int height) {
        return Math.min(longestSide, mostCells / height);
    }
}
