package org.homerounds.formats.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Places;
import org.homerounds.model.day.Visit;
import org.homerounds.model.travel.Travel;

/**
 * One square of figures in an export.
 *
 * @param name such as "car seconds"
 * @param places the centre's label, the visits' ids, then the labels of caregivers' own starts and ends
 */
record MatrixTable(String name, List<String> places, int[] cells) {
    private static final String CENTRE = "(centre)";

    /** Each mode's times, and its distances where they are known. */
    static List<MatrixTable> of(Day day, Travel travel) {
        List<String> places = Stream.of(
                        Stream.of(CENTRE), day.visits().stream().map(Visit::id), new Places(day).endLabels().stream())
                .flatMap(labels -> labels)
                .toList();
        List<MatrixTable> tables = new ArrayList<>();
        new TreeMap<>(travel.matrices()).forEach((mode, matrix) -> {
            tables.add(new MatrixTable(mode + " seconds", places, matrix.seconds()));
            int[] metres = matrix.metres();
            if (metres != null) {
                tables.add(new MatrixTable(mode + " metres", places, metres));
            }
        });
        return tables;
    }

    /** What a reader must know to trust the figures: where they come from, and who is missing. */
    static List<List<String>> notes(Day day, Travel travel) {
        List<List<String>> notes = new ArrayList<>();
        notes.add(List.of("centre", day.centre().id()));
        notes.add(List.of("date", day.date().toString()));
        notes.add(List.of("source", travel.source()));
        notes.add(List.of("layout", "From the row's place to the column's. An empty cell has no route."));
        new TreeMap<>(travel.setAside())
                .forEach((visit, reason) ->
                        notes.add(List.of("set aside", day.visits().get(visit).id(), reason.toString())));
        return notes;
    }

    int cell(int from, int to) {
        return cells[from * places.size() + to];
    }
}
