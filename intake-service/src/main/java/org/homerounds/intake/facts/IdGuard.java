package org.homerounds.intake.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.SameCare;
import org.homerounds.model.day.Visit;
import org.homerounds.model.validation.Fault;
import org.homerounds.platform.problems.Problem;
import org.homerounds.platform.problems.ProblemException;

/** Keeps a new list from giving the id of a visit that is reported, past or pinned to other care. */
public final class IdGuard {
    private IdGuard() {}

    /**
     * @param formerly finds a visit that has left the list in the plans that were published
     * @throws ProblemException naming each such visit
     */
    public static void check(DayState state, Day next, Function<String, Optional<Visit>> formerly) {

        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < next.visits().size(); i++) {
            Visit visit = next.visits().get(i);
            if (isTaken(state, visit.id(), visit, formerly)) {
                faults.add(new Fault(
                        "visits[" + i + "].id",
                        "\"" + visit.id() + "\" is " + (state.isPast(visit.id()) ? "made" : "pinned or reported")
                                + " as other care, or for somebody else; give this visit an id of its own"));
            }
        }
        if (!faults.isEmpty()) {
            throw new ProblemException(Problem.of(409, faults.get(0).toString(), faults));
        }
    }

    /** Whether the day knows something under this id that is not true of this visit. */
    public static boolean isTaken(DayState state, String id, Visit visit, Function<String, Optional<Visit>> formerly) {
        boolean past = state.isPast(id);
        if (!past
                && !state.states().containsKey(id)
                && state.facts().pins().stream()
                        .noneMatch(fact -> fact.pin().visit().equals(id))) {
            return false;
        }
        Visit before = state.visit(id).or(() -> formerly.apply(id)).orElse(visit);
        // Care that is still to come may move to another part of the day.
        return !(past ? SameCare.of(before, visit) : SameCare.person(before, visit));
    }
}
