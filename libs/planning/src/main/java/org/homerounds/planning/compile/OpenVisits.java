package org.homerounds.planning.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.work.NumberedBasis;
import org.homerounds.model.work.Schedule.Slot;
import org.homerounds.model.work.Workload;
import org.homerounds.model.work.Workload.Span;
import org.homerounds.model.work.Workload.Task;
import org.homerounds.model.work.Workload.Tie;
import org.homerounds.model.work.Workload.Worker;

/** Turns pins, absences and ties to kept visits into the teams, windows and penalties of the visits that are left. */
final class OpenVisits {
    private static final Span ANY_TIME = new Span(0, 5 * 24 * 3600);
    private static final int BEYOND_ANY_DETOUR = 10_000_000;
    private static final int GREATEST_PENALTY = 2_000_000_000;

    private final Workload whole;
    private final NumberedBasis basis;
    private final Map<Integer, Slot> kept = new HashMap<>();
    private final Map<Integer, List<Span>> narrowed = new HashMap<>();
    private final Map<Integer, NumberedBasis.Booking> pins = new HashMap<>();
    private final Map<Integer, Reason> reasons = new HashMap<>();

    /** Those that outweigh all others together. */
    private final Set<Integer> promised = new HashSet<>();

    private final Set<Integer> impossible = new HashSet<>();
    /** Who may make a visit that is tied to a kept one. */
    private final Map<Integer, Predicate<Integer>> bound = new HashMap<>();

    private final List<Tie> ties = new ArrayList<>();
    private final int[] leaders;

    /** Those that start together, and are too many for the caregivers who are left. */
    private final Set<Integer> shortHanded = new HashSet<>();

    OpenVisits(Workload whole, NumberedBasis basis, List<Slot> keptVisits) {
        this.whole = whole;
        this.basis = basis;
        keptVisits.forEach(slot -> kept.put(slot.place() - 1, slot));
        leaders = IntStream.range(0, whole.visits().size()).toArray();
        bindTies();
        whole.patients().forEach(this::keepApart);
        for (NumberedBasis.Booking pin : basis.pins()) {
            pins.put(pin.visit(), pin);
            promised.add(pin.visit());
            reasons.put(pin.visit(), Reason.PINNED);
            if (pin.start() != null) {
                narrow(pin.visit(), new Span(pin.start(), pin.start()));
            }
        }
    }

    boolean isKept(int visit) {
        return kept.containsKey(visit);
    }

    Optional<Reason> reason(int visit) {
        List<Integer> team = whole.teams().get(whole.visits().get(visit).team());
        if (shortHanded.contains(visit) || (!team.isEmpty() && basis.absent().containsAll(team))) {
            return Optional.of(Reason.CAREGIVERS_ABSENT);
        }
        if (!team.isEmpty()
                && bound.containsKey(visit)
                && !pins.containsKey(visit)
                && team(visit).isEmpty()) {
            return Optional.of(Reason.TIED);
        }
        return team.isEmpty() ? Optional.empty() : Optional.ofNullable(reasons.get(visit));
    }

    Workload workload(List<Worker> workers) {
        List<List<Integer>> teams = new ArrayList<>(whole.teams());
        Map<List<Integer>, Integer> added = new HashMap<>();
        long all = whole.visits().stream().mapToLong(Task::penalty).sum();
        List<Task> tasks = new ArrayList<>();
        for (int visit = 0; visit < whole.visits().size(); visit++) {
            Task task = whole.visits().get(visit);
            int team = added.computeIfAbsent(team(visit), members -> {
                teams.add(members);
                return teams.size() - 1;
            });
            int penalty = promised.contains(visit)
                    ? (int) Math.min(GREATEST_PENALTY, all + BEYOND_ANY_DETOUR)
                    : task.penalty();
            tasks.add(new Task(
                    task.seconds(),
                    narrowed.getOrDefault(visit, task.windows()),
                    team,
                    isKept(visit) ? 0 : penalty,
                    task.load(),
                    task.due(),
                    task.wishes(),
                    task.usualStart()));
        }
        List<List<Integer>> patients = whole.patients().stream()
                .map(visits -> visits.stream().filter(visit -> !isKept(visit)).toList())
                .filter(visits -> visits.size() > 1)
                .toList();
        return new Workload(workers, tasks, teams, ties, patients, whole.evenLoad(), null, whole.weights());
    }

    private List<Integer> team(int visit) {
        if (isKept(visit) || impossible.contains(visit)) {
            return List.of();
        }
        NumberedBasis.Booking pin = pins.get(visit);
        return whole.teams().get(whole.visits().get(visit).team()).stream()
                .filter(caregiver -> !basis.absent().contains(caregiver))
                .filter(bound.getOrDefault(visit, anyone -> true))
                .filter(caregiver -> pin == null || pin.caregiver() == caregiver)
                .toList();
    }

