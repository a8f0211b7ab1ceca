package org.homerounds.model.day;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShiftTest {
    private static final Shift SPLIT = new Shift(at(7), at(20), List.of(new Shift(at(11), at(16))));

    @Test
    void hoursThatAreTakenOutTrimItSplitItOrJoinItsTimeOff() {
        assertThat(SPLIT.without(at(6), at(12))).contains(new Shift(at(16), at(20)));
        assertThat(SPLIT.without(at(10), at(12)).orElseThrow().timeOff()).containsExactly(new Shift(at(10), at(16)));
        assertThat(SPLIT.without(at(17), at(18)).orElseThrow().parts())
                .containsExactly(new Shift(at(7), at(11)), new Shift(at(16), at(17)), new Shift(at(18), at(20)));
        assertThat(SPLIT.without(at(21), at(22))).contains(SPLIT);
        assertThat(SPLIT.without(at(7), at(20))).isEmpty();
    }

    private static LocalDateTime at(int hour) {
        return LocalDateTime.of(2027, 1, 11, hour, 0);
    }
}
