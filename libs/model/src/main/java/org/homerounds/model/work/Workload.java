package org.homerounds.model.work;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Preset;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Weight;
import org.homerounds.model.day.Weights;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.travel.TravelMode;
import org.jspecify.annotations.Nullable;

/**
 * A day as numbers alone: no name, id, skill, address or coordinate, so it is safe to hand to a worker. Caregivers
 * and visits keep the day's order, and times are seconds on its {@link Timeline}.
 *
 * @param teams the distinct sets of caregivers, by ascending index, which many tasks and wishes share
 * @param ties those that the day states; {@link PatientTurns} adds the rest
 * @param patients the visits of each patient who has several
 * @param evenLoad whether an uneven load costs, for a workload that was written with no weights
 * @param outset what it is planned around, if anything; events carry it under this name
 * @param weights of which the tasks already hold those on who makes them, and the margin
 */
public record Workload(
        List<Worker> caregivers,
        List<Task> visits,
        List<List<Integer>> teams,
        List<Tie> ties,
        List<List<Integer>> patients,
        boolean evenLoad,
        @Nullable NumberedBasis outset,
        Weights weights) {
    /** A capacity, most-visits limit or gap that does not bind. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /**
     * Bounds a start, both ends included.
     *
     * @param due from when a start within it costs; null to go by the visit's
     */
    public record Span(int earliest, int latest, @Nullable Integer due) {
        public Span(int earliest, int latest) {
            this(earliest, latest, null);
        }
    }

    /** The most seconds that a caregiver may work, and wait. */
    public record Caps(int work, int waiting) {
        public static final Caps NONE = new Caps(UNLIMITED, UNLIMITED);
    }

    /** A caregiver's break. */
    public record Rest(Span start, int seconds, boolean onlyIfStillOut) {
        public Rest(Span start, int seconds) {
            this(start, seconds, false);
        }
    }

    /**
     * A break that falls due after some seconds of work on end.
     *
     * @param worked how many of those lie behind one who is under way
     */
    public record OwedRest(int after, int seconds, int worked) {
        public OwedRest(int after, int seconds) {
            this(after, seconds, 0);
        }
    }

    /** Seconds from one moment to another. */
    public record Period(int from, int to) {}

    /**
     * A caregiver.
     *
     * @param overtime how far past the end they may work
     * @param origin a place of the day's travel times, as is the destination
     */
    public record Worker(
            int start,
            int end,
            @Nullable Rest rest,
            TravelMode mode,
            int capacity,
            int maxVisits,
            List<Rest> otherRests,
            @Nullable OwedRest owedRest,
            int overtime,
            int origin,
            int destination,
            Caps caps,
            List<Period> timeOff) {
        /** One that was written earlier may lack the last two. */
        public Worker {
            caps = requireNonNullElse(caps, Caps.NONE);
            timeOff = requireNonNullElse(timeOff, List.of());
        }

        /** Under the base rules alone. */
        public Worker(int start, int end, @Nullable Rest rest, TravelMode mode, int capacity, int maxVisits) {
            this(start, end, rest, mode, capacity, maxVisits, List.of(), null, 0, 0, 0, Caps.NONE, List.of());
        }

        public Worker withShift(int from, int to) {
            return new Worker(
                    from,
                    to,
                    rest,
                    mode,
                    capacity,
                    maxVisits,
                    otherRests,
                    owedRest,
                    overtime,
                    origin,
                    destination,
                    caps,
                    timeOff);
        }

        public Worker withLimits(int load, int visits, Caps other) {
            return new Worker(
                    start,
                    end,
                    rest,
                    mode,
                    load,
                    visits,
                    otherRests,
                    owedRest,
                    overtime,
                    origin,
                    destination,
                    other,
                    timeOff);
        }

        /** The breaks at set times, in the order in which they are taken. */
        public List<Rest> rests() {
            return Stream.concat(Stream.ofNullable(rest), otherRests.stream())
                    .sorted(Comparator.comparingInt(taken -> taken.start().latest()))
                    .toList();
        }
    }

    /**
     * A visit.
     *
     * @param windows in any order, and may overlap; empty for any time
     * @param team an index into {@link Workload#teams}
     * @param penalty in seconds of travel
     * @param due from when its start costs; null for never
     * @param usualStart null if it has none
     */
    public record Task(
            int seconds,
            List<Span> windows,
            int team,
            int penalty,
            int load,
            @Nullable Integer due,
            List<Wish> wishes,
            @Nullable Integer usualStart) {

        /** Under the base rules alone. */
        public Task(int seconds, List<Span> windows, int team, int penalty, int load) {
            this(seconds, windows, team, penalty, load, null, List.of(), null);
        }

        public Task withWindows(List<Span> within) {
            return new Task(seconds, within, team, penalty, load, due, wishes, usualStart);
        }

        public Task withDue(@Nullable Integer from) {
            return new Task(seconds, windows, team, penalty, load, from, wishes, usualStart);
        }

        boolean costsByItsStart() {
            return due != null || usualStart != null || windows.stream().anyMatch(window -> window.due() != null);
        }
    }

    /** Costs so many seconds of travel if the caregiver is not in the team. */
    public record Wish(int team, int cost) {}

    /**
     * The second visit starts from {@code least} to {@code most} seconds after the first starts. All visits that start
     * together have the same first.
     */
    public record Tie(Kind kind, int first, int second, int least, int most) {
        /** Why two visits are bound. */
        public enum Kind {
            /** Both are made, or neither. */
            TOGETHER,
            /** The second is made only if the first is. */
            AFTER,
            /** The same, with a gap that is counted from the first one's start, so that they may overlap. */
            AFTER_START,
            /** These are the {@link org.homerounds.model.day.Bond}s, whose gaps mean nothing. */
            SAME_CAREGIVER,
            OTHER_CAREGIVER,
            BOTH_OR_NEITHER,
            /** Each may be made alone, and a search may let the second go first. */
            IN_TURN
        }
    }

    public Workload {
        weights = requireNonNullElse(weights, weightsFor(evenLoad));
    }

    /** With no cost on waiting. */
    public Workload(
            List<Worker> caregivers,
            List<Task> visits,
            List<List<Integer>> teams,
            List<Tie> ties,
            List<List<Integer>> patients,
            boolean evenLoad,
            @Nullable NumberedBasis outset) {
        this(caregivers, visits, teams, ties, patients, evenLoad, outset, weightsFor(evenLoad));
    }

    /** Under the base rules alone. */
    public Workload(List<Worker> caregivers, List<Task> visits, List<List<Integer>> teams) {
        this(caregivers, visits, teams, List.of(), List.of(), false, null);
    }

    private static Weights weightsFor(boolean evenLoad) {
        return (evenLoad ? Preset.EVEN_LOAD : Preset.LEAST_TRAVEL).weights();
    }

    public static Workload of(Day day) {
        return of(day, Basis.NONE);
    }

    public static Workload of(Day day, Basis basis) {
        return new Numbering(day).workload(basis);
    }

    public Workload with(List<Worker> workers, List<Task> tasks) {
        return new Workload(workers, tasks, teams, ties, patients, evenLoad, outset, weights);
    }

    /** Whether a gap from start to start ties the two, so that they may overlap at one patient. */
    public boolean letsOverlap(int one, int other) {
        return ties.stream()
                .anyMatch(tie -> tie.kind() == Tie.Kind.AFTER_START
                        && Math.min(one, other) == Math.min(tie.first(), tie.second())
                        && Math.max(one, other) == Math.max(tie.first(), tie.second()));
    }

    /** Whether it has no rule that the paper's algorithms do not know. */
    public boolean keepsToBaseRules() {
        return weights.of(Weight.UNEVEN_LOAD) == 0
                && weights.of(Weight.WAITING_MINUTE) == 0
                && outset == null
                && ties.isEmpty()
                && visits.stream()
                        .allMatch(
                                task -> !task.costsByItsStart() && task.wishes().isEmpty())
                && caregivers.stream()
                        .allMatch(worker -> worker.overtime() == 0
                                && worker.caps().equals(Caps.NONE)
                                && worker.timeOff().isEmpty()
                                && !ShiftPart.mayWorkTooLong(worker)
                                && worker.rests().size() <= 1
                                && worker.rests().stream().noneMatch(Rest::onlyIfStillOut))
                && PatientTurns.of(this).isEmpty();
    }
}
