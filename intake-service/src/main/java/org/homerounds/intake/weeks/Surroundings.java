package org.homerounds.intake.weeks;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.homerounds.intake.registers.TimeOff;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Usual;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.work.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * What the days around a day ask of its plan. It names only that day's visits and caregivers.
 *
 * @param usual by visit
 * @param limits by caregiver
 */
public record Surroundings(Map<String, Usual> usual, Map<String, Limit> limits) {
    public static final Surroundings NONE = new Surroundings(Map.of(), Map.of());

    /** What a contract leaves of one day. Each is null where it sets no limit. */
    public record Limit(
            @Nullable Long workSeconds,
            @Nullable LocalDateTime from,
            @Nullable LocalDateTime until) {
        Caregiver applyTo(Caregiver caregiver) {
            Optional<Caregiver> rested = rested(caregiver);
            Caregiver left = rested.orElse(caregiver);
            Double most = Stream.of(
                            left.workingTime().maxWorkMinutes(),
                            workSeconds == null ? null : Double.valueOf(workSeconds / 60.0),
                            rested.isEmpty() ? Double.valueOf(0) : null)
                    .filter(Objects::nonNull)
                    .min(Double::compare)
                    .orElse(null);
            return left.withWorkingTime(left.workingTime().withMaxWorkMinutes(most));
        }

        private Optional<Caregiver> rested(Caregiver caregiver) {
            return Optional.of(caregiver)
                    .flatMap(own -> from == null ? Optional.of(own) : TimeOff.from(own, LocalDateTime.MIN, from))
                    .flatMap(own -> until == null ? Optional.of(own) : TimeOff.from(own, until, LocalDateTime.MAX));
        }

        /** Whether what a remedy adds to a caregiver, as this limit leaves them, would only be cut again. */
        private boolean forbids(Schedule.Advice advice, Caregiver caregiver) {
            Shift shift = caregiver.shift();
            return switch (advice.change()) {
                case START_SHIFT_EARLIER ->
                    from != null && shift.start().minusMinutes(advice.minutes()).isBefore(from);
                case END_SHIFT_LATER ->
                    until != null
                            && shift.actualEnd().plusMinutes(advice.minutes()).isAfter(until);
                case RAISE_MAX_WORK ->
                    rested(caregiver).isEmpty()
                            || (workSeconds != null
                                    && (requireNonNull(caregiver.workingTime().maxWorkMinutes()) + advice.minutes())
                                                    * 60
                                            > workSeconds);
                default -> false;
            };
        }
    }

    /** @param told a day whose visits have their usual rounds */
    public static Surroundings of(Day told, WorkLedger ledger, Basis basis) {
        Map<String, Usual> usual = new TreeMap<>();
        told.visits().stream()
                .filter(visit -> !visit.wishes().usual().equals(Usual.NONE))
                .forEach(visit -> usual.put(visit.id(), visit.wishes().usual()));
        Map<String, Limit> limits = ledger.limits(told);
        // It is too late for one who has set out to rest longer.
        limits.replaceAll((caregiver, limit) ->
                basis.keptOf(caregiver).isEmpty() ? limit : new Limit(limit.workSeconds, null, limit.until));
        return new Surroundings(usual, limits);
    }

    public Day applyTo(Day day) {
        return day.withVisits(day.visits().stream()
                        .map(visit -> visit.withUsual(
                                usual.getOrDefault(visit.id(), visit.wishes().usual())))
                        .toList())
                .withCaregivers(day.caregivers().stream()
                        .map(caregiver -> Optional.ofNullable(limits.get(caregiver.id()))
                                .map(limit -> limit.applyTo(caregiver))
                                .orElse(caregiver))
                        .toList());
    }

    /** Where a remedy would go against a contract, the contract is the reason. */
    public Schedule withTrueRemedies(Schedule schedule, Day day) {
        return new Schedule(
                schedule.rounds(),
                schedule.leftOut().stream()
                        .map(left -> breaksAContract(left.advice(), day)
                                ? new Schedule.LeftOut(left.visit(), Reason.CONTRACT_LIMIT)
                                : left)
                        .toList());
    }

    private boolean breaksAContract(Schedule.@Nullable Advice advice, Day day) {
        if (advice == null || advice.caregiver() == null) {
            return false;
        }
        Caregiver caregiver = day.caregivers().get(advice.caregiver());
        Limit limit = limits.get(caregiver.id());
        return limit != null && limit.forbids(advice, caregiver);
    }
}
