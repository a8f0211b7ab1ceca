package org.homerounds.engine.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Due;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OvertimeTest {
    private final Overtime overtime = new Overtime(
            List.of(Caregiver.working(0, 500), Caregiver.working(0, 500).withOvertime(new Due(400, 2))));

    @ParameterizedTest
    @CsvSource({"0, 500, 0", "1, 400, 0", "1, 430, 60"})
    void eachCaregiverPaysFromTheirOwnDueTime(int caregiver, int finish, long cost) {
        assertThat(overtime.cost(caregiver, finish)).isEqualTo(cost);
    }
}
