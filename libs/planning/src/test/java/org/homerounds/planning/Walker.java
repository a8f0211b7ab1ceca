package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.planning.Street.seconds;

import java.util.ArrayList;
import java.util.List;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;

/** Follows one caregiver along the {@link Street} from plan to plan, and fails a plan that they cannot follow. */
final class Walker {
    /** They leave for it as late as they can. */
    private record Halt(int place, long from, long to) {}

    private final String caregiver;
    private List<Halt> halts = List.of();

    Walker(String caregiver) {
        this.caregiver = caregiver;
    }

    void follow(Made made, int seed) {
        Day day = made.day();
        Route route = made.plan().routes().stream()
                .filter(own -> own.caregiver().equals(caregiver))
                .findFirst()
                .orElse(new Route(caregiver, List.of()));
        long now = made.plan().now() == null ? 0 : made.plan().now().toEpochSecond();
        int here = halts.isEmpty() ? locate(day, Stop.START) : placeAt(now);
        List<Halt> next = new ArrayList<>(List.of(new Halt(here, now, now)));
        for (Stop stop : made.basis().keptOf(caregiver)) {
            long from = stop.start().toEpochSecond();
            long to = heldUntil(day, stop);
            if (to > now) {
                next.add(from < now ? new Halt(here, now, to) : new Halt(locate(day, stop.place()), from, to));
            }
        }
        made.plan().whereaboutsOf(caregiver).ifPresent(found -> {
            long from = found.from().toEpochSecond();
            next.add(new Halt(locate(day, found.place()), from, from));
        });
        route.ahead().forEach(stop -> next.add(halt(day, stop)));
        for (int i = 1; i < next.size(); i++) {
            assertThat(next.get(i).from() - next.get(i - 1).to())
                    .as("seed %d: the time that %s has for halt %d of %s", seed, caregiver, i, next)
                    .isGreaterThanOrEqualTo(
                            Math.abs(next.get(i).place() - next.get(i - 1).place()));
        }
        Halt last = next.get(next.size() - 1);
        if (route.stops().isEmpty() && !endsAtTheEnd(made)) {
            int start = locate(day, Stop.START);
            long back = last.to() + Math.abs(last.place() - start);
            next.add(new Halt(start, back, back));
        }
        halts = next;
    }

    /** A stop of time off lasts until they were to set out, but holds them only until their shift goes on. */
    private long heldUntil(Day day, Stop kept) {
        return day.caregiver(caregiver).shift().timeOff().stream()
                .mapToLong(off -> off.actualEnd().atZone(day.timeZone()).toEpochSecond())
                .filter(over ->
                        kept.kind() == StopKind.OFF && over >= kept.start().toEpochSecond())
                .reduce(kept.end().toEpochSecond(), Math::min);
    }

    private boolean endsAtTheEnd(Made made) {
        return made.plan()
                .whereaboutsOf(caregiver)
                .filter(found -> found.place().equals(Stop.END))
                .isPresent();
    }

    private int placeAt(long time) {
        for (int i = 1; i < halts.size(); i++) {
            Halt from = halts.get(i - 1);
            Halt to = halts.get(i);
            if (time < to.from()) {
                int left = (int) Math.min(to.from() - time, Math.abs(from.place() - to.place()));
                return to.place() + left * Integer.signum(from.place() - to.place());
            }
        }
        return halts.get(halts.size() - 1).place();
    }

    private Halt halt(Day day, Stop stop) {
        return new Halt(
                locate(day, stop.place()),
                stop.start().toEpochSecond(),
                stop.end().toEpochSecond());
    }

    private int locate(Day day, String place) {
        return seconds(
                switch (place) {
                    case Stop.START -> day.startOf(day.caregiver(caregiver));
                    case Stop.END -> day.endOf(day.caregiver(caregiver));
                    default ->
                        day.visits()
                                .get(new TiedVisits(day.visits()).indexOf(place))
                                .location();
                });
    }
}
