package org.homerounds.engine.rich;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.homerounds.engine.Tie;
import org.homerounds.engine.core.Times;

/** A problem's ties, by visit. */
final class Ties {
    private final int stops;
    private final Map<Integer, List<Link>> links = new HashMap<>();
    private final Map<Integer, List<Integer>> needs = new HashMap<>();
    private final Map<Integer, List<Integer>> dependants = new HashMap<>();

    Ties(List<Tie> ties, int stops) {
        this.stops = stops;
        for (Tie tie : ties) {
            int back = tie.most() == Tie.ANY_GAP ? -4 * Times.LIMIT : -tie.most();
            add(links, tie.first(), new Link(tie.second(), tie.least(), back));
            add(links, tie.second(), new Link(tie.first(), back, tie.least()));
            if (tie.need() != Tie.Need.NEITHER) {
                add(needs, tie.second(), tie.first());
                add(dependants, tie.first(), tie.second());
            }
            if (tie.need() == Tie.Need.BOTH) {
                add(needs, tie.first(), tie.second());
                add(dependants, tie.second(), tie.first());
            }
        }
    }

    Link[][] links() {
        return IntStream.range(0, stops)
                .mapToObj(stop -> links.getOrDefault(stop, List.of()).toArray(Link[]::new))
                .toArray(Link[][]::new);
    }

    int[][] needs() {
        return byStop(visit -> {
            List<Integer> all = new ArrayList<>(List.of(visit));
            Set<Integer> seen = new HashSet<>(all);
            for (int i = 0; i < all.size(); i++) {
                all.addAll(needs.getOrDefault(all.get(i), List.of()).stream()
                        .filter(seen::add)
                        .toList());
            }
            return all.subList(1, all.size());
        });
    }

    int[][] dependants() {
        return byStop(visit -> dependants.getOrDefault(visit, List.of()));
    }

    private int[][] byStop(IntFunction<List<Integer>> visits) {
        return IntStream.range(0, stops)
                .mapToObj(stop ->
                        visits.apply(stop).stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    private static <T> void add(Map<Integer, List<T>> lists, int visit, T item) {
        lists.computeIfAbsent(visit, unseen -> new ArrayList<>()).add(item);
    }
}
