package org.homerounds.model.work;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.homerounds.model.day.Bond;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Places;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Weight;
import org.homerounds.model.day.Weights;
import org.homerounds.model.day.Window;
import org.homerounds.model.day.WorkingTime;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.work.Workload.OwedRest;
import org.homerounds.model.work.Workload.Rest;
import org.homerounds.model.work.Workload.Span;
import org.homerounds.model.work.Workload.Task;
import org.homerounds.model.work.Workload.Tie;
import org.homerounds.model.work.Workload.Wish;
import org.homerounds.model.work.Workload.Worker;
import org.jspecify.annotations.Nullable;

/** Strips a day down to its {@link Workload}. */
final class Numbering {
    private final Day day;
    private final Timeline timeline;
    private final Prices prices;
    private final Weights weights;
    private final Places places;
    private final Map<List<Integer>, Integer> teams = new LinkedHashMap<>();

    Numbering(Day day) {
        this.day = day;
        timeline = day.timeline();
        prices = new Prices(day);
        weights = day.weights();
        places = new Places(day);
    }

    Workload workload(Basis basis) {
        List<Task> tasks = day.visits().stream().map(this::task).toList();
        return new Workload(
                day.caregivers().stream().map(this::worker).toList(),
                tasks,
                List.copyOf(teams.keySet()),
                ties(),
                patients(),
                weights.of(Weight.UNEVEN_LOAD) > 0,
                basis.equals(Basis.NONE) ? null : NumberedBasis.of(day, basis),
                weights);
    }

    private Task task(Visit visit) {
        int team = team(caregiver -> visit.isWithinSkillsOf(caregiver) && visit.allows(caregiver));
        LocalDateTime usual = visit.wishes().usual().start();
        return new Task(
                Timeline.seconds(visit.minutes()),
                visit.windows().stream()
                        .map(window -> new Span(
                                timeline.second(window.earliestStart()),
                                window.close(timeline, visit.minutes()),
                                prices.due(window)))
                        .toList(),
                team,
                prices.penalty(visit),
                visit.load(),
                prices.due(visit),
                prices.preferences(visit).stream()
                        .map(wish -> new Wish(team(wish.isMetBy()), weights.seconds(wish.weight())))
                        .toList(),
                usual == null ? null : timeline.second(usual));
    }

    private int team(Predicate<Caregiver> member) {
        List<Integer> team = IntStream.range(0, day.caregivers().size())
                .filter(c -> member.test(day.caregivers().get(c)))
                .boxed()
                .toList();
        return teams.computeIfAbsent(team, unseen -> teams.size());
    }

    private Worker worker(Caregiver caregiver) {
        WorkingTime terms = caregiver.workingTime();
        WorkingTime.OwedBreak owed = terms.owedBreak();
        return new Worker(
                timeline.second(caregiver.shift().start()),
                timeline.second(caregiver.shift().actualEnd()),
                caregiver.breakRule() == null ? null : rest(caregiver.breakRule()),
                caregiver.vehicle().mode(),
                requireNonNullElse(caregiver.vehicle().capacity(), Workload.UNLIMITED),
                requireNonNullElse(caregiver.maxVisits(), Workload.UNLIMITED),
                terms.otherBreaks().stream().map(this::rest).toList(),
                owed == null
                        ? null
                        : new OwedRest(Timeline.seconds(owed.afterHours() * 60), Timeline.seconds(owed.minutes())),
                Timeline.seconds(terms.maxOvertimeMinutes()),
                places.start(caregiver),
                places.end(caregiver),
                new Workload.Caps(limit(terms.maxWorkMinutes()), limit(terms.maxWaitingMinutes())),
                caregiver.shift().timeOff().stream()
                        .map(off -> new Workload.Period(timeline.second(off.start()), timeline.second(off.actualEnd())))
                        .toList());
    }

    private static int limit(@Nullable Double minutes) {
        return minutes == null ? Workload.UNLIMITED : Timeline.seconds(minutes);
    }

    private List<Tie> ties() {
        TiedVisits tied = new TiedVisits(day.visits());
        List<Tie> ties = new ArrayList<>();
        for (int v = 0; v < day.visits().size(); v++) {
            if (tied.leader(v) != v) {
                ties.add(new Tie(Tie.Kind.TOGETHER, tied.leader(v), v, 0, 0));
            }
            Ties.After after = day.visits().get(v).ties().after();
            if (after != null) {
                int first = tied.predecessor(v);
                int length = after.fromStart()
                        ? 0
                        : Timeline.seconds(day.visits().get(first).minutes());
                int most = after.maxGapMinutes() == null
                        ? Workload.UNLIMITED
                        : length + Timeline.seconds(after.maxGapMinutes());
                Tie.Kind kind = after.fromStart() ? Tie.Kind.AFTER_START : Tie.Kind.AFTER;
                ties.add(new Tie(kind, first, v, length + Timeline.seconds(after.minGapMinutes()), most));
            }
            for (Map.Entry<Bond, String> bond :
                    day.visits().get(v).ties().bonds().entrySet()) {
                ties.add(new Tie(Tie.Kind.valueOf(bond.getKey().name()), tied.indexOf(bond.getValue()), v, 0, 0));
            }
        }
        return ties;
    }

    private List<List<Integer>> patients() {
        Map<String, List<Integer>> visits = new LinkedHashMap<>();
        for (int v = 0; v < day.visits().size(); v++) {
            String patient = day.visits().get(v).patient();
            if (patient != null && !patient.isBlank()) {
                visits.computeIfAbsent(patient, unseen -> new ArrayList<>()).add(v);
            }
        }
        return visits.values().stream().filter(own -> own.size() > 1).toList();
    }

    private Rest rest(Break rule) {
        return new Rest(span(rule.window()), Timeline.seconds(rule.minutes()), rule.onlyIfStillOut());
    }

    private Span span(Window window) {
        return new Span(timeline.second(window.earliestStart()), timeline.second(window.latestStart()));
    }
}
