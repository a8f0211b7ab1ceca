package org.homerounds.engine.rich.ruin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.homerounds.engine.Break;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Window;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Timetable;
import org.junit.jupiter.api.Test;

class BreakShiftTest {
    @Test
    void theBreakIsPutOffByOneLegOrPlacedAfresh() {
        Problem plain = Street.PLAIN.problem();
        Caregiver resting = plain.caregivers().get(0).withBreak(new Break(new Window(0, 300), 30));
        Street street = new Street(new Problem(plain.travel(), Collections.nCopies(3, resting), plain.visits()));

        assertThat(street.ruined(BreakShift::new, 8))
                .extracting(removal -> Timetable.of(settled(removal))
                        .solution()
                        .breaks()
                        .get(0)
                        .get(0))
                .containsOnly(3, 5);
    }

    private static Rounds settled(Removal removal) {
        assertThat(removal.timing.settle(Long.MAX_VALUE)).isTrue();
        return removal.rounds;
    }
}
