package org.homerounds.intake.figures;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.homerounds.intake.registers.Service;
import org.homerounds.model.day.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * How long the visits of a service took that were planned to take one time.
 *
 * @param timed how many have a reported start and end
 * @param correction of the catalogue, if these visits call for one
 */
record Length(
        String service,
        int plannedSeconds,
        long timed,
        long reportedSeconds,
        @Nullable Correction correction) {

    private static final int FEWEST_VISITS = 10;
    private static final int LEAST_SECONDS = 120;
    private static final double LEAST_SHARE = 0.1;

    /** The usual length that a service of the catalogue should have. */
    record Correction(String service, long minutes) {}

    /** Visits with a length of their own say nothing of the catalogue's, so one that is corrected is not offered again. */
    static Length of(TallyStore.Sum sum, List<Service> catalogue) {
        long timed = sum.counts()[0];
        long mean = Math.round((double) sum.counts()[1] / timed);
        List<Service> named = catalogue.stream()
                .filter(service -> !service.retired()
                        && requireNonNullElse(service.name(), service.id()).equals(sum.key())
                        && Timeline.seconds(service.minutes()) == sum.part())
                .toList();
        boolean differs = timed >= FEWEST_VISITS
                && Math.abs(mean - sum.part()) >= Math.max(LEAST_SECONDS, LEAST_SHARE * sum.part());
        Correction correction =
                differs && named.size() == 1 ? new Correction(named.get(0).id(), Math.round(mean / 60.0)) : null;
        return new Length(sum.key(), sum.part(), timed, mean, correction);
    }
}
