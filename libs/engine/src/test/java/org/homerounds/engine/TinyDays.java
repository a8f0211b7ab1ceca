package org.homerounds.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems that mix every rule, on so few visits and moments that {@link EveryTimetable} can try them all. */
final class TinyDays {
    private static final int HORIZON = 30;

    private final Random random;

    private TinyDays(int seed) {
        // The first draws from neighbouring seeds are alike.
        random = new Random(new Random(seed).nextLong() ^ seed);
    }

    static Problem of(int seed) {
        return new TinyDays(seed).problem();
    }

    private Problem problem() {
        int visits = 3 + random.nextInt(3);
        int caregivers = oneIn(5) ? 1 : 2;
        int[] legs = random.ints(64, 0, 4).toArray();
        return new Problem(
                List.of((from, to) -> from == to ? 0 : legs[8 * from + to]),
                Stream.generate(this::caregiver).limit(caregivers).toList(),
                IntStream.range(0, visits)
                        .mapToObj(v -> visit(2 + v, caregivers))
                        .toList(),
                Stream.generate(() -> tie(visits)).limit(random.nextInt(4)).toList(),
                new Objective(
                        oneIn(3) ? 0 : 1 + random.nextInt(3), oneIn(4) ? 2 : 0, oneIn(4) ? 1 : 0, oneIn(5) ? 2 : 0));
    }

    private Caregiver caregiver() {
        int end = HORIZON - random.nextInt(6);
        List<Break> breaks = IntStream.range(0, oneIn(6) ? 2 : random.nextInt(2))
                .map(b -> 7 + 8 * b + random.nextInt(6))
                .mapToObj(open -> new Break(new Window(open, open + random.nextInt(5)), 2, oneIn(2)))
                .collect(Collectors.toCollection(ArrayList::new));
        Stretch stretch = oneIn(5) ? new Stretch(6 + random.nextInt(8), 1 + random.nextInt(3)) : null;
        boolean underWay = oneIn(8);
        if (stretch != null) {
            stretch = new Stretch(stretch.most(), stretch.rest(), underWay ? random.nextInt(stretch.most()) : 0);
            for (int needed = random.nextInt(3 - breaks.size()); needed > 0; needed--) {
                breaks.add(random.nextInt(breaks.size() + 1), Break.ifNeeded(stretch.rest()));
            }
        }
        for (int parts = oneIn(4) ? 1 + random.nextInt(5) / 4 : 0, from = 0; parts > 0; parts--) {
            from += 8 + random.nextInt(5) / parts;
            addTimeOff(breaks, Break.timeOff(Math.min(from, end - 3), Math.min(from, end - 3) + 1 + random.nextInt(3)));
        }
        return Caregiver.working(random.nextInt(4), end)
                .withUnderWay(underWay)
                .withStretch(stretch)
                .withEnds(random.nextInt(2), random.nextInt(2))
                .withBreaks(breaks)
                .withMaxVisits(oneIn(6) ? 2 : 9)
                .withOvertime(oneIn(3) ? new Due(end - 8, 1 + random.nextInt(2)) : null)
                .withMaxWaiting(oneIn(4) ? random.nextInt(5) : Integer.MAX_VALUE)
                .withMaxWork(oneIn(4) ? 6 + random.nextInt(14) : Integer.MAX_VALUE);
    }

    /** Breaks that it leaves no room for go. */
    private static void addTimeOff(List<Break> breaks, Break off) {
        int from = off.start().earliest();
        breaks.removeIf(rest ->
                rest.start().earliest() + rest.duration() > from && rest.start().latest() < from + off.duration());
        int at = 0;
        while (at < breaks.size()
                && breaks.get(at).start().earliest() + breaks.get(at).duration() <= from) {
            at++;
        }
        breaks.add(at, off);
    }

    private Visit visit(int place, int caregivers) {
        int open = random.nextInt(18);
        Window first = window(open);
        int[] surcharges = random.ints(caregivers, 0, 5).toArray();
        return Visit.at(place, 1 + random.nextInt(4))
                .withWindows(oneIn(3) ? List.of(first, window(first.latest() + 1 + random.nextInt(6))) : List.of(first))
                .withPenalty(oneIn(6) ? random.nextInt(10) : 100)
                .withCaregivers(oneIn(5) ? List.of(random.nextInt(caregivers)) : null)
                .withDue(oneIn(4) ? due(open) : null)
                .withTarget(oneIn(3) ? target(open + random.nextInt(10)) : null)
                .withSurcharge(oneIn(4) ? c -> surcharges[c] : null);
    }

    private Window window(int open) {
        return new Window(open, open + random.nextInt(9), oneIn(4) ? due(open) : null);
    }

    private Target target(int from) {
        return new Target(from, from + random.nextInt(3), random.nextInt(4), random.nextInt(3));
    }

    private Due due(int open) {
        return new Due(open + random.nextInt(4), 1 + random.nextInt(3));
    }

    private Tie tie(int visits) {
        int first = random.nextInt(visits);
        int second = (first + 1 + random.nextInt(visits - 1)) % visits;
        int least = random.nextInt(8) - 2;
        Tie.Need need = Tie.Need.values()[random.nextInt(3)];
        Tie.MadeBy madeBy = Tie.MadeBy.values()[random.nextInt(3)];
        return switch (random.nextInt(6)) {
            case 0 -> Tie.together(first, second);
            case 1 -> new Tie(first, second, least, oneIn(2) ? Tie.ANY_GAP : least + random.nextInt(6), need);
            case 2 -> new Tie(first, second, least, least + 10, need, madeBy, oneIn(2));
            case 3 -> Tie.anyTime(first, second, need).withMadeBy(madeBy);
            default -> Tie.inTurn(first, second);
        };
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }
}
