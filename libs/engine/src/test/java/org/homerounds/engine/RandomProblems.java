package org.homerounds.engine;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small problems with every rule, on matrices that are asymmetric, break the triangle inequality and lack some legs. */
final class RandomProblems {
    private RandomProblems() {}

    static Problem of(Random random, int visits, int caregivers) {
        int places = visits + 2;
        List<TravelTimes> travel = List.of(matrix(random, places, 30), matrix(random, places, 50));
        return new Problem(
                travel,
                Stream.generate(() -> caregiver(random)).limit(caregivers).toList(),
                IntStream.range(2, places)
                        .mapToObj(place -> visit(random, place, caregivers))
                        .toList());
    }

    private static TravelTimes matrix(Random random, int places, int longest) {
        int[] cells = IntStream.range(0, places * places)
                .map(cell -> random.nextInt(40) == 0 ? -1 : random.nextInt(longest))
                .toArray();
        return (from, to) -> from == to ? 0 : cells[from * places + to];
    }

    private static Caregiver caregiver(Random random) {
        int start = random.nextInt(60);
        int lunch = random.nextInt(300);
        return Caregiver.working(start, start + 250 + random.nextInt(200))
                .withBreak(random.nextInt(5) == 0 ? null : new Break(new Window(lunch, lunch + random.nextInt(40)), 30))
                .withMode(random.nextInt(2))
                .withEnds(random.nextInt(2), random.nextInt(2))
                .withCapacity(random.nextBoolean() ? 1000 : 12)
                .withMaxVisits(random.nextInt(4) == 0 ? random.nextInt(6) : 1000);
    }

    private static Visit visit(Random random, int place, int caregivers) {
        List<Window> windows = random.ints(random.nextInt(4), 0, 400)
                .mapToObj(open -> new Window(open, open + random.nextInt(80)))
                .toList();
        Visit visit = Visit.at(place, random.nextInt(30))
                .withWindows(windows)
                .withLoad(random.nextInt(4))
                .withPenalty(random.nextInt(5) == 0 ? random.nextInt(40) : 1000 * (1 + random.nextInt(2)));
        return random.nextBoolean()
                ? visit
                : visit.withCaregivers(IntStream.range(0, caregivers)
                        .filter(c -> random.nextBoolean())
                        .boxed()
                        .toList());
    }
}
