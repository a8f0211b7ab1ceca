package org.homerounds.model.change;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.model.change.Change.Booking;
import org.homerounds.model.change.Change.Kind;
import org.homerounds.model.day.Weight;
import org.homerounds.model.day.Weights;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Unvisited;
import org.jspecify.annotations.Nullable;

/** What differs between two plans of one date. */
public final class Changes {
    /** A visit that stays with a stand-in though its caregiver is back weighs so many times less than a handover. */
    public static final int COVERS_PER_HANDOVER = 5;

    /** No saving is worth a pin. */
    private static final long PIN_NOT_KEPT = 1L << 48;

    private Changes() {}

    /** By kind, and then by the clock. */
    public static List<Change> between(Plan earlier, Plan later) {
        Map<String, Booking> before = bookings(earlier);
        Map<String, Booking> after = bookings(later);
        Set<String> leftBefore =
                earlier.unvisited().stream().map(Unvisited::visit).collect(Collectors.toSet());
        Set<String> past = later.routes().stream()
                .flatMap(route -> route.visits().stream().filter(stop -> isPast(later, route, stop)))
                .map(Stop::place)
                .collect(Collectors.toSet());
        List<Change> changes = new ArrayList<>();
        for (Unvisited left : later.unvisited()) {
            if (!leftBefore.contains(left.visit())) {
                changes.add(new Change(Kind.LEFT_OUT, left.visit(), before.remove(left.visit()), null));
            }
        }
        after.forEach((visit, to) -> {
            Booking from = before.remove(visit);
            if (from == null) {
                changes.add(new Change(Kind.ADDED, visit, null, to));
            } else if (!from.caregiver().equals(to.caregiver())) {
                changes.add(new Change(Kind.HANDED_OVER, visit, from, to));
            } else if (differ(from, to) && !past.contains(visit)) {
                changes.add(new Change(Kind.RETIMED, visit, from, to));
            }
        });
        before.forEach((visit, from) -> changes.add(new Change(Kind.CANCELLED, visit, from, null)));
        later.routes().forEach(route -> addMovedBreaks(earlier, later.now(), route, changes));
        changes.sort(Comparator.comparing(Change::kind).thenComparing(Changes::clock));
        return changes;
    }

    /** Of several plans made around one basis, the best has the least. It adds what steers a search to the cost. */
    public static long rank(Basis basis, Plan plan) {
        Map<String, Booking> made = bookings(plan);
        Weights weights = new Weights(requireNonNullElse(plan.weights(), Map.of()));
        Map<String, String> reclaimable = basis.reclaimable();
        long rank = plan.totals().costSeconds()
                + PIN_NOT_KEPT
                        * basis.pins().stream()
                                .filter(pin -> !made.containsKey(pin.visit()))
                                .count();
        for (Route route : basis.now() == null ? List.<Route>of() : basis.former()) {
            for (Stop stop : route.visits()) {
                Booking to = made.get(stop.place());
                long delay = to == null
                        ? 0
                        : Duration.between(stop.start(), to.start()).toSeconds();
                String maker = to == null ? "" : to.caregiver();
                String back = reclaimable.get(stop.place());
                int handover = weights.seconds(Weight.HANDOVER);
                int staying = back == null ? 0 : handover / COVERS_PER_HANDOVER;
                rank += maker.equals(back) ? 0 : maker.equals(route.caregiver()) ? staying : handover;
                rank += Math.round(weights.of(Weight.MOVED_MINUTE)
                        * (double) Math.max(0, delay - weights.seconds(Weight.MOVE_LEEWAY_MINUTES)));
            }
        }
        return rank;
    }

    /** By visit. */
    public static Map<String, Booking> bookings(Plan plan) {
        Map<String, Booking> bookings = new LinkedHashMap<>();
        for (Route route : plan.routes()) {
            route.visits().forEach(stop -> bookings.put(stop.place(), new Booking(route.caregiver(), stop.start())));
        }
        return bookings;
    }

    /** That it had its real time is nothing to tell anyone. */
    private static boolean isPast(Plan plan, Route route, Stop stop) {
        return route.hasReported(stop.place())
                || (plan.now() != null && stop.start().isBefore(plan.now()));
    }

    private static void addMovedBreaks(Plan earlier, @Nullable OffsetDateTime now, Route route, List<Change> changes) {
        List<Booking> after = breaks(route);
        List<Booking> before = earlier.routes().stream()
                .filter(other -> other.caregiver().equals(route.caregiver()))
                .flatMap(other -> breaks(other).stream())
                .toList();
        for (int i = 0; i < Math.min(before.size(), after.size()); i++) {
            if (differ(before.get(i), after.get(i))
                    && (now == null || !after.get(i).start().isBefore(now))) {
                changes.add(new Change(Kind.BREAK_MOVED, null, before.get(i), after.get(i)));
            }
        }
    }

    private static List<Booking> breaks(Route route) {
        return route.stops().stream()
                .filter(stop -> stop.kind() == StopKind.BREAK)
                .map(stop -> new Booking(route.caregiver(), stop.start()))
                .toList();
    }

    private static boolean differ(Booking one, Booking other) {
        return Duration.between(one.start(), other.start()).toMinutes() != 0;
    }

    private static Instant clock(Change change) {
        Booking booking = change.to() == null ? change.from() : change.to();
        return booking == null ? Instant.EPOCH : booking.start().toInstant();
    }
}
