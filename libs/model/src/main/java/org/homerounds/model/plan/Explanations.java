package org.homerounds.model.plan;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.day.Visit;
import org.homerounds.model.work.Schedule;
import org.jspecify.annotations.Nullable;

/** Puts a reason into a sentence that tells a planner what to change. */
public final class Explanations {
    private static final String SHORT_HANDED =
            "It needs caregivers who start together, and the second caregiver is absent. Add one who can make it.";

    private Explanations() {}

    /** With no routes to go by. */
    public static Unvisited explain(Day day, Schedule.LeftOut left) {
        return explain(day, left, List.of(), List.of());
    }

    static Unvisited explain(Day day, Schedule.LeftOut left, List<Route> routes, List<String> absent) {
        Visit visit = day.visits().get(left.visit());
        boolean anyQualified = day.caregivers().stream().anyMatch(visit::isWithinSkillsOf);
        Reason reason =
                left.reason() == Reason.NOBODY_QUALIFIED && anyQualified ? Reason.NOBODY_ALLOWED : left.reason();
        Schedule.Advice advice = left.advice();
        if (advice == null) {
            boolean shortHanded = reason == Reason.CAREGIVERS_ABSENT && !startsAlone(day, left.visit());
            String message = shortHanded ? SHORT_HANDED : sentence(visit, reason, null);
            if (reason == Reason.CROWDED_OUT || reason == Reason.OUT_OF_HOURS) {
                BindingLimit binding = new BindingLimit(day, visit, routes, absent);
                message = binding.mayBeACap() ? message + " A cap on work or waiting may bind too." : message;
                message = binding.inWords()
                        .orElse(
                                binding.mayBeAnOwedBreak()
                                        ? message + " It may leave no room for an owed break."
                                        : message);
            }
            return new Unvisited(visit.id(), reason, message);
        }
        String caregiver = advice.caregiver() == null
                ? null
                : day.caregivers().get(advice.caregiver()).id();
        Remedy remedy =
                new Remedy(changeFor(day, left.visit(), advice.change()), caregiver, advice.minutes(), advice.count());
        String change = inWords(day, left.visit(), remedy);
        return new Unvisited(
                visit.id(),
                reason,
                limitOf(remedy).map(limit -> limit + " " + change).orElse(sentence(visit, reason, change)),
                remedy);
    }

    /** With no preferred start, what a workload has as due is the margin, and that moves with its window anyway. */
    private static Remedy.Change changeFor(Day day, int visit, Remedy.Change advised) {
        String id = day.visits().get(visit).id();
        boolean same = advised == Remedy.Change.CLOSE_WINDOW_AND_PREFERRED_START_LATER
                && new Remedy(advised, null, 1)
                        .applyTo(day, id)
                        .visits()
                        .equals(new Remedy(Remedy.Change.CLOSE_WINDOW_LATER, null, 1)
                                .applyTo(day, id)
                                .visits());
        return same ? Remedy.Change.CLOSE_WINDOW_LATER : advised;
    }

    private static Optional<String> limitOf(Remedy remedy) {
        return Optional.ofNullable(
                switch (remedy.change()) {
                    case RAISE_MAX_WORK -> "It would take " + remedy.caregiver() + " past their cap on work.";
                    case RAISE_MAX_WAITING -> "It would take " + remedy.caregiver() + " past their cap on waiting.";
                    case RAISE_MAX_VISITS -> "It would take " + remedy.caregiver() + " past their most visits.";
                    case RAISE_CAPACITY ->
                        "The vehicle of " + remedy.caregiver() + " has too little capacity left for it.";
                    default -> null;
                });
    }

    private static boolean startsAlone(Day day, int visit) {
        TiedVisits tied = new TiedVisits(day.visits());
        return IntStream.range(0, day.visits().size())
                .noneMatch(other -> other != visit && tied.leader(other) == tied.leader(visit));
    }

