package org.homerounds.model.plan;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Weight;
import org.homerounds.model.day.Weights;
import org.homerounds.model.day.Window;
import org.homerounds.model.work.Prices;

/** Adds up a plan's cost by the prices that its search was given. */
final class Costing {
    private final Day day;
    private final Timeline timeline;
    private final Prices prices;
    private final Weights weights;
    private final Map<String, Visit> visits = new HashMap<>();
    private long travel;
    private long lateness;
    private long overtime;
    private final Map<Weight, Long> unmet = new EnumMap<>(Weight.class);
    private long unusualStarts;
    private long load;
    private long risk;
    private long waiting;

    private Costing(Day day) {
        this.day = day;
        timeline = day.timeline();
        prices = new Prices(day);
        weights = day.weights();
        day.visits().forEach(visit -> visits.put(visit.id(), visit));
    }

    static CostParts of(Day day, List<Route> routes, List<Unvisited> unvisited) {
        return new Costing(day).parts(routes, unvisited);
    }

    private CostParts parts(List<Route> routes, List<Unvisited> unvisited) {
        routes.forEach(route -> addRoute(day.caregiver(route.caregiver()), route));
        long penalties = unvisited.stream()
                .mapToLong(left -> prices.penalty(requireNonNull(visits.get(left.visit()))))
                .sum();
        return new CostParts(
                travel,
                penalties,
                lateness,
                overtime,
                unmet.getOrDefault(Weight.UNMET_WISH, 0L),
                unmet.getOrDefault(Weight.UNFAMILIAR_CAREGIVER, 0L),
                load,
                risk,
                waiting,
                unmet.getOrDefault(Weight.UNUSUAL_CAREGIVER, 0L) + unusualStarts);
    }

    private void addRoute(Caregiver caregiver, Route route) {
        int shiftEnd = timeline.second(caregiver.shift().actualEnd());
        for (Stop stop : route.stops()) {
            Visit visit = visits.get(stop.place());
            if (stop.kind() == StopKind.VISIT && visit != null) {

                addVisit(caregiver, visit, timeline.second(stop.start()));
            } else if (stop.kind() == StopKind.END) {
                overtime += cost(Weight.OVERTIME_MINUTE, (long) timeline.second(stop.end()) - shiftEnd);
            }
        }
        TimeSpent spent = TimeSpent.on(route);
        double busy = (double) (spent.travel() + spent.care());
        int available = Timeline.seconds(caregiver.workingTime().maxOvertimeMinutes())
                + caregiver.shift().parts().stream()
                        .mapToInt(part -> timeline.second(part.end()) - timeline.second(part.start()))
                        .sum();
        travel += spent.travel();
        load += Math.round(weights.of(Weight.UNEVEN_LOAD) * busy * busy / available);
        waiting += cost(Weight.WAITING_MINUTE, spent.waiting());
    }

    private void addVisit(Caregiver caregiver, Visit visit, int start) {
        Optional<Window> soft = visit.windows().stream()
                .filter(window -> window.preferredLatestStart() != null
                        && timeline.second(window.earliestStart()) <= start
                        && start <= timeline.second(window.latestStart()))
                .findFirst();
        Integer due = soft.isPresent() ? prices.due(soft.orElseThrow()) : prices.due(visit);
        if (due != null) {
            long margin = weights.seconds(Weight.MARGIN_MINUTES);
            boolean mayBeLate = soft.isPresent() || visit.preferredLatestStart() != null;
            long inMargin = cost(Weight.LATE_MINUTE, Math.min(margin, (long) start - due));
            risk += inMargin;
            lateness += mayBeLate ? cost(Weight.LATE_MINUTE, (long) start - due) - inMargin : 0;
        }
        LocalDateTime usual = visit.wishes().usual().start();
        if (usual != null) {
            unusualStarts += cost(
                    Weight.MINUTE_FROM_USUAL_START,
                    (long) Math.abs(start - timeline.second(usual)) - weights.seconds(Weight.USUAL_LEEWAY_MINUTES));
        }
        prices.preferences(visit).stream()
                .filter(wish -> !wish.isMetBy().test(caregiver))
                .forEach(wish -> unmet.merge(wish.weight(), (long) weights.seconds(wish.weight()), Long::sum));
    }

    private long cost(Weight rate, long seconds) {
        return Math.round(weights.of(rate) * (double) Math.max(0, seconds));
    }
}
