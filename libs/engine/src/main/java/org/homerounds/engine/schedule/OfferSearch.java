package org.homerounds.engine.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** Finds the cheapest places for a visit and those that it needs, by timing the most hopeful {@link Opening}s. */
public final class OfferSearch {
    private static final int MOST_OPENINGS_FOLLOWED = 150;

    /** Routes timed. Past this many, openings are tried only while too few hold. */
    private static final int ENOUGH_TRIALS = 60;

    private static final int MOST_TRIALS = 400;

    private record Offer(Set<Integer> caregivers, Draft draft, long added) {}

    private final GivenOrders given;
    private final Draft without;
    private final Timetable present;
    private final Rules rules;

    public OfferSearch(GivenOrders given, Draft without) {
        this.given = given;
        this.without = without;
        present = without.timetable();
        rules = present.rules;
    }

    /** The cheapest for each choice of caregivers come first. */
    public List<Draft> of(int visit, int wanted) {
        List<Offer> found = new ArrayList<>();
        Map<Set<Integer>, Offer> best = new HashMap<>();
        int trials = 0;
        for (Opening opening : openings(visit)) {
            long[] costs =
                    best.values().stream().mapToLong(Offer::added).sorted().toArray();
            boolean enough = costs.length >= wanted;
            if (trials >= (enough ? ENOUGH_TRIALS : MOST_TRIALS) || (enough && hope(opening) >= costs[wanted - 1])) {
                break;
            }
            Offer rival = best.get(opening.routes().keySet());
            if (rival == null || hope(opening) < rival.added() || found.size() < wanted) {
                trials += opening.routes().size();
                timed(opening)
                        .filter(offer -> found.stream().noneMatch(other -> isMirrored(offer, other)))
                        .ifPresent(offer -> {
                            found.add(offer);
                            best.merge(
                                    offer.caregivers(),
                                    offer,
                                    BinaryOperator.minBy(Comparator.comparingLong(Offer::added)));
                        });
            }
        }
        return found.stream()
                .sorted(Comparator.comparing((Offer offer) -> !best.containsValue(offer))
                        .thenComparingLong(Offer::added))
                .map(Offer::draft)
                .toList();
    }

    /** The most hopeful first.  */
    private List<Opening> openings(int visit) {
        List<Opening> openings = List.of(Opening.NONE);
        for (int member : IntStream.concat(IntStream.of(visit), Arrays.stream(rules.needs[visit]))
                .toArray()) {
            if (present.owner(member) == Rounds.NOBODY) {
                int[] team = rules.tasks[member].team();
                openings = openings.stream()
                        .limit(MOST_OPENINGS_FOLLOWED)
                        .flatMap(soFar ->
                                Arrays.stream(team).boxed().flatMap(c -> soFar.with(member, c, present).stream()))
                        .filter(opening -> opening.routes().values().stream().allMatch(present::hasRoom))
                        .sorted(Comparator.comparingLong(this::hope))
                        .toList();
            }
        }
        return openings;
    }

    private Optional<Offer> timed(Opening opening) {
        List<TimedRoute> changed = List.copyOf(opening.routes().values());
        if (!opening.starts().keySet().stream().allMatch(present.with(changed)::isRightlyMade)) {
            return Optional.empty();
        }
        return given.with(without, changed)
                .map(draft -> new Offer(
                        opening.routes().keySet(),
                        draft,
                        draft.timetable().cost() - present.cost() - waysHome(opening)));
    }

    private long hope(Opening opening) {
        return opening.hope() - waysHome(opening);
    }

    /** One who is under way has that to travel even with no visit, though their idle route counts nothing. */
    private long waysHome(Opening opening) {
        long travel = 0;
        for (int c : opening.routes().keySet()) {
            travel += present.route(c).isIdle()
                            && rules.problem.caregivers().get(c).underWay()
                    ? present.route(c).leg(rules, 0)
                    : 0;
        }
        return travel;
    }

    /** The same caregivers in each other's roles are no further choice, unless that is cheaper. */
    private boolean isMirrored(Offer offer, Offer other) {
        return offer.added() >= other.added()
                && offer.caregivers().equals(other.caregivers())
                && offer.caregivers().stream().allMatch(c -> Arrays.equals(gaps(offer, c), gaps(other, c)));
    }

    private int[] gaps(Offer offer, int caregiver) {
        return Arrays.stream(offer.draft().timetable().route(caregiver).visits())
                .map(present::owner)
                .toArray();
    }
}
