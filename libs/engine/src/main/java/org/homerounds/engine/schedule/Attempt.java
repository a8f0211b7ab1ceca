package org.homerounds.engine.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.homerounds.engine.Breach;
import org.homerounds.engine.Breach.Limit;
import org.homerounds.engine.schedule.Concessions.Concession;
import org.jspecify.annotations.Nullable;

/** One {@link Retiming} that keeps near former times and may break limits, with the names of those that it does. */
record Attempt(Draft draft, Retiming.Score score) {

    /** @param toBeat null for any */
    static Optional<Attempt> of(
            Timetable present,
            int[] caregivers,
            Anchors anchors,
            Latitude latitude,
            int mostBreaches,
            Effort effort,
            @Nullable Attempt toBeat) {
        List<Attempt> better = new ArrayList<>();
        TimeOffChoices.forEach(
                present,
                caregivers,
                latitude,
                mostBreaches > 0,
                effort,
                (chosen, own) -> asChosen(
                                chosen,
                                caregivers,
                                anchors,
                                latitude,
                                mostBreaches,
                                own,
                                better.isEmpty() ? toBeat : better.get(0))
                        .ifPresent(found -> better.add(0, found)));
        return better.stream().findFirst();
    }

    private static Optional<Attempt> asChosen(
            Timetable present,
            int[] caregivers,
            Anchors anchors,
            Latitude latitude,
            int mostBreaches,
            Effort effort,
            @Nullable Attempt toBeat) {
        TimeNetwork network = new TimeNetwork(mostBreaches);
        Retiming retiming = new Retiming(present, caregivers, latitude, effort, network);
        for (int i = 0; i < caregivers.length; i++) {
            anchors.cast(
                    network, present.route(caregivers[i]), retiming.routes().get(i));
        }
        return retiming.betterThan(toBeat == null ? null : toBeat.score).map(timed -> {
            List<Breach> breaches = new ArrayList<>();
            for (Concession concession : retiming.conceded()) {
                int i = caregivers.length - 1;
                while (i > 0 && retiming.routes().get(i).event(0) > concession.from()) {
                    i--;
                }
                breaches.add(named(
                        concession,
                        timed.route(caregivers[i]),
                        retiming.routes().get(i)));
            }
            return new Attempt(new Draft(timed, breaches), retiming.score());
        });
    }

    int breaches() {
        return draft.breaches().size();
    }

    private static Breach named(Concession concession, TimedRoute route, RouteEvents events) {
        int by = (int) concession.by();
        for (int v = 0; v < route.visits().length; v++) {
            if (events.event(v + 1) == concession.from()) {
                return new Breach(
                        concession.isTie() ? Limit.TIE : Limit.WINDOW, route.caregiver(), route.visits()[v], by);
            }
        }
        Limit ofTheEnd = concession.to() == TimeNetwork.CLOCK ? Limit.END : Limit.CAP;
        boolean atTheEnd = concession.from() == events.event(route.visits().length + 1);
        return new Breach(atTheEnd ? ofTheEnd : Limit.BREAK, route.caregiver(), -1, by);
    }
}
