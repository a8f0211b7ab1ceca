package org.homerounds.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.model.travel.TravelMode.CAR;

import java.util.ArrayList;
import java.util.List;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.Trace;
import org.homerounds.model.travel.Travel;
import org.homerounds.roads.remote.RemoteProvider;
import org.homerounds.roads.standins.Answer;
import org.homerounds.roads.standins.FakeTimer;
import org.homerounds.roads.standins.OrsStandIn;
import org.homerounds.roads.standins.OsrmStandIn;
import org.homerounds.roads.standins.StandIn;
import org.homerounds.roads.standins.World;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class TracerTest {
    private static final List<Location> STOPS = World.homes(2, 1);
    private static final Trace STRAIGHT = new Trace(Travel.ESTIMATE, List.of(STOPS));

    private final FakeTimer timer = new FakeTimer();

    @AutoClose
    private final StandIn first = new OrsStandIn(timer, true);

    @AutoClose
    private final StandIn second = new OsrmStandIn(timer);

    private final List<TravelException> failures = new ArrayList<>();
    private final Tracer tracer = new Tracer(
            List.of(
                    RemoteProvider.openRouteService(first.endpoint(StandIn.KEY, false), timer),
                    RemoteProvider.osrm(second.endpoint(StandIn.KEY, false), timer)),
            failures::add);

    @Test
    void providerThatGaveTheTimesDrawsTheRoads() {
        assertThat(tracer.trace("osrm (fallback for openrouteservice)", CAR, STOPS))
                .isEqualTo(new Trace("osrm", List.of(World.road(STOPS.get(0), STOPS.get(1)))));
        assertThat(first.calls).isEmpty();
    }

    @Test
    void estimateIsDrawnStraightAndNobodyIsAsked() {
        assertThat(tracer.trace(Travel.ESTIMATE, CAR, STOPS)).isEqualTo(STRAIGHT);
        assertThat(first.calls).isEmpty();
    }

    @Test
    void dayWithItsOwnMatrixIsDrawnByTheFirstChoiceIfThatKnowsItsRoads() {
        assertThat(tracer.trace(Travel.GIVEN, CAR, STOPS).source()).isEqualTo("openrouteservice");
        assertThat(tracer.trace(Travel.GIVEN, CAR, List.of(World.ABROAD, World.CENTRE))
                        .source())
                .isEqualTo(Travel.ESTIMATE);
    }

    @Test
    void failuresLeadToTheFallbackAndThenToLinesThatSayTheyAreStraight() {
        first.play(OrsStandIn.QUOTA_SPENT, 0, 2);
        second.play(Answer.of(401, ""), 1, 1);

        assertThat(tracer.trace("openrouteservice", CAR, STOPS).source()).isEqualTo("osrm");
        assertThat(tracer.trace("openrouteservice", CAR, STOPS)).isEqualTo(STRAIGHT);
        assertThat(failures).hasSize(3);
    }
}
