package org.homerounds.roads.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.model.travel.TravelMode.CAR;
import static org.homerounds.roads.standins.Surveys.assertMatchesWorld;
import static org.homerounds.roads.standins.Surveys.sites;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.TravelProvider;
import org.homerounds.roads.standins.BingStandIn;
import org.homerounds.roads.standins.StandIn;
import org.junit.jupiter.api.Test;

class BingTest extends RouterContract {
    @Override
    StandIn standIn() {
        return new BingStandIn(timer);
    }

    @Override
    TravelProvider connect(String key) {
        return RemoteProvider.bing(server.endpoint(key, false), timer);
    }

    @Override
    boolean tellsWhyAPointIsBad() {
        return false;
    }

    @Test
    void silentThrottlingIsWaitedOut() {
        server.play(BingStandIn.SILENTLY_THROTTLED, 0, 2);

        assertMatchesWorld(measure(FEW), FEW);
    }

    @Test
    void walkingOutsideNorthAmericaIsRefusedBeforeAnyDriveIsPaidFor() {
        Sites inEurope = new Sites(
                new Location(48.1, 11.5), List.of(new Location(48.2, 11.6)), Set.of(CAR, TravelMode.FOOT), 1, 0);

        assertThat(failure(inEurope)).hasMessageContaining("in this part of the world, has no travel by foot");
        assertThat(server.calls).isEmpty();
    }

    @Test
    void missingCellsAreNotTakenForNoRoute() {
        server.play(BingStandIn.envelope(Map.of("results", List.of())), 0, 100);

        assertThat(failure(sites(FEW, CAR)).isPassing()).isTrue();
    }
}
