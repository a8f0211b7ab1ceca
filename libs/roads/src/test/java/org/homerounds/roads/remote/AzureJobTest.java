package org.homerounds.roads.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.model.travel.TravelMode.CAR;
import static org.homerounds.roads.standins.Surveys.sites;

import java.util.Map;
import org.homerounds.roads.TravelException.Kind;
import org.homerounds.roads.TravelProvider;
import org.homerounds.roads.standins.Answer;
import org.homerounds.roads.standins.AzureStandIn;
import org.homerounds.roads.standins.StandIn;
import org.junit.jupiter.api.Test;

class AzureJobTest extends RouterContract {
    @Override
    StandIn standIn() {
        return new AzureStandIn(timer);
    }

    @Override
    TravelProvider connect(String key) {
        return RemoteProvider.azure(server.endpoint(key, true), timer);
    }

    @Override
    boolean tellsWhyAPointIsBad() {
        return false;
    }

    @Test
    void failedJobIsReported() {
        server.play(Answer.ok(Map.of("status", "Failed")), 1, 1);

        assertThat(failure(sites(FEW, CAR))).hasMessageContaining("failed to compute");
    }

    @Test
    void keyIsNotSentToAHostThatAReplyNames() {
        try (StandIn other = new AzureStandIn(timer)) {
            server.play(Answer.of(202, "").with("Operation-Location", other.url() + "/route/operations/0"), 0, 1);

            assertThat(failure(sites(FEW, CAR)).kind()).isEqualTo(Kind.REJECTED);
            assertThat(other.calls).isEmpty();
        }
    }
}
