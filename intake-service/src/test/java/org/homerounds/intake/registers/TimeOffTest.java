package org.homerounds.intake.registers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.homerounds.intake.registers.Caseloads.MONDAY;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.validation.DayValidator;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeOffTest {
    private static final String DAY =
            "'start':'08:00','end':'16:00','break':{'earliestStart':'11:00','latestStart':'12:00','minutes':30}";

    private static List<Caregiver> working(String shift, String absence) {
        Day day = new Caseloads()
                .caregiver(
                        "c1",
                        "'maxOvertimeMinutes':60,'shifts':[{'days':['mon'],%s}],'absences':[{%s}]"
                                .formatted(shift, absence))
                .get()
                .on(MONDAY, new Placements(Map.of(), MONDAY))
                .list();
        Faults faults = new Faults();
        DayValidator.check(day, faults);
        assertThat(faults.all()).isEmpty();
        return day.caregivers();
    }

    private static String hours(Caregiver caregiver) {
        return caregiver.shift().parts().stream()
                .map(part -> part.start().toLocalTime() + "-" + part.end().toLocalTime())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "07:00, 10:00, 10:00-16:00, true, 60",
        "07:00, 13:00, 13:00-16:00, false, 60",
        "10:30, 13:00, 08:00-10:30 13:00-16:00, false, 60",
        "13:00, 14:00, 08:00-13:00 14:00-16:00, true, 60",
        "14:00, 20:00, 08:00-14:00, true, 0",
        "16:20, 20:00, 08:00-16:00, true, 20"
    })
    void anAbsenceTakesItsHoursWithTheBreakAndOvertimeInThem(
            String start, String end, String left, boolean lunch, double overtime) {
        Caregiver caregiver = working(
                        DAY, "'from':'2027-01-11','until':'2027-01-11','start':'%s','end':'%s'".formatted(start, end))
                .get(0);

        assertThat(hours(caregiver)).isEqualTo(left);
        assertThat(caregiver.breakRule() != null).isEqualTo(lunch);
        assertThat(caregiver.workingTime().maxOvertimeMinutes()).isEqualTo(overtime);
    }

    @Test
    void anAbsenceMayTakeTheWholeShiftOrTheMorningAfterANight() {
        assertThat(working(DAY, "'from':'2027-01-11','until':'2027-01-11','start':'08:00','end':'16:00'"))
                .isEmpty();
        assertThat(hours(working(
                                "'start':'20:00','end':'06:00','timeOff':[{'start':'23:30','end':'01:00'}]",
                                "'from':'2027-01-12','until':'2027-01-12','start':'04:00','end':'09:00'")
                        .get(0)))
                .isEqualTo("20:00-23:30 01:00-04:00");
    }

    @Test
    void refusesTimeOffThatIsNotInsideItsShift() {
        assertThatThrownBy(() -> working(
                        "'start':'08:00','end':'16:00','timeOff':[{'start':'15:00','end':'17:00'}]",
                        "'from':'2027-02-01','until':'2027-02-01'"))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(e.faults()).extracting(Fault::field).containsExactly("shifts[0].timeOff"));
    }
}
