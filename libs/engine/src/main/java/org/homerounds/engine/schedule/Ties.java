package org.homerounds.engine.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.homerounds.engine.Tie;
import org.homerounds.engine.core.Task;

/** A problem's ties, by visit. */
final class Ties {
    private final int stops;
    private final Map<Integer, List<Link>> links = new HashMap<>();
    private final Map<Integer, List<Integer>> needs = new HashMap<>();
    private final Map<Integer, List<Integer>> dependants = new HashMap<>();

    private int turns;

    Ties(List<Tie> ties, Task[] tasks) {
        stops = tasks.length;
        for (Tie tie : ties) {
            if (!tie.apart() || hasGap(tie)) {
                link(
                        tie,
                        tie.least() == -Tie.ANY_GAP ? Link.FREE : tie.least(),
                        tie.most() == Tie.ANY_GAP ? Link.FREE : -tie.most(),
                        Link.FIXED);
            }
            if (tie.apart()) {
                link(tie, tasks[tie.first()].duration(), tasks[tie.second()].duration(), turns++);
            }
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

    private static boolean hasGap(Tie tie) {
        return tie.least() > -Tie.ANY_GAP || tie.most() < Tie.ANY_GAP;
    }

    private void link(Tie tie, int after, int before, int turn) {
        add(links, tie.first(), new Link(tie.second(), after, before, turn, tie.madeBy()));
        add(links, tie.second(), new Link(tie.first(), before, after, turn, tie.madeBy()));
    }

    /** How many pairs take turns. */
    int turns() {
        return turns;
    }

    Link[][] links() {
        return IntStream.range(0, stops)
                .mapToObj(stop -> links.getOrDefault(stop, List.of()).toArray(Link[]::new))
                .toArray(Link[][]::new);
    }

    int[][] needs() {
        return byStop(visit -> {
            if (!needs.containsKey(visit)) {
                return List.of();
            }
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
        int[][] byStop = new int[stops][];
        for (int stop = 0; stop < stops; stop++) {
            List<Integer> own = visits.apply(stop);
            byStop[stop] = new int[own.size()];
            Arrays.setAll(byStop[stop], own::get);
        }
        return byStop;
    }

    private static <T> void add(Map<Integer, List<T>> lists, int visit, T item) {
        lists.computeIfAbsent(visit, unseen -> new ArrayList<>()).add(item);
    }
}
