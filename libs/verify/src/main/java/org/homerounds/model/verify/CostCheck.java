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
import org.homerounds.model.day.Traits;
import org.homerounds.model.day.Usual;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Weight;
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

/** Works a plan's cost out anew, part by part. Of what the search was told, it takes the weights alone. */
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
        weights = day.weights();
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
                overCalls(call -> cost(Weight.LATE_MINUTE, secondsLate(call) + slackUsed(call))
                        - cost(Weight.LATE_MINUTE, slackUsed(call))),
                overRounds(caregiver -> cost(Weight.OVERTIME_MINUTE, secondsOfOvertime(caregiver))),
                weights.seconds(Weight.UNMET_WISH) * overCalls(CostCheck::unmetWishes),
                weights.seconds(Weight.UNFAMILIAR_CAREGIVER)
                        * overCalls(call -> misses(call.visit().wishes().familiarCaregivers(), call)),
                overRounds(this::load),
                overCalls(call -> cost(Weight.LATE_MINUTE, slackUsed(call))),
                overRounds(caregiver -> cost(Weight.WAITING_MINUTE, secondsWaited(caregiver))),
                overCalls(this::unusual));
    }

    private long cost(Weight rate, long seconds) {
        return Math.round(weights.of(rate) * (double) seconds);
    }

    private long unusual(Call call) {
        Usual usual = call.visit().wishes().usual();
        long away = usual.start() == null ? 0 : Math.abs(call.start() - second(usual.start()));
        return weights.seconds(Weight.UNUSUAL_CAREGIVER) * misses(usual.caregivers(), call)
                + cost(
                        Weight.MINUTE_FROM_USUAL_START,
                        Math.max(0, away - weights.seconds(Weight.USUAL_LEEWAY_MINUTES)));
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
            if (visit.priority() == Priority.CAN_WAIT) {
                own = (long) (weights.of(Weight.CAN_WAIT_SHARE) * (double) own + 1e-6);
            }
            boolean critical = visit.priority() == Priority.CRITICAL;
            lesser += critical ? 0 : own;
            if (missed.contains(visit.id())) {
                sum += own;
                criticalMissed += critical ? 1 : 0;
            }
        }
        return sum + criticalMissed * lesser;
    }

    /** That of the window in which it starts, or else the visit's own. */
    private @Nullable LocalDateTime preferredLatestStart(Call call) {
        for (Window window : call.visit().windows()) {
            if (window.preferredLatestStart() != null
                    && second(window.earliestStart()) <= call.start()
                    && call.start() <= second(window.latestStart())) {
                return window.preferredLatestStart();
            }
        }
        return call.visit().preferredLatestStart();
    }

    private long secondsLate(Call call) {
        LocalDateTime preferred = preferredLatestStart(call);
        return preferred == null ? 0 : Math.max(0, call.start() - second(preferred));
    }

    private long slackUsed(Call call) {
        LocalDateTime preferred = preferredLatestStart(call);
        long margin = weights.seconds(Weight.MARGIN_MINUTES);
        long limit = preferred != null
                ? second(preferred)
                : call.visit().windows().stream()
                        .mapToLong(window -> lastStart(window, call.visit()))
                        .max()
                        .orElse(call.start() + margin);
        return margin - Math.max(0, Math.min(margin, limit - call.start()));
    }

    private long lastStart(Window window, Visit visit) {
        long byItsEnd = window.latestEnd() == null
                ? Long.MAX_VALUE
                : second(window.latestEnd()) - Math.round(visit.minutes() * 60);
        return Math.min(second(window.latestStart()), byItsEnd);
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
                - caregiver.shift().timeOff().stream()
                        .mapToLong(off -> second(off.actualEnd()) - second(off.start()))
                        .sum()
                + Math.round(caregiver.workingTime().maxOvertimeMinutes() * 60);
        return Math.round(weights.of(Weight.UNEVEN_LOAD) * (double) busy * (double) busy / (double) hours);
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
