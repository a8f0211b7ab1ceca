package org.homerounds.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.homerounds.engine.core.Routes;
import org.junit.jupiter.api.Test;

class StringRuinTest {
    @Test
    void cutsShortStringsFromTheNearestRoutesFirst() {
        List<Routes> ruined = Street.PLAIN.ruined((routes, rng) -> new StringRuin(routes, rng, 4, 3), 8);

        assertThat(ruined).allSatisfy(routes -> {
            assertThat(routes.route(0).size()).isBetween(7, 9);
            assertThat(routes.route(2).size() == 10 || routes.route(1).size() < 10)
                    .isTrue();
        });
        assertThat(ruined).anyMatch(routes -> routes.route(1).size() < 10);
    }
}
