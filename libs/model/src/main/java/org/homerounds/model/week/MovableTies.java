package org.homerounds.model.week;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the movable visits that are tied to each other, and so fall on the same dates. */
final class MovableTies {
    private MovableTies() {}

    /** The entries with this id that share a date with the given one. */
    static IntStream partners(Week week, MovableVisit entry, String id) {
        List<MovableVisit> all = week.movableVisits();
        return IntStream.range(0, all.size())
                .filter(other -> all.get(other).id().equals(id))
                .filter(other -> week.dates().stream()
                        .anyMatch(
                                date -> entry.mayFallOn(date) && all.get(other).mayFallOn(date)));
    }

    /** Every entry in one group, most of them alone. */
    static List<List<MovableVisit>> groups(Week week) {
        List<MovableVisit> all = week.movableVisits();
        int[] group = IntStream.range(0, all.size()).toArray();
        for (int m = 0; m < group.length; m++) {
            MovableVisit entry = all.get(m);
            for (int other : NamedVisit.by(entry.visit()).stream()
                    .flatMapToInt(named -> partners(week, entry, named.id()))
                    .toArray()) {
                int from = group[other];
                int into = group[m];
                Arrays.setAll(group, any -> group[any] == from ? into : group[any]);
            }
        }
        Map<Integer, List<MovableVisit>> groups = new LinkedHashMap<>();
        for (int m = 0; m < group.length; m++) {
            groups.computeIfAbsent(group[m], unseen -> new ArrayList<>()).add(all.get(m));
        }
        return List.copyOf(groups.values());
    }
}
