package org.homerounds.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.homerounds.engine.core.Routes;
import org.junit.jupiter.api.Test;

class CrossExchangeTest {
    private static final int[][] MIXED_UP = {
        {0, 1, 2, 13, 14, 5, 6, 7, 8, 9}, {10, 11, 12, 3, 4, 15, 16, 17, 18, 19}, Street.row(20, 30), {}
    };

    @Test
    void putsTwoStretchesBackWhereTheyBelong() {
        List<Routes> ruined = new Street((v, visit) -> visit, MIXED_UP).ruined(CrossExchange::new, 2);

        assertThat(ruined)
                .allMatch(routes -> routes.isFeasible() && routes.unvisited().size() == 0);
        assertThat(ruined)
                .filteredOn(routes -> Arrays.equals(routes.route(0).visits(), Street.row(0, 10)))
                .hasSizeGreaterThan(50);
    }

    @Test
    void keepsToWhoMayMakeAVisitAndToWhatTheyCanCarry() {
        Street barred = new Street((v, visit) -> v == 4 ? visit.withCaregivers(List.of(1)) : visit, MIXED_UP);
        Street heavy = new Street((v, visit) -> v == 0 || v == 4 ? visit.withLoad(6) : visit, MIXED_UP);

        assertThat(barred.ruined(CrossExchange::new, 2)).allMatch(routes -> routes.caregiverOf(4) == 1);
        assertThat(heavy.ruined(CrossExchange::new, 2)).allMatch(Routes::isFeasible);
    }
}
