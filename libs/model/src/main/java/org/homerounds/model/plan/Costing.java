package org.homerounds.model.plan;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Rates;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Weights;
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
    private long wishes;
    private long unfamiliar;
    private long load;
    private long risk;
    private long waiting;

    private Costing(Day day) {
        this.day = day;
        timeline = day.timeline();
        prices = new Prices(day);
        weights = day.preset().weights();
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
        return new CostParts(travel, penalties, lateness, overtime, wishes, unfamiliar, load, risk, waiting);
    }

    private void addRoute(Caregiver caregiver, Route route) {
        int shiftEnd = timeline.second(caregiver.shift().actualEnd());
        for (Stop stop : route.stops()) {
            Visit visit = visits.get(stop.place());
            if (stop.kind() == StopKind.VISIT && visit != null) {

                addVisit(caregiver, visit, timeline.second(stop.start()));
            } else if (stop.kind() == StopKind.END) {
                overtime += Rates.OVERTIME * past(timeline.second(stop.end()), shiftEnd);
            }
        }
        TimeSpent spent = TimeSpent.on(route);
        double busy = (double) (spent.travel() + spent.care());
        int available = shiftEnd
                + Timeline.seconds(caregiver.workingTime().maxOvertimeMinutes())
                - timeline.second(caregiver.shift().start());
        travel += spent.travel();
        load += Math.round(weights.load() * busy * busy / available);
        waiting += Math.round(weights.waiting() * (double) spent.waiting());
    }

    private void addVisit(Caregiver caregiver, Visit visit, int start) {
        Integer due = prices.due(visit);
        if (due != null) {
            LocalDateTime preferred = visit.preferredLatestStart();
            long late = preferred == null ? 0 : past(start, timeline.second(preferred));
            lateness += Rates.LATENESS * late;
            risk += Rates.LATENESS * Math.min(weights.slackSeconds(), past(start, due) - late);
        }
        wishes += Rates.UNMET_WISH
                * Prices.wishes(visit).stream()
                        .filter(wish -> !wish.test(caregiver))
                        .count();
        if (prices.familiarity(visit).filter(known -> !known.test(caregiver)).isPresent()) {
            unfamiliar += weights.unfamiliarSeconds();
        }
    }

    private static long past(int second, int limit) {
        return Math.max(0, second - limit);
    }
}
