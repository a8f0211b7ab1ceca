package org.homerounds.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.homerounds.engine.core.Routes;
import org.junit.jupiter.api.Test;

class TailRuinTest {
    @Test
    void twoRoutesTradeTheirTailsLessWhatTheOtherMayNotMake() {
        Street street = Street.PLAIN.withVisits((v, visit) -> v == 18 ? visit.withCaregivers(List.of(1)) : visit);
        List<Routes> traded = street.ruined(TailRuin::new, 6).stream()
                .filter(routes -> routes.caregiverOf(0) == 0 && routes.caregiverOf(19) == 0)
                .toList();

        assertThat(traded).hasSizeGreaterThan(20).allSatisfy(routes -> {
            assertThat(routes.route(0).visits()).startsWith(0, 1, 2, 3, 4).endsWith(17, 19);
            assertThat(routes.route(1).visits()).endsWith(9);
            assertThat(Street.removed(routes)).contains(18);
        });
    }
}