    private void bindTies() {
        Map<Integer, List<Integer>> groups = new TreeMap<>();
        for (Tie tie : whole.ties()) {
            if (tie.kind() == Tie.Kind.TOGETHER) {
                leaders[tie.second()] = tie.first();
                groups.computeIfAbsent(tie.first(), leader -> new ArrayList<>(List.of(leader)))
                        .add(tie.second());
            } else if (!isKept(tie.first()) && !isKept(tie.second())) {
                ties.add(tie);
            } else if (!isKept(tie.first()) || !isKept(tie.second())) {
                bindToKept(tie);
            }
        }
        groups.values().forEach(this::bindTogether);
    }

    /** For a tie of which one visit is kept and one is open. */
    private void bindToKept(Tie tie) {
        int open = isKept(tie.first()) ? tie.second() : tie.first();
        Slot made = requireNonNull(kept.get(tie.first() + tie.second() - open));
        switch (tie.kind()) {
            case AFTER, AFTER_START -> {
                // A gap from its end counts from the end that it had, whatever length the day gives it by now.
                int from = tie.kind() == Tie.Kind.AFTER
                        ? made.end() - whole.visits().get(tie.first()).seconds()
                        : made.start();
                if (open == tie.second()) {
                    narrow(open, new Span(from + tie.least(), from + Math.min(tie.most(), ANY_TIME.latest())));
                }
            }
            case SAME_CAREGIVER, OTHER_CAREGIVER -> {
                int by = caregiverOf(made);
                bound.merge(
                        open,
                        caregiver -> (caregiver == by) == (tie.kind() == Tie.Kind.SAME_CAREGIVER),
                        Predicate::and);
            }
            case BOTH_OR_NEITHER -> promised.add(open);
            case TOGETHER, IN_TURN -> throw new IllegalArgumentException("Not a tie of two alone: " + tie);
        }
    }

    private int caregiverOf(Slot made) {
        return basis.former().stream()
                .filter(round -> round.slots().contains(made))
                .findFirst()
                .orElseThrow()
                .caregiver();
    }

    /** A caregiver who has started must not be left alone with the patient, so the other may join until the visit ends. */
    private void bindTogether(List<Integer> group) {
        List<Integer> open = group.stream().filter(visit -> !isKept(visit)).toList();
        open.stream().skip(1).forEach(visit -> ties.add(new Tie(Tie.Kind.TOGETHER, open.get(0), visit, 0, 0)));
        if (!basis.absent().isEmpty() && canStaff(group, List.of()) && !canStaff(group, basis.absent())) {
            shortHanded.addAll(open);
        }
        for (Slot slot : keptOf(group)) {
            boolean started =
                    basis.former().stream().anyMatch(round -> Objects.equals(round.started(), slot.place() - 1));
            for (int visit : open) {
                narrow(visit, new Span(slot.start(), started ? slot.end() : slot.start()));
                promised.add(visit);
                reasons.put(visit, Reason.TIED);
            }
        }
    }

    /** Whether each visit can have a caregiver of its own, from those who are not away. */
    private boolean canStaff(List<Integer> group, List<Integer> away) {
        Map<Integer, Integer> given = new HashMap<>();
        Set<Integer> barred = new HashSet<>(away);
        basis.former().stream()
                .filter(round -> keptOf(group).stream().anyMatch(round.slots()::contains))
                .forEach(round -> barred.add(round.caregiver()));
        return group.stream().allMatch(visit -> isKept(visit) || staff(visit, given, new HashSet<>(barred)));
    }

    /** One step of a bipartite matching: a caregiver who is taken will do if their visit can have another. */
    private boolean staff(int visit, Map<Integer, Integer> given, Set<Integer> tried) {
        for (int caregiver : whole.teams().get(whole.visits().get(visit).team())) {
            Integer other = given.get(caregiver);
            if (tried.add(caregiver) && (other == null || staff(other, given, tried))) {
                given.put(caregiver, visit);
                return true;
            }
        }
        return false;
    }

    private void keepApart(List<Integer> visits) {
        for (Slot slot : keptOf(visits)) {
            for (int visit : visits) {
                if (!isKept(visit)
                        && leaders[visit] != leaders[slot.place() - 1]
                        && !whole.letsOverlap(visit, slot.place() - 1)) {
                    int before = slot.start() - whole.visits().get(visit).seconds();
                    narrow(visit, new Span(ANY_TIME.earliest(), before), new Span(slot.end(), ANY_TIME.latest()));
                }
            }
        }
    }

    private List<Slot> keptOf(List<Integer> visits) {
        return visits.stream().map(kept::get).filter(Objects::nonNull).toList();
    }

    private void narrow(int visit, Span... allowed) {
        List<Span> windows =
                narrowed.getOrDefault(visit, whole.visits().get(visit).windows());
        List<Span> common = (windows.isEmpty() ? Stream.of(ANY_TIME) : windows.stream())
                .flatMap(window -> Stream.of(allowed)
                        .map(span -> new Span(
                                Math.max(window.earliest(), span.earliest()),
                                Math.min(window.latest(), span.latest()),
                                window.due())))
                .filter(span -> span.earliest() <= span.latest())
                .toList();
        if (common.isEmpty()) {
            impossible.add(visit);
            reasons.putIfAbsent(visit, Reason.TIED);
        } else {
            narrowed.put(visit, common);
        }
    }
}
