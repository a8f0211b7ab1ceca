package org.homerounds.engine.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Due;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorstIdlenessTest {
    private final WorstIdleness worst = new WorstIdleness(
            3, List.of(Caregiver.working(100, 600), Caregiver.working(100, 600).withOvertime(new Due(400, 1))));

    @ParameterizedTest
    @CsvSource({"0, 350, 300", "1, 350, 100", "1, 450, 150"})
    void overtimeCountsAsFarAsItIsWorked(int caregiver, int finish, long idleness) {
        assertThat(worst.idleness(caregiver, finish, 200)).isEqualTo(idleness);
    }

    @Test
    void theSmoothCostRewardsHelpingOneOfTwoWhoAreEquallyIdle() {
        long both = worst.smoothCost(2 * worst.share(300));
        long one = worst.smoothCost(worst.share(300) + worst.share(200));

        assertThat(one).isEqualTo(worst.cost(300)).isLessThan(both).isGreaterThan(both - 10);
    }
}
