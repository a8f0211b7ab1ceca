package org.homerounds.engine.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.homerounds.engine.Visit;
import org.junit.jupiter.api.Test;

class SurchargesTest {
    @Test
    void onlyVisitsThatHaveOneCostByCaregiver() {
        Surcharges surcharges =
                new Surcharges(List.of(Visit.at(1, 5), Visit.at(1, 5).withSurcharge(caregiver -> 7 * caregiver)));

        assertThat(List.of(surcharges.applyTo(0), surcharges.applyTo(1))).containsExactly(false, true);
        assertThat(List.of(surcharges.cost(0, 3), surcharges.cost(1, 3))).containsExactly(0, 21);
    }
}
