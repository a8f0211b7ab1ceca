package org.homerounds.planning.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.work.Schedule.Round;
import org.homerounds.model.work.Schedule.Slot;
import org.homerounds.model.work.Workload;
import org.homerounds.model.work.Workload.Span;
import org.homerounds.model.work.Workload.Tie;
import org.homerounds.model.work.Workload.Worker;
import org.homerounds.planning.compile.Remainder;
import org.homerounds.planning.replan.RoundTimer.Timed;
import org.jspecify.annotations.Nullable;

/**
 * Gives whole rounds to orders of a {@link Remainder}'s visits, which may break rules. Tied visits wait for each other.
 * It reads only the legs that are travelled, so it needs neither a matrix nor a search.
 */
public final class Timetabler {
    /** Rounds that still push each other after so many passes wait for each other in a circle. */
    private static final int MOST_PASSES = 100;

    private final Remainder remainder;
    private final Workload workload;
    private final Function<Leg, LegLength> lengths;
    private final List<List<Integer>> formerOrders;

    /** Sets of visits whose times depend on each other. */
    private final List<List<Integer>> bonds = new ArrayList<>();

    private final boolean[] bound;
    private final int[] leaders;

    public Timetabler(Remainder remainder, Function<Leg, LegLength> lengths) {
        this.remainder = remainder;
        this.lengths = lengths;
        workload = remainder.left();
        formerOrders = remainder.formerOrders();
        leaders = IntStream.range(0, workload.visits().size()).toArray();
        for (Tie tie : workload.ties()) {
            bonds.add(List.of(tie.first(), tie.second()));
            if (tie.kind() == Tie.Kind.TOGETHER) {
                leaders[tie.second()] = tie.first();
            }
        }
        bonds.addAll(workload.patients());
        bound = new boolean[leaders.length];
        bonds.forEach(visits -> visits.forEach(visit -> bound[visit] = true));
    }

    /** Every leg of the rounds that these orders give, whatever their times. */
    public static Set<Leg> legs(Workload whole, Remainder remainder, List<List<Integer>> orders) {
        Set<Leg> legs = new LinkedHashSet<>();
        for (int c = 0; c < orders.size(); c++) {
            Worker worker = whole.caregivers().get(c);
            List<Integer> places = new ArrayList<>(List.of(worker.origin()));
            int base = worker.origin();
            for (Slot slot : remainder.kept(c)) {
                base = slot.kind() == StopKind.VISIT ? worker.destination() : base;
                places.add(slot.place() == 0 ? base : slot.place());
            }
            int next = orders.get(c).isEmpty()
                    ? worker.destination()
                    : orders.get(c).get(0) + 1;
            legs.add(new Leg(worker.mode(), remainder.lastKeptPlace(c), next));
            places.add(remainder.left().caregivers().get(c).origin());
            orders.get(c).forEach(visit -> places.add(visit + 1));
            places.add(worker.destination());
            int here = worker.origin();
            for (int place : places) {
                legs.add(new Leg(worker.mode(), here, place));
                legs.add(new Leg(worker.mode(), place, place));
                here = place;
            }
        }
        return legs;
    }

    /** For a planner's changes to the former rounds. Others keep their times, unless a tie needs them to give way. */
    public List<Round> amended(List<List<Integer>> orders) {
        Set<Integer> changed = everyone()
                .filter(c -> !orders.get(c).equals(formerOrders.get(c)) || isStale(c))
                .collect(Collectors.toSet());
        Attempt best = new Attempt(orders, remainder.isSteady(), null).run(changed);
        if (best.faults() > 0 && !bonds.isEmpty()) {
            Set<Integer> bonded = best.boundTo(changed);
            best = Collections.min(
                    List.of(
                            best,
                            new Attempt(orders, false, null).run(bonded),
                            new Attempt(orders, false, null).inSetTurns().run(bonded)),
                    Comparator.comparingInt(Attempt::faults));
        }
        return best.rounds();
    }

    /**
     * For a search's orders, with as few times changed as can be.
     *
     * @param starts by visit, a timetable that keeps every rule
     */
    public List<Round> steadied(List<List<Integer>> orders, int[] starts) {
        Set<Integer> all = everyone().collect(Collectors.toSet());
        if (!remainder.isSteady()) {
            return new Attempt(orders, false, starts).run(all).rounds();
        }
        Attempt free = new Attempt(orders, true, null).run(all);
        return (free.faults() == 0 ? free : new Attempt(orders, true, starts).run(all)).rounds();
    }

    /** The slots ahead of one caregiver, as if no other round mattered; empty if they would break a rule of time. */
    public Optional<List<Slot>> alone(int caregiver, List<Integer> order) {
        return alone(caregiver, order, Remainder.NONE, 0);
    }

    /** The same, with one visit as early as it can be from a given moment on. */
    public Optional<List<Slot>> alone(int caregiver, List<Integer> order, int waiting, int notBefore) {
        Timed timed = new RoundTimer(remainder, caregiver, lengths, false)
                .time(order, visit -> visit == waiting ? new Span(notBefore, Integer.MAX_VALUE) : null);
        return timed.faults() == 0 ? Optional.of(timed.slots()) : Optional.empty();
    }

    private Stream<Integer> everyone() {
        return IntStream.range(0, workload.caregivers().size()).boxed();
    }

