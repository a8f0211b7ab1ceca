package org.homerounds.model.verify;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.homerounds.model.day.Bond;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.BrokenRule;
import org.homerounds.model.plan.BrokenRule.Rule;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;

/** Checks the rules that bind visits across routes. */
final class TieCheck {
    private final Day day;
    private final Map<String, Stop> made = new HashMap<>();
    private final Map<String, List<String>> partners = new HashMap<>();
    private final Map<String, String> caregivers = new HashMap<>();
    /** The pairs with a gap from start to start, which may overlap. */
    private final Set<Set<String>> staggered = new HashSet<>();

    private final Set<String> kept = new HashSet<>();

    /** Reported started, and not over: a partner may still join. */
    private final Set<String> started = new HashSet<>();

    private final List<BrokenRule> broken = new ArrayList<>();

    TieCheck(Day day, Plan plan) {
        this.day = day;
        plan.routes().stream()
                .flatMap(route -> route.stops().stream())
                .filter(stop -> stop.kind() == StopKind.VISIT)
                .forEach(stop -> made.put(stop.place(), stop));
        plan.routes().stream()
                .flatMap(route -> route.kept().stream())
                .filter(stop -> stop.kind() == StopKind.VISIT)
                .forEach(stop -> kept.add(stop.place()));
        for (Route route : plan.routes()) {
            route.visits().forEach(stop -> caregivers.put(stop.place(), route.caregiver()));
            route.visits().stream()
                    .filter(stop -> route.hasReported(stop.place())
                            && plan.now() != null
                            && stop.end().isAfter(plan.now()))
                    .forEach(stop -> started.add(stop.place()));
        }
    }

    List<BrokenRule> brokenRules() {
        Map<String, List<Stop>> patients = new LinkedHashMap<>();
        for (Visit visit : day.visits()) {
            if (visit.ties().togetherWith() != null) {
                checkTogether(visit.id(), visit.ties().togetherWith());
            }
            visit.ties().bonds().forEach((bond, other) -> checkBond(visit.id(), bond, other));
            if (visit.ties().after() != null && visit.ties().after().fromStart()) {
                staggered.add(Set.of(visit.id(), visit.ties().after().visit()));
            }
            Stop stop = made.get(visit.id());
            if (stop != null && !kept.contains(visit.id()) && visit.ties().after() != null) {
                checkAfter(stop, visit.ties().after());
            }
            if (stop != null && visit.patient() != null && !visit.patient().isBlank()) {
                patients.computeIfAbsent(visit.patient(), unseen -> new ArrayList<>())
                        .add(stop);
            }
        }
        patients.values().forEach(this::checkApart);
        return broken;
    }

    private void checkTogether(String visit, String partner) {
        partners.computeIfAbsent(visit, unseen -> new ArrayList<>()).add(partner);
        partners.computeIfAbsent(partner, unseen -> new ArrayList<>()).add(visit);
        Stop one = made.get(visit);
        Stop other = made.get(partner);
        if (isSettled(visit) && isSettled(partner)) {
            return;
        }
        if (one == null || other == null) {
            note(Rule.TOGETHER, one == null ? partner : visit, "only one of " + visit + " and " + partner + " is made");
        } else if (!one.start().isEqual(other.start()) && !joins(one, other) && !joins(other, one)) {
            note(Rule.TOGETHER, visit, visit + " does not start together with " + partner);
        }
    }

    private void checkBond(String visit, Bond bond, String other) {
        boolean both = made.containsKey(visit) && made.containsKey(other);
        boolean byOne = Objects.equals(caregivers.get(visit), caregivers.get(other));
        String fault = switch (bond) {
            case SAME_CAREGIVER -> both && !byOne ? " need the same caregiver" : null;
            case OTHER_CAREGIVER -> both && byOne ? " need two different caregivers" : null;
            case BOTH_OR_NEITHER -> both ? null : " must both be made, or neither";
        };
        if (fault != null && !(isSettled(visit) && isSettled(other))) {
            note(Rule.valueOf(bond.name()), isSettled(visit) ? other : visit, visit + " and " + other + fault);
        }
    }

    private boolean joins(Stop late, Stop first) {
        return started.contains(first.place()) && !late.start().isAfter(first.end());
    }

    private void checkAfter(Stop stop, Ties.After rule) {
        Stop first = made.get(rule.visit());
        if (first == null) {
            note(Rule.AFTER, stop.place(), stop.place() + " is made without " + rule.visit());
            return;
        }
        long gap = Duration.between(rule.fromStart() ? first.start() : first.end(), stop.start())
                .toSeconds();
        if (gap < Math.round(rule.minGapMinutes() * 60)) {
            note(Rule.AFTER, stop.place(), stop.place() + " starts too soon after " + rule.visit());
        } else if (rule.maxGapMinutes() != null && gap > Math.round(rule.maxGapMinutes() * 60)) {
            note(Rule.AFTER, stop.place(), stop.place() + " starts too long after " + rule.visit());
        }
    }

    private void checkApart(List<Stop> stops) {
        for (int i = 0; i < stops.size(); i++) {
            Stop one = stops.get(i);
            for (Stop other : stops.subList(i + 1, stops.size())) {
                if (one.start().isBefore(other.end())
                        && other.start().isBefore(one.end())
                        && !(isSettled(one.place()) && isSettled(other.place()))
                        && !staggered.contains(Set.copyOf(List.of(one.place(), other.place())))
                        && !areTogether(one.place(), other.place())) {
                    note(
                            Rule.OVERLAP,
                            other.place(),
                            one.place() + " and " + other.place() + " overlap at one patient");
                }
            }
        }
    }

    private boolean areTogether(String one, String other) {
        Set<String> reached = new HashSet<>(Set.of(one));
        Deque<String> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            partners.getOrDefault(open.pop(), List.of()).stream()
                    .filter(reached::add)
                    .forEach(open::add);
        }
        return reached.contains(other);
    }

    /** Whether nothing about it is still to happen. */
    private boolean isSettled(String visit) {
        return kept.contains(visit) || !made.containsKey(visit);
    }

    private void note(Rule rule, String visit, String message) {
        broken.add(new BrokenRule(rule, null, visit, message));
    }
}
