package org.homerounds.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiFunction;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Routes;
import org.junit.jupiter.api.Test;

class FreshRouteRuinTest {
    private static final BiFunction<Routes, Rng, Ruin> FRESH =
            (routes, rng) -> new FreshRouteRuin(routes, rng, new RandomRuin(routes, rng));

    @Test
    void givesTheSeedToTheIdleCaregiver() {
        assertThat(Street.PLAIN.ruined(FRESH, 25))
                .allSatisfy(routes -> assertThat(routes.route(3).visits()).containsExactly(25));
    }

    @Test
    void changesNothingIfNobodyIdleMayMakeIt() {
        Street street = Street.PLAIN.withVisits((v, visit) -> visit.withCaregivers(List.of(0, 1, 2)));

        assertThat(street.ruined(FRESH, 25)).allMatch(routes -> routes.touched().size() == 0);
    }
}
