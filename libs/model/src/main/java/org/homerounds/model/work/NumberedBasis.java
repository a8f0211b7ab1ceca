package org.homerounds.model.work;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.Whereabouts;
import org.homerounds.model.work.Schedule.Slot;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Basis} in a workload's numbers.
 *
 * @param reclaimable the visits that those who are back had before their absence
 */
public record NumberedBasis(
        @Nullable Integer now,
        List<Integer> absent,
        List<Booking> pins,
        List<Former> former,
        List<Booking> reclaimable) {
    public static final NumberedBasis NONE = new NumberedBasis(null, List.of(), List.of(), List.of(), List.of());

    /** One that was written earlier may lack the last list. */
    public NumberedBasis {
        reclaimable = requireNonNullElse(reclaimable, List.of());
    }

    /** A {@link Pin}. */
    public record Booking(
            int visit, int caregiver, @Nullable Integer start) {}

    /**
     * A round of an earlier plan, and how many of its first slots are kept. If the others have no end, they must be
     * timed anew.
     *
     * @param resume null for one who sets out from the last of them
     * @param started the visit that they have reported started, and is not over
     * @param waited at the kept slots
     */
    public record Former(
            int caregiver,
            List<Slot> slots,
            int kept,
            @Nullable Resume resume,
            @Nullable Integer started,
            int waited) {
        public Former(int caregiver, List<Slot> slots, int kept) {
            this(caregiver, slots, kept, null, null, 0);
        }
    }

    /** {@link Whereabouts}, at a place of the day's travel times. */
    public record Resume(int place, int from) {}

    static NumberedBasis of(Day day, Basis basis) {
        Timeline timeline = day.timeline();
        TiedVisits visits = new TiedVisits(day.visits());
        List<String> caregivers = day.caregivers().stream().map(Caregiver::id).toList();
        Function<Stop, Slot> slot = stop -> new Slot(
                stop.kind(),
                visits.indexOf(stop.place()) + 1,
                timeline.second(stop.start()),
                timeline.second(stop.end()));
        return new NumberedBasis(
                basis.now() == null ? null : timeline.second(basis.now()),
                basis.absent().stream().map(caregivers::indexOf).toList(),
                basis.pins().stream()
                        .map(pin -> new Booking(
                                visits.indexOf(pin.visit()),
                                caregivers.indexOf(pin.caregiver()),
                                pin.start() == null ? null : timeline.second(pin.start())))
                        .toList(),
                basis.former().stream()
                        .map(route -> new Former(
                                caregivers.indexOf(route.caregiver()),
                                route.stops().stream().map(slot).toList(),
                                route.keptStops(),
                                basis.whereaboutsOf(route.caregiver())
                                        .map(found -> new Resume(found.row(day), timeline.second(found.from())))
                                        .orElse(null),
                                started(route, basis).map(visits::indexOf).orElse(null),
                                route.kept().stream()
                                        .mapToInt(Stop::waitSeconds)
                                        .sum()))
                        .toList(),
                basis.reclaimable().entrySet().stream()
                        .map(own -> new Booking(visits.indexOf(own.getKey()), caregivers.indexOf(own.getValue()), null))
                        .toList());
    }

    private static Optional<String> started(Route route, Basis basis) {
        return route.visits().stream()
                .filter(stop -> route.hasReported(stop.place())
                        && basis.now() != null
                        && stop.end().isAfter(basis.now()))
                .map(Stop::place)
                .findFirst();
    }
}
