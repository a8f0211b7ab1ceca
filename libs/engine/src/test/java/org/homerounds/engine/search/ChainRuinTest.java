package org.homerounds.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.homerounds.engine.core.Routes;
import org.junit.jupiter.api.Test;

class ChainRuinTest {
    @Test
    void followsWhoMayMakeEachVisitAndNotTheMap() {
        Street street =
                Street.PLAIN.withVisits((v, visit) -> visit.withCaregivers(v / 10 == 1 ? List.of(1) : List.of(0, 2)));
        List<Routes> ruined = street.ruined(ChainRuin::new, 9);

        assertThat(ruined)
                .allMatch(routes -> routes.caregiverOf(9) == Routes.NOBODY
                        && routes.route(1).size() == 10);
        assertThat(ruined)
                .filteredOn(routes -> routes.caregiverOf(20) == Routes.NOBODY)
                .hasSizeGreaterThan(100);
    }
}
