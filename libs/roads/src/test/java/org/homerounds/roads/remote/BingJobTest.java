package org.homerounds.roads.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.model.travel.TravelMode.CAR;
import static org.homerounds.roads.standins.Surveys.assertMatchesWorld;
import static org.homerounds.roads.standins.Surveys.sites;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import org.homerounds.roads.TravelException.Kind;
import org.homerounds.roads.TravelProvider;
import org.homerounds.roads.standins.BingStandIn;
import org.homerounds.roads.standins.StandIn;
import org.junit.jupiter.api.Test;

class BingJobTest extends RouterContract {
    @Override
    StandIn standIn() {
        return new BingStandIn(timer);
    }

    @Override
    TravelProvider connect(String key) {
        return RemoteProvider.bing(server.endpoint(key, true), timer);
    }

    @Override
    boolean tellsWhyAPointIsBad() {
        return false;
    }

    @Test
    void throttledPollDoesNotStartTheJobAgain() {
        server.play(BingStandIn.SILENTLY_THROTTLED, 1, 2);

        assertMatchesWorld(measure(FEW), FEW);
        assertThat(server.cells).hasSize(1);
    }

    @Test
    void jobAsksForTheEmptyRoadsOfAComingNight() {
        measure(FEW);

        Instant start =
                Instant.parse(server.calls.get(0).body().path("startTime").asText());
        assertThat(start).isAfter(Instant.now());
        assertThat(start.atZone(ZoneOffset.ofHours(-6)).getHour()).isBetween(2, 3);
    }

    @Test
    void jobThatNeverEndsIsGivenUp() {
        server.play(BingStandIn.envelope(Map.of("isAccepted", true)), 1, Integer.MAX_VALUE);

        assertThat(failure(sites(FEW, CAR))).hasMessageContaining("does not finish");
    }

    @Test
    void resultOnAnotherHostNeedsHttps() {
        String elsewhere = "http://localhost:" + server.url().getPort() + "/blob/0";
        server.play(BingStandIn.envelope(Map.of("isCompleted", true, "resultUrl", elsewhere)), 1, 1);

        assertThat(failure(sites(FEW, CAR)).kind()).isEqualTo(Kind.REJECTED);
        assertThat(server.calls).hasSize(2);
    }
}
