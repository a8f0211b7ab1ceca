package org.homerounds.roads.remote;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.homerounds.roads.TravelProvider;
import org.homerounds.roads.standins.Answer;
import org.homerounds.roads.standins.AzureStandIn;
import org.homerounds.roads.standins.StandIn;
import org.junit.jupiter.api.Test;

class AzureTest extends RouterContract {
    @Override
    StandIn standIn() {
        return new AzureStandIn(timer);
    }

    @Override
    TravelProvider connect(String key) {
        return RemoteProvider.azure(server.endpoint(key, false), timer);
    }

    @Override
    boolean tellsWhyAPointIsBad() {
        return false;
    }

    @Test
    void cellThatFailedInPassingIsAskedForAgain() {
        List<?> cells = IntStream.range(0, 16)
                .mapToObj(cell -> Map.of("originIndex", cell / 4, "destinationIndex", cell % 4, "statusCode", 500))
                .toList();
        server.play(Answer.ok(Map.of("properties", Map.of("matrix", cells))), 0, 1);

        assertThat(measure(FEW).setAside()).isEmpty();
    }
}
