package org.homerounds.model.day;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
    @ParameterizedTest
    @CsvSource({"2027-01-11, 8", "2027-03-27, 7", "2027-10-30, 9"})
    void measuresANightShiftAcrossClockChanges(LocalDate date, int hours) {
        Timeline timeline = new Timeline(date, ZoneId.of("Europe/Berlin"));
        Shift night = new Shift(date.atTime(22, 0), date.atTime(6, 0));

        assertThat(timeline.second(night.actualEnd()) - timeline.second(night.start()))
                .isEqualTo(hours * 3600);
        assertThat(timeline.time(timeline.second(night.actualEnd())).toLocalDateTime())
                .isEqualTo(night.actualEnd());
    }
}
