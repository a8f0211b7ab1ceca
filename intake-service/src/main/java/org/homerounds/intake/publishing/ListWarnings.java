package org.homerounds.intake.publishing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.homerounds.intake.differences.Difference;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.publishing.Warning.Kind;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Visit;
import org.jspecify.annotations.Nullable;

/** Where a plan is behind the day's list, or the list behind the registers. */
record ListWarnings(DayState state, FinishedPlan plan) {
    Stream<Warning> all(List<Difference> differences) {
        Stream<Warning> ofList = plan.summary().dayRevision().equals(state.revision())
                ? Stream.empty()
                : Stream.of(added(), changed(), caregivers()).flatMap(warnings -> warnings);
        return Stream.concat(ofList, differences.stream().map(ListWarnings::unsettled));
    }

    private Stream<Warning> added() {
        return state.list().visits().stream()
                .filter(visit -> plan.visit(visit.id()).flatMap(state::listed).isEmpty())
                .map(visit -> warning(visit, null, "The list has " + visit.id() + ", which this plan does not know."));
    }

    private Stream<Warning> changed() {
        return plan.day().visits().stream()
                .filter(visit -> plan.booking(visit.id())
                        .filter(booking -> !booking.kept())
                        .isPresent())
                .flatMap(visit -> {
                    Visit listed = state.listed(visit).orElse(null);
                    if (listed == null) {
                        return Stream.of(warning(visit, null, visit.id() + " is no longer in the list."));
                    }
                    return needsTheSame(visit, listed)
                            ? Stream.empty()
                            : Stream.of(warning(listed, null, visit.id() + " has changed since this plan was made."));
                });
    }

    /** Names and care notes reach a round from the list, with no new plan. A plan may know a location that was found. */
    private boolean needsTheSame(Visit planned, Visit listed) {
        Caregiver caregiver =
                plan.day().caregiver(plan.booking(planned.id()).orElseThrow().caregiver());
        return (listed.location() == null
                        ? Objects.equals(listed.address(), planned.address())
                        : listed.location().equals(planned.location()))
                && listed.minutes() == planned.minutes()
                && listed.skills().equals(planned.skills())
                && listed.windows().equals(planned.windows())
                && listed.ties().equals(planned.ties())
                && listed.load() == planned.load()
                && listed.allows(caregiver) == planned.allows(caregiver);
    }

    private Stream<Warning> caregivers() {
        return plan.bookings().values().stream()
                .filter(booking -> !booking.kept())
                .map(FinishedPlan.Booking::caregiver)
                .distinct()
                .filter(id -> !state.lists(id)
                        || !state.list().caregiver(id).equals(plan.day().caregiver(id)))
                .map(id -> warning(
                        null,
                        id,
                        id
                                + (state.lists(id)
                                        ? " has changed since this plan was made."
                                        : " is no longer in the list.")));
    }

    private Warning warning(@Nullable Visit visit, @Nullable String caregiver, String message) {
        return Warning.of(Kind.LIST, state.revision(), visit, caregiver, message);
    }

    private static Warning unsettled(Difference difference) {
        boolean ofVisit = difference.kind().isOfAVisit();
        return new Warning(
                Kind.REGISTERS + ":" + difference.key(),
                Kind.REGISTERS,
                "The registers have moved on (" + difference.kind() + " " + difference.id()
                        + "), and the list has not followed.",
                ofVisit ? difference.id() : null,
                ofVisit ? difference.name() : null,
                ofVisit ? null : difference.id(),
                null,
                null,
                null,
                null);
    }
}
