package org.homerounds.engine.rich.ruin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TailExchangeTest {
    @Test
    void twoCaregiversTradeTheRestOfTheirDaysLessWhatTheOtherMayNotMake() {
        Street street = Street.PLAIN.withVisits((v, visit) -> v == 8 ? visit.withCaregivers(List.of(0)) : visit);
        List<Removal> traded = street.ruined(TailExchange::new, 6).stream()
                .filter(removal -> removal.rounds.owner(9) == 1)
                .toList();

        assertThat(traded).hasSizeGreaterThan(20).allSatisfy(removal -> {
            assertThat(removal.rounds.orders()[1]).endsWith(7, 9);
            assertThat(removal.rounds.orders()[0]).endsWith(17, 18, 19);
            assertThat(Street.removed(removal)).contains(8).hasSizeLessThan(4);
        });
    }
}
