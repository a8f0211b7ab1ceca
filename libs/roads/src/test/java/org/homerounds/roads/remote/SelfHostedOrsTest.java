package org.homerounds.roads.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.model.travel.TravelMode.CAR;
import static org.homerounds.roads.standins.Surveys.assertMatchesWorld;
import static org.homerounds.roads.standins.Surveys.sites;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.TravelProvider;
import org.homerounds.roads.standins.Answer;
import org.homerounds.roads.standins.OrsStandIn;
import org.homerounds.roads.standins.StandIn;
import org.junit.jupiter.api.Test;

class SelfHostedOrsTest extends RouterContract {
    @Override
    StandIn standIn() {
        return new OrsStandIn(timer, false);
    }

    @Override
    TravelProvider connect(String key) {
        return RemoteProvider.openRouteService(server.endpoint(null, false), timer);
    }

    @Override
    boolean needsKey() {
        return false;
    }

    @Test
    void smallerLimitThanConfiguredNamesTheSetting() {
        for (Answer refusal : List.of(OrsStandIn.error(400, 6004, "so many"), Answer.of(413, ""))) {
            server.play(refusal, 0, 1);

            assertThat(failure(sites(FEW, CAR))).hasMessageContaining("most-cells");
        }
    }

    @Test
    void searchThatIsGivenUpNamesTheServersSetting() {
        server.play(OrsStandIn.error(500, 6020, "too many nodes"), 0, 1);

        assertThat(failure(sites(FEW, TravelMode.BICYCLE))).hasMessageContaining("maximum_visited_nodes");
    }

    @Test
    void configuredLimitsReplaceTheDocumentedOnes() {
        provider = RemoteProvider.openRouteService(new Endpoint(server.url(), Map.of(), null, 4, 2, false), timer);

        assertMatchesWorld(measure(FEW), FEW);
        assertThat(server.cells).containsExactly(4, 4, 4, 4);
        assertThat(server.calls.get(2).time()).isGreaterThanOrEqualTo(Duration.ofMinutes(1));
    }
}
