package org.homerounds.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.engine.schedule.TimedRoute;

/** Small changes to the order of one route or two. Each is given as the routes that it changes, with no times yet. */
final class Rearrangements {
    /** How many positions apart the ends of a change within a route may be. */
    private static final int REACH = 12;

    private Rearrangements() {}

    /** The whole route backwards, a stretch of it backwards, and a visit moved earlier or later. */
    static Stream<List<TimedRoute>> within(TimedRoute route) {
        int size = route.visits().length;
        Stream<List<Integer>> stretches = IntStream.range(0, size)
                .boxed()
                .flatMap(from -> IntStream.rangeClosed(from + 2, Math.min(size, from + REACH))
                        .boxed()
                        .flatMap(to -> Stream.of(
                                        changed(route, from, to, Collections::reverse),
                                        changed(route, from, to, stretch -> Collections.rotate(stretch, 1)),
                                        changed(route, from, to, stretch -> Collections.rotate(stretch, -1)))
                                .limit(to - from == 2 ? 1 : 3)));
        return Stream.concat(
                        Stream.of(changed(route, 0, size, Collections::reverse)).filter(whole -> size > REACH),
                        stretches)
                .map(order -> List.of(untimed(route, order)));
    }

    /** Up to one visit of each route trades places with up to one of the other, or their tails do. */
    static Stream<List<TimedRoute>> between(TimedRoute one, TimedRoute other) {
        return stretches(one)
                .flatMap(mine -> stretches(other)
                        .filter(theirs -> mine.length() + theirs.length() > 0)
                        .filter(theirs ->
                                Math.max(mine.length(), theirs.length()) <= 1 || (mine.isTail() && theirs.isTail()))
                        .map(theirs -> List.of(mine.replacedBy(theirs), theirs.replacedBy(mine))));
    }

    private record Stretch(TimedRoute route, int from, int to) {
        int length() {
            return to - from;
        }

        boolean isTail() {
            return to == route.visits().length;
        }

        TimedRoute replacedBy(Stretch other) {
            return untimed(route, changed(route, from, to, stretch -> {
                stretch.clear();
                Arrays.stream(other.route.visits(), other.from, other.to).forEach(stretch::add);
            }));
        }
    }

    private static Stream<Stretch> stretches(TimedRoute route) {
        int size = route.visits().length;
        return IntStream.rangeClosed(0, size)
                .boxed()
                .flatMap(from -> IntStream.of(from, Math.min(size, from + 1), size)
                        .distinct()
                        .mapToObj(to -> new Stretch(route, from, to)));
    }

    private static List<Integer> changed(TimedRoute route, int from, int to, Consumer<List<Integer>> change) {
        List<Integer> order = new ArrayList<>(route.visits().length + 1);
        for (int visit : route.visits()) {
            order.add(visit);
        }
        change.accept(order.subList(from, to));
        return order;
    }

    private static TimedRoute untimed(TimedRoute route, List<Integer> order) {
        return TimedRoute.of(
                route.caregiver(), order.stream().mapToInt(Integer::intValue).toArray());
    }
}
