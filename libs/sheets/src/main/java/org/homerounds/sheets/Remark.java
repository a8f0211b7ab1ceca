package org.homerounds.sheets;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fault or a notice, and the place that it is about.
 *
 * @param code stable, so that a page can put it in its own words
 * @param sheet empty for the day as a whole
 * @param column a column's key, or the heading of one that has none
 */
public record Remark(
        String code,
        String sheet,
        @Nullable Integer row,
        @Nullable String column,
        String message) {
    @Override
    public String toString() {
        String place = Stream.of(sheet, row == null ? "" : "row " + row, column == null ? "" : "column " + column)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return place.isEmpty() ? message : place + ": " + message;
    }
}
