package org.homerounds.model.plan;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Preset;
import org.homerounds.model.day.Rates;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;
import org.homerounds.model.work.Prices;

/** Adds up a plan's cost by the prices that its search was given. */
final class Costing {
    private final Day day;
    private final Timeline timeline;
    private final Prices prices;
    private final Map<String, Visit> visits = new HashMap<>();
    private long travel;
    private long lateness;
    private long overtime;
    private long wishes;
    private long unfamiliar;
    private long load;
    private long risk;

    private Costing(Day day) {
        this.day = day;
        timeline = day.timeline();
        prices = new Prices(day);
        day.visits().forEach(visit -> visits.put(visit.id(), visit));
    }

    static CostParts of(Day day, List<Route> routes, List<Unvisited> unvisited) {
        return new Costing(day).parts(routes, unvisited);
    }

    private CostParts parts(List<Route> routes, List<Unvisited> unvisited) {
        routes.forEach(route -> addRoute(day.caregiver(route.caregiver()), route.stops()));
        long penalties = unvisited.stream()
                .mapToLong(left -> prices.penalty(requireNonNull(visits.get(left.visit()))))
                .sum();
        return new CostParts(travel, penalties, lateness, overtime, wishes, unfamiliar, load, risk);
    }

    private void addRoute(Caregiver caregiver, List<Stop> stops) {
        int shiftEnd = timeline.second(caregiver.shift().actualEnd());
        long busy = 0;
        for (Stop stop : stops) {
            travel += stop.travelSeconds();
            busy += stop.travelSeconds();
            Visit visit = visits.get(stop.place());
            if (stop.kind() == StopKind.VISIT && visit != null) {
                busy += Duration.between(stop.start(), stop.end()).toSeconds();
                addVisit(caregiver, visit, timeline.second(stop.start()));
            } else if (stop.kind() == StopKind.END) {
                overtime += Rates.OVERTIME * past(timeline.second(stop.end()), shiftEnd);
            }
        }
        if (day.preset() == Preset.EVEN_LOAD) {
            int available = shiftEnd
                    + Timeline.seconds(caregiver.workingTime().maxOvertimeMinutes())
                    - timeline.second(caregiver.shift().start());
            load += Math.round((double) (busy * busy) / available);
        }
    }

    private void addVisit(Caregiver caregiver, Visit visit, int start) {
        Integer due = prices.due(visit);
        if (due != null) {
            LocalDateTime preferred = visit.preferredLatestStart();
            long late = preferred == null ? 0 : past(start, timeline.second(preferred));
            lateness += Rates.LATENESS * late;
            risk += Rates.LATENESS * Math.min(Rates.SLACK, past(start, due) - late);
        }
        wishes += Rates.UNMET_WISH
                * Prices.wishes(visit).stream()
                        .filter(wish -> !wish.test(caregiver))
                        .count();
        if (prices.familiarity(visit).filter(known -> !known.test(caregiver)).isPresent()) {
            unfamiliar += Rates.UNFAMILIAR;
        }
    }

    private static long past(int second, int limit) {
        return Math.max(0, second - limit);
    }
}
