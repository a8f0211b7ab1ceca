package org.homerounds.model.day;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Hands the ids of stored entries to rows that have none, by one rule after another, and makes up the rest. */
final class Pairing<T> {
    /** So many under one key cannot be told apart, and comparing them all would take long. */
    private static final int MOST_RIVALS = 200;

    private static final int ID_LENGTH = 8;

    private final Function<T, String> idOf;
    private final List<Twins<T>> rows;
    private final List<Twins<T>> stored;
    private final Set<String> taken;
    private final Map<String, String> found = new HashMap<>();

    /** Entries that differ in nothing but their ids, so that any may stand for another. Those that are paired leave. */
    private static final class Twins<T> {
        final T sample;
        final List<String> ids = new ArrayList<>();

        Twins(T sample) {
            this.sample = sample;
        }
    }

    /**
     * @param listed every row; the unnamed have stand-ins for ids
     * @param content all that tells one entry from another, less its id
     */
    Pairing(
            List<T> listed,
            Set<String> unnamed,
            List<T> stored,
            Function<T, String> idOf,
            Function<T, String> content) {
        this.idOf = idOf;
        Set<String> named = new HashSet<>(listed.stream().map(idOf).toList());
        named.removeAll(unnamed);
        this.rows = twins(
                listed.stream().filter(row -> unnamed.contains(idOf.apply(row))).toList(), content);
        this.stored = twins(
                stored.stream()
                        .filter(entry -> !named.contains(idOf.apply(entry)))
                        .toList(),
                content);
        this.taken = named;
        stored.forEach(entry -> taken.add(idOf.apply(entry)));
    }

    /** Pairs a row and an entry with the same key, if no other has it. */
    void pair(Function<T, ?> key) {
        pair(entry -> List.of(key.apply(entry)), (row, entry) -> true);
    }

    /** Pairs a row and an entry that share a key and fit, if neither fits another. */
    void pair(Function<T, List<?>> keys, BiPredicate<T, T> fit) {
        Map<Object, List<Twins<T>>> index = new HashMap<>();
        for (Twins<T> entry : open(stored)) {
            keys.apply(entry.sample)
                    .forEach(key -> index.computeIfAbsent(key, unseen -> new ArrayList<>())
                            .add(entry));
        }
        Map<Twins<T>, Twins<T>> sole = new LinkedHashMap<>();
        Map<Twins<T>, Integer> claims = new HashMap<>();
        for (Twins<T> row : open(rows)) {
            List<Twins<T>> fitting = keys.apply(row.sample).stream()
                    .map(key -> index.getOrDefault(key, List.of()))
                    .filter(rivals -> rivals.size() <= MOST_RIVALS)
                    .flatMap(Collection::stream)
                    .distinct()
                    .filter(entry -> fit.test(row.sample, entry.sample))
                    .toList();
            fitting.forEach(entry -> claims.merge(entry, 1, Integer::sum));
            if (fitting.size() == 1) {
                sole.put(row, fitting.get(0));
            }
        }
        sole.forEach((row, entry) -> {
            while (claims.getOrDefault(entry, 0) == 1 && !row.ids.isEmpty() && !entry.ids.isEmpty()) {
                found.put(row.ids.remove(0), entry.ids.remove(0));
            }
        });
    }

    /** Each stand-in's id. A row that is not paired gets one from its {@code essence}, and never one that is stored. */
    Map<String, String> ids(String prefix, Function<T, String> essence) {
        for (Twins<T> row : open(rows)) {
            String stem = prefix + digest(essence.apply(row.sample));
            int copy = 1;
            for (String standIn : row.ids) {
                String id = stem;
                while (!taken.add(id)) {
                    id = stem + "-" + ++copy;
                }
                found.put(standIn, id);
            }
        }
        return found;
    }

    private static String digest(String text) {
        long bits =
                UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).getLeastSignificantBits();
        String digits = Long.toUnsignedString(bits, Character.MAX_RADIX);
        return digits.substring(digits.length() - ID_LENGTH);
    }

    /** In the order of their content, so that the order of the rows changes nothing. */
    private List<Twins<T>> twins(List<T> entries, Function<T, String> content) {
        Map<String, Twins<T>> groups = new TreeMap<>();
        for (T entry : entries) {
            groups.computeIfAbsent(content.apply(entry), unseen -> new Twins<>(entry))
                    .ids
                    .add(idOf.apply(entry));
        }
        return List.copyOf(groups.values());
    }

    private List<Twins<T>> open(List<Twins<T>> groups) {
        return groups.stream().filter(group -> !group.ids.isEmpty()).toList();
    }
}
