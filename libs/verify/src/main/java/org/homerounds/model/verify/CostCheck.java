package org.homerounds.model.verify;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Rates;
import org.homerounds.model.day.Traits;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Weights;
import org.homerounds.model.day.Window;
import org.homerounds.model.day.Wishes;
import org.homerounds.model.plan.CostParts;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Totals;
import org.homerounds.model.plan.Unvisited;
import org.jspecify.annotations.Nullable;

/** Works a plan's cost out anew, part by part. Of what the search was told, it takes the rates and weights alone. */
final class CostCheck {
    private record Call(Visit visit, Caregiver caregiver, long start) {}

    private final Day day;
    private final Plan plan;
    private final Weights weights;
    private final Map<Caregiver, List<Stop>> rounds = new HashMap<>();
    private final List<Call> calls = new ArrayList<>();

    CostCheck(Day day, Plan plan) {
        this.day = day;
        this.plan = plan;
        weights = day.preset().weights();
        Map<String, Visit> visits = new HashMap<>();
        day.visits().forEach(visit -> visits.put(visit.id(), visit));
        for (Caregiver caregiver : day.caregivers()) {
            List<Stop> stops = plan.routes().stream()
                    .filter(route -> route.caregiver().equals(caregiver.id()))
                    .flatMap(route -> route.stops().stream())
                    .toList();
            rounds.put(caregiver, stops);
            for (Stop stop : stops) {
                Visit visit = visits.get(stop.place());
                if (stop.kind() == StopKind.VISIT && visit != null) {
                    calls.add(new Call(visit, caregiver, stop.start().toEpochSecond()));
                }
            }
        }
    }

    CostParts parts() {
        return new CostParts(
                overRounds(caregiver ->
                        stopsOf(caregiver).mapToLong(Stop::travelSeconds).sum()),
                penalties(),
                Rates.LATENESS * overCalls(this::secondsLate),
                Rates.OVERTIME * overRounds(this::secondsOfOvertime),
                Rates.UNMET_WISH * overCalls(CostCheck::unmetWishes),
                weights.unfamiliarSeconds()
                        * overCalls(call -> misses(call.visit().wishes().familiarCaregivers(), call)),
                overRounds(this::load),
                Rates.LATENESS * overCalls(this::slackUsed),
                overRounds(caregiver -> Math.round(weights.waiting() * (double) secondsWaited(caregiver))));
    }

    /** Whether the plan's care, waiting and breaks are as its totals say, where they do. */
    boolean confirms(Totals totals) {
        return isAbsentOr(totals.careSeconds(), overRounds(caregiver -> secondsAt(caregiver, StopKind.VISIT)))
                && isAbsentOr(totals.waitingSeconds(), overRounds(this::secondsWaited))
                && isAbsentOr(totals.breakSeconds(), overRounds(caregiver -> secondsAt(caregiver, StopKind.BREAK)));
    }

    private static boolean isAbsentOr(@Nullable Long stated, long actual) {
        return stated == null || stated == actual;
    }

    private long secondsAt(Caregiver caregiver, StopKind kind) {
        return stopsOf(caregiver)
                .filter(stop -> stop.kind() == kind)
                .mapToLong(stop -> stop.end().toEpochSecond() - stop.start().toEpochSecond())
                .sum();
    }

    private long secondsWaited(Caregiver caregiver) {
        List<Stop> stops = stopsOf(caregiver).toList();
        long waited = 0;
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            waited += (i == 0
                            ? 0
                            : Duration.between(stops.get(i - 1).end(), stop.start())
                                    .toSeconds())
                    - stop.travelSeconds();
        }
        return Math.max(0, waited);
    }

    private long penalties() {
        Set<String> missed = plan.unvisited().stream().map(Unvisited::visit).collect(Collectors.toSet());
        long lesser = 0;
        long criticalMissed = 0;
        long sum = 0;
        for (Visit visit : day.visits()) {
            long own = Math.round(visit.penalty() * 60);
            own /= visit.priority() == Priority.CAN_WAIT ? Rates.CAN_WAIT_TO_NORMAL : 1;
            boolean critical = visit.priority() == Priority.CRITICAL;
            lesser += critical ? 0 : own;
            if (missed.contains(visit.id())) {
                sum += own;
                criticalMissed += critical ? 1 : 0;
            }
        }
        return sum + criticalMissed * lesser;
    }

    private long secondsLate(Call call) {
        LocalDateTime preferred = call.visit().preferredLatestStart();
        return preferred == null ? 0 : Math.max(0, call.start() - second(preferred));
    }

    private long slackUsed(Call call) {
        LocalDateTime preferred = call.visit().preferredLatestStart();
        Stream<LocalDateTime> limits =
                preferred == null ? call.visit().windows().stream().map(Window::latestStart) : Stream.of(preferred);
        long spare =
                limits.mapToLong(limit -> second(limit) - call.start()).max().orElse(weights.slackSeconds());
        return weights.slackSeconds() - Math.max(0, Math.min(weights.slackSeconds(), spare));
    }

    private static long unmetWishes(Call call) {
        Wishes wishes = call.visit().wishes();
        Traits traits = call.caregiver().traits();
        Set<String> spoken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        spoken.addAll(traits.languages());
        boolean understood = wishes.preferredLanguages().isEmpty()
                || wishes.preferredLanguages().stream().anyMatch(spoken::contains);
        boolean suited = wishes.preferredGender() == null || wishes.preferredGender() == traits.gender();
        return misses(wishes.preferredCaregivers(), call) + (understood ? 0 : 1) + (suited ? 0 : 1);
    }

    private static long misses(List<String> named, Call call) {
        return named.isEmpty() || named.contains(call.caregiver().id()) ? 0 : 1;
    }

    private long secondsOfOvertime(Caregiver caregiver) {
        long shiftEnd = second(caregiver.shift().actualEnd());
        return stopsOf(caregiver)
                .mapToLong(stop -> Math.max(0, stop.end().toEpochSecond() - shiftEnd))
                .max()
                .orElse(0);
    }

    private long load(Caregiver caregiver) {
        long busy = stopsOf(caregiver).mapToLong(Stop::travelSeconds).sum() + secondsAt(caregiver, StopKind.VISIT);
        long hours = second(caregiver.shift().actualEnd())
                - second(caregiver.shift().start())
                + Math.round(caregiver.workingTime().maxOvertimeMinutes() * 60);
        return Math.round(weights.load() * (double) busy * (double) busy / (double) hours);
    }

    private Stream<Stop> stopsOf(Caregiver caregiver) {
        return rounds.getOrDefault(caregiver, List.of()).stream();
    }

    private long overRounds(ToLongFunction<Caregiver> amount) {
        return day.caregivers().stream().mapToLong(amount).sum();
    }

    private long overCalls(ToLongFunction<Call> amount) {
        return calls.stream().mapToLong(amount).sum();
    }

    private long second(LocalDateTime local) {
        return local.atZone(day.timeZone()).toEpochSecond();
    }
}