    private static String inWords(Day day, int visit, Remedy remedy) {
        String window = startsAlone(day, visit) ? "its window " : "the windows of the visits that start together ";
        String change = switch (remedy.change()) {
            case OPEN_WINDOW_EARLIER -> "Open " + window + remedy.minutes() + " minutes earlier";
            case CLOSE_WINDOW_LATER -> "Close " + window + remedy.minutes() + " minutes later";
            case START_SHIFT_EARLIER ->
                "Start the shift of " + remedy.caregiver() + " " + remedy.minutes() + " minutes earlier";
            case END_SHIFT_LATER ->
                "End the shift of " + remedy.caregiver() + " " + remedy.minutes() + " minutes later";
            case CLOSE_WINDOW_AND_PREFERRED_START_LATER ->
                "Close " + window + remedy.minutes() + " minutes later, put the preferred latest start off by as much";
            case RAISE_MAX_WORK -> "Raise that limit (maxWorkMinutes) by " + remedy.minutes() + " minutes";
            case RAISE_MAX_WAITING -> "Raise that limit (maxWaitingMinutes) by " + remedy.minutes() + " minutes";
            case RAISE_MAX_VISITS -> "Raise that limit (maxVisits) by " + remedy.count();
            case RAISE_CAPACITY -> "Raise its capacity by " + remedy.count();
        };
        return change + ", and it fits.";
    }

    private static String sentence(Visit visit, Reason reason, @Nullable String remedy) {
        String window = visit.preferredLatestStart() == null
                ? "Widen its window"
                : "Widen its window and put off its preferred start";
        String widen = visit.windows().isEmpty() ? "Shorten the visit" : window;
        return switch (reason) {
            case NO_CAREGIVERS -> "Nobody works on this day. Add a caregiver.";
            case NOBODY_QUALIFIED ->
                "Nobody is qualified: no caregiver on this day has " + String.join(" and ", visit.skills())
                        + ". Add one who does.";
            case NOBODY_ALLOWED -> "No qualified caregiver is allowed for this visit. Allow one who is qualified.";
            case OVER_CAPACITY ->
                "Its load of " + visit.load() + " is more than any suitable caregiver carries. Use a larger vehicle.";
            case OUT_OF_HOURS ->
                "No suitable caregiver could make this visit within their shift, even with nothing else to do. "
                        + requireNonNullElse(remedy, widen + " or extend a shift.");
            case TIED ->
                "It could be made alone, but not with the visits that it is tied to. "
                        + requireNonNullElse(
                                remedy,
                                "Check their windows and gaps, and that there is a suitable caregiver for each.");
            case CROWDED_OUT ->
                "The suitable caregivers are busy with other visits. "
                        + requireNonNullElse(remedy, widen + ", extend a shift or add a caregiver.");
            case NOT_WORTH_THE_TRIP ->
                "Making it costs more than its penalty. Raise its penalty or priority to have it made.";
            case CAREGIVERS_ABSENT -> "All who could make it are absent. Add a caregiver who can.";
            case PINNED ->
                "It cannot be made as it is pinned, beside the shift, the breaks and the other pins. Unpin it.";
            case CONTRACT_LIMIT ->
                "Those who could make it have no weekly hours left, or must rest. Raise a contract's hours, or add a caregiver.";
            case BY_HAND -> "It was given to nobody by hand. Give it to a caregiver, or plan again.";
            case NO_LOCATION -> "Its address gave no certain location. Check the address, or give the coordinates.";
            case ZERO_LOCATION -> "Its location is 0, 0, which is in the Atlantic. Give the real coordinates.";
            case SWAPPED_LOCATION ->
                "Its latitude and longitude are off the map, but fit the other way round: did you swap them?";
            case OUTSIDE_MAP -> "Its location is outside the road map. Check the coordinates.";
            case FAR_FROM_ROAD -> "Its location is far from any road. Move it to where the caregiver arrives.";
            case NO_ROUTE -> "No road leads there from the centre and back. Move it to a road that can be reached.";
        };
    }
}
