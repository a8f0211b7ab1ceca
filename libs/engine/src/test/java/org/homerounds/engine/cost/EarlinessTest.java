package org.homerounds.engine.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.homerounds.engine.Due;
import org.homerounds.engine.Target;
import org.homerounds.engine.Visit;
import org.junit.jupiter.api.Test;

class EarlinessTest {
    @Test
    void aTargetCostsOnEitherSideOfItsLeewayAndBesideADueTime() {
        List<Visit> visits = List.of(
                Visit.at(1, 10).withTarget(Target.around(100, 10, 0.5)).withDue(new Due(120, 2)), Visit.at(2, 10));
        Earliness earliness = new Earliness(visits);
        Lateness lateness = new Lateness(visits);

        assertThat(earliness.cost(0, 70)).isEqualTo(10);
        assertThat(earliness.cost(0, 90) + lateness.cost(0, 110)).isZero();
        assertThat(lateness.cost(0, 130)).isEqualTo(10 + 20);
        assertThat(earliness.cost(1, 0)).isZero();
    }
}
