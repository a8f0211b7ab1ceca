package org.homerounds.model.day;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Ids for caregivers who came with none. A round goes by the id, so it must never pass to another person. */
public final class CaregiverIds {
    private CaregiverIds() {}

    /** @param work tells namesakes apart, and the nameless */
    private record Person(String id, String name, String work) {
        static Person of(Caregiver caregiver) {
            Shift shift = caregiver.shift();
            return new Person(
                    caregiver.id(),
                    Spelling.of(caregiver.name()).sorted(),
                    shift.start().toLocalTime() + "-" + shift.end().toLocalTime()
                            + Spelling.of(String.join(" ", caregiver.skills())).sorted());
        }

        String whole() {
            return name + "|" + work;
        }
    }

    /**
     * A row takes the id of the one stored caregiver of its name, or else of the one registered. Any other gets one
     * that follows from its name.
     *
     * @param unnamed the ids in the day that are only stand-ins
     * @param registered names by id
     * @return each stand-in's id
     */
    public static Map<String, String> of(
            Day day, Set<String> unnamed, List<Caregiver> stored, Map<String, String> registered) {
        List<Person> rows = day.caregivers().stream().map(Person::of).toList();
        List<Person> earlier = stored.stream().map(Person::of).toList();
        Set<String> ids = earlier.stream().map(Person::id).collect(Collectors.toSet());
        Set<String> names = earlier.stream().map(Person::name).collect(Collectors.toSet());
        Stream<Person> others = registered.entrySet().stream()
                .map(entry ->
                        new Person(entry.getKey(), Spelling.of(entry.getValue()).sorted(), entry.getKey()))
                .filter(person -> !ids.contains(person.id()) && !names.contains(person.name()));
        Pairing<Person> pairing = new Pairing<>(
                rows, unnamed, Stream.concat(earlier.stream(), others).toList(), Person::id, Person::whole);
        pairing.pair(Person::whole);
        pairing.pair(person -> List.of(person.name()), (row, old) -> !row.name().isEmpty());
        Map<String, Long> bearers = rows.stream().collect(Collectors.groupingBy(Person::name, Collectors.counting()));
        return pairing.ids(
                "c-",
                row -> row.name().isEmpty() || bearers.getOrDefault(row.name(), 0L) > 1 ? row.whole() : row.name());
    }
}
