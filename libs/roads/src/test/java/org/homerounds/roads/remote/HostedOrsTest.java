package org.homerounds.roads.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.model.travel.TravelMode.CAR;
import static org.homerounds.roads.standins.Surveys.sites;

import java.time.Duration;
import java.util.Set;
import org.homerounds.model.travel.Sites;
import org.homerounds.roads.TravelException.Kind;
import org.homerounds.roads.TravelProvider;
import org.homerounds.roads.standins.OrsStandIn;
import org.homerounds.roads.standins.StandIn;
import org.homerounds.roads.standins.World;
import org.junit.jupiter.api.Test;

class HostedOrsTest extends RouterContract {
    @Override
    StandIn standIn() {
        return new OrsStandIn(timer, true);
    }

    @Override
    TravelProvider connect(String key) {
        return RemoteProvider.openRouteService(server.endpoint(key, false), timer);
    }

    @Test
    void keepsToFortyCallsAMinute() {
        measure(World.homes(400, 6));

        assertThat(server.calls).hasSizeBetween(41, 49);
        assertThat(timer.now()).isBetween(Duration.ofSeconds(60), Duration.ofSeconds(70));
    }

    @Test
    void spentQuotaIsKnownByItsHeader() {
        server.play(OrsStandIn.QUOTA_SPENT, 0, 1);

        assertThat(failure(sites(FEW, CAR)).kind()).isEqualTo(Kind.QUOTA_SPENT);
    }

    @Test
    void centreOutsideTheMapCostsTwoCalls() {
        failure(new Sites(World.ABROAD, World.homes(300, 7), Set.of(CAR), 1, 0));

        assertThat(server.calls).hasSize(2);
    }

    @Test
    void searchThatIsTooWideIsNotRetried() {
        server.play(OrsStandIn.error(500, 6020, FEW), 0, 1);

        assertThat(failure(sites(FEW, CAR)).kind()).isEqualTo(Kind.REJECTED);
    }
}
