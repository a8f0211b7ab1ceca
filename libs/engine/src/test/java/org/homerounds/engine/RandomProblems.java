package org.homerounds.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small problems with every rule, on matrices that are asymmetric, break the triangle inequality and lack some legs. */
public final class RandomProblems {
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

    /** With ties, due times, surcharges, overtime, several breaks and the further costs too, each at random. */
    public static Problem rich(Random random, int visits, int caregivers) {
        Problem plain = of(random, visits, caregivers);
        List<Tie> ties = new ArrayList<>();
        for (int i = 0; i <= visits / 4; i++) {
            int first = random.nextInt(visits);
            int second = (first + 1 + random.nextInt(visits - 1)) % visits;
            int least = random.nextInt(60);
            int most = random.nextBoolean() ? Tie.ANY_GAP : least + random.nextInt(60);
            Tie.Need need = Tie.Need.values()[random.nextInt(3)];
            ties.add(random.nextInt(3) == 0 ? Tie.together(first, second) : new Tie(first, second, least, most, need));
        }
        return new Problem(
                plain.travel(),
                plain.caregivers().stream()
                        .map(caregiver -> enriched(random, caregiver))
                        .toList(),
                plain.visits().stream()
                        .map(visit -> enriched(random, visit, caregivers))
                        .toList(),
                ties,
                random.nextInt(2) * 1.5,
                random.nextInt(2) * 0.7);
    }

    /** The same, with a price and caps on waiting, soft closes, turns, and ties that say who. */
    static Problem withWaitingAndTurns(Random random, Problem rich) {
        int visits = rich.visits().size();
        List<Tie> ties = new ArrayList<>(rich.ties());
        for (int i = 0; i <= visits / 3; i++) {
            int first = random.nextInt(visits);
            int second = (first + 1 + random.nextInt(Math.min(3, visits - 1))) % visits;
            Tie.MadeBy who = Tie.MadeBy.values()[1 + random.nextInt(2)];
            ties.add(
                    random.nextInt(4) == 0
                            ? Tie.anyTime(first, second, Tie.Need.NEITHER).withMadeBy(who)
                            : Tie.inTurn(first, second));
        }
        boolean fallsWithTime = random.nextInt(3) > 0;
        return new Problem(
                rich.travel(),
                rich.caregivers().stream()
                        .map(caregiver ->
                                fallsWithTime && random.nextInt(4) == 0 ? caregiver.withMaxWaiting(40) : caregiver)
                        .toList(),
                rich.visits().stream()
                        .map(visit -> fallsWithTime && random.nextInt(6) == 0 ? withSoftCloses(random, visit) : visit)
                        .toList(),
                ties,
                rich.objective()
                        .withWaiting(fallsWithTime ? 0.4 * random.nextInt(5) : 0)
                        .withWorstIdleness(fallsWithTime && random.nextInt(4) == 0 ? 2.5 : 0));
    }

    private static Visit withSoftCloses(Random random, Visit visit) {
        int open = random.nextInt(150);
        return visit.withWindows(List.of(
                new Window(open, open + 99, new Due(open + 20, 1)),
                new Window(open + 100, open + 200, new Due(open + 130, 0.5))));
    }

    private static Caregiver enriched(Random random, Caregiver caregiver) {
        List<Break> breaks = IntStream.range(0, random.nextInt(4))
                .map(b -> 70 + 90 * b + random.nextInt(30))
                .mapToObj(open -> new Break(new Window(open, open + 20 + random.nextInt(40)), 12, random.nextBoolean()))
                .toList();
        return caregiver
                .withBreaks(breaks)
                .withOvertime(random.nextBoolean() ? null : new Due(caregiver.end() - 80, 1.5));
    }

    private static Visit enriched(Random random, Visit visit, int caregivers) {
        int[] surcharges = random.ints(caregivers, 0, 25).toArray();
        return visit.withDue(random.nextInt(3) == 0 ? new Due(random.nextInt(300), 0.3 + random.nextInt(2)) : null)
                .withSurcharge(random.nextInt(3) == 0 ? c -> surcharges[c] : null);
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
