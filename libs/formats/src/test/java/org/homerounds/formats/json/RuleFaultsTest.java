package org.homerounds.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleFaultsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'togetherWith': 'v9'                                              | togetherWith           | no visit of this day
            'togetherWith': 'v2'                                              | togetherWith           | itself
            'togetherWith': 'v0'                                              | togetherWith           | both take time
            'after': {'visit': 'v3'}                                          | after.visit            | circle
            'togetherWith': 'v1', 'after': {'visit': 'v1'}                    | after.visit            | circle
            'after': {'visit': 'v1', 'minGapMinutes': 9, 'maxGapMinutes': 5}  | after.maxGapMinutes    | from 9
            'after': {'visit': 'v1', 'minGap': 9}                             | after.minGap           | minGapMinutes
            'priority': 'high'                                                | priority               | critical, normal, can-wait
            'preferredLatestStart': '12:00'                                   | preferredLatestStart   | within one of
            'refusedCaregivers': ['c9']                                       | refusedCaregivers[0]   | no caregiver
            'familiarCaregivers': ['c9']                                      | familiarCaregivers[0]  | no caregiver
            'preferredCaregivers': ['c1'], 'refusedCaregivers': ['c1']        | preferredCaregivers[0] | refused
            'preferredGender': 'any'                                          | preferredGender        | female
            'sameCaregiverAs': 'v9'                                           | sameCaregiverAs        | no visit of this day
            'bothOrNeither': 'v2'                                             | bothOrNeither          | itself
            'sameCaregiverAs': 'v1', 'togetherWith': 'v1'                     | sameCaregiverAs        | starts together
            'sameCaregiverAs': 'v1', 'otherCaregiverThan': 'v1'               | sameCaregiverAs        | contradicts
            'after': {'visit': 'v1', 'gapFrom': 'middle'}                     | after.gapFrom          | end, start
            'usual': {'caregivers': ['c9']}                                   | usual.caregivers[0]    | no caregiver
            'usual': {'start': '2027-02-01T08:00'}                            | usual.start            | more than a day
            """)
    void namesAVisitsFault(String fields, String field, String message) {
        assertThat(faults("", ", " + fields)).anySatisfy(fault -> {
            assertThat(fault.field()).isEqualTo("visits[2]." + field);
            assertThat(fault.message()).contains(message);
        });
    }

    @Test
    void namesEveryFaultOfACaregiverAtOnce() {
        String fields = """
                , 'maxOvertimeMinutes': -1, 'owedBreak': {'afterHours': 0, 'minutes': 30}, 'languages': [''],
                'otherBreaks': [{'earliestStart': '20:00', 'latestStart': '21:00', 'minutes': 15}],
                'startLocation': {'lat': 99, 'lon': 8}, 'endLocation': {'lat': 49}""";

        assertThat(faults(fields, ""))
                .extracting(fault -> fault.field().replace("caregivers[0].", ""))
                .containsExactlyInAnyOrder(
                        "maxOvertimeMinutes",
                        "owedBreak.afterHours",
                        "languages[0]",
                        "otherBreaks[0]",
                        "startLocation.lat",
                        "endLocation.lon");
    }

    @Test
    void namesBreaksThatShutEachOtherOut() {
        String fields = """
                , 'break': {'earliestStart': '12:00', 'latestStart': '12:15', 'minutes': 60},
                'otherBreaks': [{'earliestStart': '12:00', 'latestStart': '12:30', 'minutes': 30}]""";

        assertThat(faults(fields, "")).extracting(Fault::field).containsExactly("caregivers[0].otherBreaks");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'timeOff': [{'start': '07:00', 'end': '09:00'}]                                     | timeOff[0] | start after 08:00
            'timeOff': [{'start': '12:00', 'end': '16:00'}]                                     | timeOff[0] | end before 16:00
            'timeOff': [{'start': '10:00', 'end': '12:00'}, {'start': '11:00', 'end': '13:00'}] | timeOff[1] | start after 12:00
            """)
    void namesTimeOffThatIsNotWithinItsShift(String fields, String field, String message) {
        String second = "}, {'id': 'c2', 'shift': {'start': '08:00', 'end': '16:00', " + fields + "}";

        assertThat(faults(second, "")).singleElement().satisfies(fault -> {
            assertThat(fault.field()).isEqualTo("caregivers[1].shift." + field);
            assertThat(fault.message()).contains(message);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'earliestStart': '09:00', 'latestEnd': '09:20'}                                    | windows[0].latestEnd            | too soon
            {'earliestStart': '09:00', 'latestStart': '10:00', 'preferredLatestStart': '10:30'} | windows[0].preferredLatestStart | within its window
            {'earliestStart': '09:00', 'latestStart': '10:00', 'preferredLatestStart': '09:30'}, {'earliestStart': '10:00', 'latestStart': '11:00'} | windows | overlap
            """)
    void namesAWindowsFault(String windows, String field, String message) {
        assertThat(faults("", "}, {'id': 'v4', 'address': 'Street 1', 'minutes': 30, 'windows': [" + windows + "]"))
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.field()).isEqualTo("visits[3]." + field);
                    assertThat(fault.message()).contains(message);
                });
    }

    @Test
    void namesAWeightThatIsUnknownOrOutOfBounds() {
        String weights = "}], 'weights': {'waitingMinute': 11, 'handOver': 5}, 'preset': 'everyday', 'x': [{";

        assertThat(faults(weights, ""))
                .extracting(Fault::toString)
                .contains(
                        "weights.waitingMinute: is 11 but must be from 0 to 10",
                        "weights.handOver: unknown field; did you mean \"handover\"?");
    }

    private static List<Fault> faults(String caregiver, String visit) {
        String day = """
                {'date': '2027-01-11', 'timeZone': 'UTC', 'centre': {'id': 'west', 'location': {'lat': 49, 'lon': 8}},
                 'caregivers': [{'id': 'c1', 'shift': {'start': '08:00', 'end': '16:00'} %s}],
                 'visits': [{'id': 'v0', 'address': 'Street 1', 'minutes': 0},
                   {'id': 'v1', 'address': 'Street 1', 'minutes': 5},
                   {'id': 'v2', 'address': 'Street 1', 'minutes': 5,
                    'windows': [{'earliestStart': '09:00', 'latestStart': '10:00'}] %s},
                   {'id': 'v3', 'address': 'Street 1', 'minutes': 5, 'after': {'visit': 'v2'}}]}
                """.formatted(caregiver, visit);
        return catchThrowableOfType(
                        InvalidInputException.class,
                        () -> DayJson.read(day.replace('\'', '"').getBytes(StandardCharsets.UTF_8)))
                .faults();
    }
}
