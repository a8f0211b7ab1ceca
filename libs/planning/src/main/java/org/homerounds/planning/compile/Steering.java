package org.homerounds.planning.compile;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.homerounds.engine.Due;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Visit;
import org.homerounds.model.change.Changes;
import org.homerounds.model.day.Weight;
import org.homerounds.model.day.Weights;

/** The prices that keep a search near the former rounds once the day is under way. They are no part of a plan's cost. */
final class Steering {
    private Steering() {}

    static Problem applied(Problem problem, RestOfDay restOfDay) {
        List<Visit> visits = IntStream.range(0, problem.visits().size())
                .mapToObj(index -> steadied(problem.visits().get(index), index, restOfDay))
                .toList();
        return problem.withVisits(visits);
    }

    /** A visit costs more with another caregiver or later than it was to be, and a newcomer displaces none of its like. */
    private static Visit steadied(Visit visit, int index, RestOfDay restOfDay) {
        Weights weights = restOfDay.left().weights();
        int former = restOfDay.formerCaregiver(index);
        if (former == RestOfDay.NONE) {
            return visit.withPenalty(visit.penalty() - Math.min(weights.seconds(Weight.HANDOVER), visit.penalty() / 4));
        }
        IntUnaryOperator wishes = requireNonNullElse(visit.surcharge(), anyone -> 0);
        int handover = Math.min(weights.seconds(Weight.HANDOVER), visit.penalty() / 2);
        int back = restOfDay.reclaimer(index);
        int staying = back == RestOfDay.NONE ? 0 : handover / Changes.COVERS_PER_HANDOVER;
        Due asPromised = new Due(
                restOfDay.formerStart(index) + weights.seconds(Weight.MOVE_LEEWAY_MINUTES),
                weights.of(Weight.MOVED_MINUTE));
        return visit.withDue(requireNonNullElse(visit.due(), asPromised))
                .withSurcharge(caregiver -> wishes.applyAsInt(caregiver)
                        + (caregiver == back ? 0 : caregiver == former ? staying : handover));
    }
}
