package org.homerounds.intake.fhir;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingsTest {

    private final Desk desk = new Desk();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'frequency': 1, 'period': 1, 'periodUnit': 'd', 'duration': 0.5, 'durationUnit': 'h' | [{'minutes': 30.0}]
            'frequency': 3, 'period': 1, 'periodUnit': 'wk' | [{'timesAWeek': 3}]
            'period': 7, 'periodUnit': 'd' | [{'timesAWeek': 1}]
            'period': 1, 'periodUnit': 'wk', 'dayOfWeek': ['thu', 'mon'] | [{'days': ['mon', 'thu']}]
            'frequency': 1, 'period': 1, 'periodUnit': 'wk', 'dayOfWeek': ['mon', 'thu'] | [{'days': ['mon', 'thu'], 'timesAWeek': 1}]
            'timeOfDay': ['00:10:00', '18:00:00'] | [{'earliestStart': '00:00', 'latestStart': '00:40'}, {'earliestStart': '17:30', 'latestStart': '18:30'}]
            'dayOfWeek': ['sun'], 'when': ['MORN'] | [{'days': ['sun'], 'earliestStart': '07:00', 'latestStart': '11:00'}]
            'period': 2, 'periodUnit': 'wk', 'dayOfWeek': ['tue'], 'boundsPeriod': {'start': '2027-01-11T23:30:00Z', 'end': '2027-02'} | [{'days': ['tue'], 'everyWeeks': 2, 'from': '2027-01-12', 'until': '2027-02-28'}]
            """)
    void isSaidAsStandingVisits(String repeat, String expected) {
        JsonNode visits = desk.after(Desk.ADA, Desk.repeating(repeat)).get("standingVisits");

        for (JsonNode visit : visits) {
            ((ObjectNode) visit)
                    .remove(
                            visit.get("days").size() == 7
                                    ? List.of("id", "service", "days")
                                    : List.of("id", "service"));
        }
        assertThat(visits).isEqualTo(Desk.json(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'frequency': 1, 'period': 2, 'periodUnit': 'd' | repeat.period
            'frequency': 1, 'period': 1, 'periodUnit': 'mo' | repeat.period
            'frequency': 1, 'period': 8, 'periodUnit': 'h' | repeat.period
            'frequency': 2, 'period': 1, 'periodUnit': 'd' | repeat.frequency
            'frequency': 3, 'period': 1, 'periodUnit': 'd', 'when': ['MORN', 'EVE'] | repeat.frequency
            'frequency': 3, 'period': 1, 'periodUnit': 'wk', 'dayOfWeek': ['mon'] | repeat.frequency
            'frequency': 4, 'period': 1, 'periodUnit': 'wk', 'when': ['MORN', 'EVE'] | repeat.dayOfWeek
            'period': 2, 'periodUnit': 'wk' | repeat.bounds
            'period': 1, 'periodUnit': 'd', 'count': 5 | count cannot
            'period': 1, 'periodUnit': 'd', 'boundsDuration': {'value': 3} | bounds cannot
            'when': ['AC'] | repeat.when
            'duration': 20, 'durationUnit': 'min' | repeat.period
            'period': 1, 'periodUnit': 'd', 'frequncy': 2 | frequncy
            """)
    void isRefusedByItsElement(String repeat, String named) {
        assertThat(desk.send(Desk.ADA, Desk.repeating(repeat)))
                .singleElement()
                .asString()
                .contains("Line 2", named);
        assertThat(desk.entries).isEmpty();
    }

    @Test
    void oneTimeIsOneVisitByTheCentresClock() {
        JsonNode visit = desk.after(Desk.ADA, Desk.request("active", "'occurrenceDateTime': '2027-01-12T08:00:00Z'"))
                .at("/standingVisits/0");

        assertThat(((ObjectNode) visit).<JsonNode>without("id")).isEqualTo(Desk.json("""
                {'service': 'ins', 'days': ['tue'], 'from': '2027-01-12', 'until': '2027-01-12',
                 'earliestStart': '08:30', 'latestStart': '09:30'}"""));
    }
}
