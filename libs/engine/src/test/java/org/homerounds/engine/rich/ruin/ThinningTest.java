package org.homerounds.engine.rich.ruin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ThinningTest {
    @Test
    void itFavoursThoseWhoWouldCostLessWithTheSeedsCaregiverAndThinsThatRoute() {
        Street street = Street.PLAIN.withVisits((v, visit) -> switch (v) {
            case 4 -> visit.withCaregivers(List.of(0));
            case 25 -> visit.withSurcharge(caregiver -> caregiver == 0 ? 0 : 100);
            default -> visit;
        });
        List<Removal> draws = street.ruined(Thinning::new, 4);

        assertThat(draws).allSatisfy(removal -> {
            assertThat(Street.removedFrom(removal, 0)).contains(4).hasSizeBetween(2, 6);
            assertThat(Street.removed(removal)).allMatch(visit -> visit < 10 || visit == 25);
            assertThat(removal.favoured()).isEqualTo(removal.removed.contains(25) ? 2 : 1);
        });
        assertThat(draws).anyMatch(removal -> removal.removed.contains(25));
    }
}
