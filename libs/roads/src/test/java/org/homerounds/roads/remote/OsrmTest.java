package org.homerounds.roads.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.model.travel.TravelMode.CAR;
import static org.homerounds.roads.standins.Surveys.sites;

import java.util.List;
import java.util.Map;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.TravelException.Kind;
import org.homerounds.roads.TravelProvider;
import org.homerounds.roads.standins.OsrmStandIn;
import org.homerounds.roads.standins.StandIn;
import org.junit.jupiter.api.Test;

class OsrmTest extends RouterContract {
    @Override
    StandIn standIn() {
        return new OsrmStandIn(timer);
    }

    @Override
    TravelProvider connect(String key) {
        return RemoteProvider.osrm(server.endpoint(key, false), timer);
    }

    @Override
    boolean needsKey() {
        return false;
    }

    @Test
    void carServerIsNeverAskedAboutWalking() {
        provider = RemoteProvider.osrm(new Endpoint(server.url(), Map.of(), null, null, null, false), timer);

        assertThat(failure(sites(FEW, TravelMode.FOOT)).kind()).isEqualTo(Kind.UNSUPPORTED_MODE);
    }

    @Test
    void smallerLimitThanConfiguredNamesTheSetting() {
        server.play(OsrmStandIn.error("TooBig"), 0, 1);

        assertThat(failure(sites(FEW, CAR))).hasMessageContaining("most-cells");
    }

    @Test
    void refusedQueryIsNotTakenForNoRoute() {
        for (String code : List.of("InvalidQuery", "InvalidOptions", "InvalidValue", "NoSegment")) {
            server.play(OsrmStandIn.error(code), 0, 1);

            assertThat(failure(sites(FEW, CAR)).kind()).isEqualTo(Kind.REJECTED);
        }
    }
}