    /** Whether a former round cannot stand as it is, even with the same visits. */
    private boolean isStale(int caregiver) {
        List<Slot> ahead = remainder.formerlyAhead(caregiver);
        if (ahead.isEmpty() || ahead.get(ahead.size() - 1).kind() != StopKind.END) {
            return true;
        }
        Worker worker = workload.caregivers().get(caregiver);
        Slot first = ahead.get(0);
        boolean setOut = !Remainder.visits(remainder.kept(caregiver)).isEmpty();
        int place = first.place() != 0 ? first.place() : setOut ? worker.destination() : worker.origin();
        boolean onTheWay = place == worker.origin()
                || place
                        == formerOrders.get(caregiver).stream()
                                .findFirst()
                                .map(visit -> visit + 1)
                                .orElse(worker.destination());
        return !onTheWay
                || first.start()
                        < worker.start()
                                + lengths.apply(new Leg(worker.mode(), worker.origin(), place))
                                        .seconds();
    }

    /** Times some rounds, and then again each in which a visit must wait for another, until none must. */
    private final class Attempt {
        private final List<List<Integer>> orders;
        private final boolean steady;
        private final int @Nullable [] fixed;
        private final int[] owners = new int[leaders.length];
        private final int[] starts = new int[leaders.length];
        private final int[] released = new int[leaders.length];
        private final Timed[] timed;
        private final Set<Integer> waiting = new TreeSet<>();
        private final List<Tie> ties = new ArrayList<>(workload.ties());

        /** Their visits take turns in the order in which the caregivers come. */
        private final List<List<Integer>> patients = new ArrayList<>(workload.patients());

        private boolean circular;

        Attempt(List<List<Integer>> orders, boolean steady, int @Nullable [] fixed) {
            this.orders = orders;
            this.steady = steady;
            this.fixed = fixed;
            timed = new Timed[orders.size()];
            Arrays.fill(owners, Remainder.NONE);
            everyone().forEach(c -> orders.get(c).forEach(visit -> owners[visit] = c));
        }

        /** With each patient's visits in the order that they had, or else in a likely one. */
        Attempt inSetTurns() {
            ties.addAll(remainder.turns());
            patients.clear();
            return this;
        }

        Attempt run(Set<Integer> first) {
            begin(first);
            for (int pass = 0; findWaiting(); pass++) {
                if (pass == MOST_PASSES) {
                    circular = true;
                    Arrays.fill(released, 0);
                    begin(first);
                    break;
                }
                waiting.forEach(this::retime);
            }
            return this;
        }

        int faults() {
            return Stream.of(timed).mapToInt(Timed::faults).sum() + (circular ? 1 : 0);
        }

        List<Round> rounds() {
            return everyone()
                    .flatMap(c -> remainder.round(c, timed[c].slots()).stream())
                    .toList();
        }

        /** These caregivers, and all whose times may depend on theirs. */
        Set<Integer> boundTo(Set<Integer> caregivers) {
            Set<Integer> all = new HashSet<>(caregivers);
            for (int size = 0; size < all.size(); ) {
                size = all.size();
                for (List<Integer> visits : bonds) {
                    if (visits.stream().anyMatch(visit -> all.contains(owners[visit]))) {
                        visits.stream().filter(this::isMade).forEach(visit -> all.add(owners[visit]));
                    }
                }
            }
            return all;
        }

        private void begin(Set<Integer> first) {
            everyone().filter(c -> !first.contains(c)).forEach(c -> note(c, new Timed(remainder.formerlyAhead(c), 0)));
            first.forEach(this::retime);
        }

        private void retime(int caregiver) {
            note(
                    caregiver,
                    new RoundTimer(remainder, caregiver, lengths, steady).time(orders.get(caregiver), this::bounds));
        }

        private @Nullable Span bounds(int visit) {
            if (!bound[visit]) {
                return null;
            }
            return fixed == null ? new Span(released[visit], Integer.MAX_VALUE) : new Span(fixed[visit], fixed[visit]);
        }

        private void note(int caregiver, Timed round) {
            timed[caregiver] = round;
            Remainder.visits(round.slots()).forEach(slot -> starts[slot.place() - 1] = slot.start());
        }

        private boolean findWaiting() {
            waiting.clear();
            for (Tie tie : ties) {
                if (isMade(tie.first()) && isMade(tie.second())) {
                    release(tie.second(), starts[tie.first()] + tie.least());
                    release(tie.first(), starts[tie.second()] - tie.most());
                }
            }
            for (List<Integer> visits : patients) {
                List<Integer> inTurn = visits.stream()
                        .filter(this::isMade)
                        .sorted(Comparator.<Integer>comparingInt(visit -> starts[visit])
                                .thenComparingInt(visit -> leaders[visit]))
                        .toList();
                for (int i = 0; i < inTurn.size(); i++) {
                    int first = inTurn.get(i);
                    int end = starts[first] + workload.visits().get(first).seconds();
                    inTurn.stream()
                            .skip(i + 1L)
                            .filter(next -> leaders[next] != leaders[first])
                            .filter(next -> starts[first]
                                    < starts[next] + workload.visits().get(next).seconds())
                            .forEach(next -> release(next, end));
                }
            }
            return !waiting.isEmpty();
        }

        private void release(int visit, int earliest) {
            if (starts[visit] < earliest) {
                released[visit] = Math.max(released[visit], earliest);
                waiting.add(owners[visit]);
            }
        }

        private boolean isMade(int visit) {
            return owners[visit] != Remainder.NONE;
        }
    }
}
