package org.homerounds.intake.weeks;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.homerounds.intake.registers.FixedRound;
import org.homerounds.intake.registers.UsualDay;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Usual;
import org.homerounds.model.day.Visit;
import org.homerounds.model.week.UsualRounds;
import org.homerounds.model.week.Week;

/**
 * The usual rounds: those that weeks have given, but where a planner has fixed one or the list states its own.
 *
 * @param fixed by visit
 */
public record KnownRounds(UsualRounds learnt, Map<String, FixedRound> fixed) {
    public Day applyTo(Day day) {
        List<Visit> taught = learnt.applyTo(day).visits();
        return UsualDay.naming(day.withVisits(IntStream.range(0, taught.size())
                .mapToObj(index -> day.visits().get(index).wishes().usual().equals(Usual.NONE)
                        ? asFixed(taught.get(index), day.date())
                        : day.visits().get(index))
                .toList()));
    }

    Week applyTo(Week week) {
        Set<String> working = Set.copyOf(week.caregivers());
        return week.withDays(week.days().stream().map(this::applyTo).toList())
                .withMovableVisits(learnt.applyTo(week).movableVisits().stream()
                        .map(entry -> {
                            Visit visit = asFixed(entry.visit(), week.firstDate());
                            return entry.withVisit(
                                    visit.withWishes(visit.wishes().among(working)));
                        })
                        .toList());
    }

    private Visit asFixed(Visit visit, LocalDate date) {
        FixedRound round = fixed.get(visit.id());
        if (round == null) {
            return visit;
        }
        Usual usual = visit.wishes().usual();
        return visit.withUsual(new Usual(
                requireNonNullElse(round.caregivers(), usual.caregivers()),
                round.start() == null ? usual.start() : date.atTime(round.start())));
    }
}
