package org.homerounds.intake.days;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;

/** Movable visits that come to a day's list, and the ids of those that leave it. */
public record ListChange(List<Visit> added, Set<String> removed) {
    public boolean isEmpty() {
        return added.isEmpty() && removed.isEmpty();
    }

    /** The added ones may still name caregivers who are not in it. */
    public Day applyTo(Day day) {
        Set<String> gone = new HashSet<>(removed);
        added.forEach(visit -> gone.add(visit.id()));
        Day rest = day.withoutVisits(IntStream.range(0, day.visits().size())
                .filter(index -> gone.contains(day.visits().get(index).id()))
                .boxed()
                .collect(Collectors.toSet()));
        return rest.withVisits(
                Stream.concat(rest.visits().stream(), added.stream()).toList());
    }
}
