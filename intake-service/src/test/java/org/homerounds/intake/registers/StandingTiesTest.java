package org.homerounds.intake.registers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.homerounds.intake.registers.Caseloads.MONDAY;

import java.util.Map;
import org.homerounds.model.day.Bond;
import org.homerounds.model.day.Ties;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandingTiesTest {
    private static Caseloads withKeyAndDoor(String key, String door) {
        return new Caseloads()
                .patient(
                        "p",
                        "'id':'key',%s},{'service':'wash','id':'door','days':['mon','tue'],%s".formatted(key, door),
                        "");
    }

    @Test
    void aTieHoldsOnTheDaysThatHaveBothVisits() {
        Caseload caseload = withKeyAndDoor("'days':['mon']", "'sameCaregiverAs':'key','after':{'visit':'key'}")
                .get();
        Placements none = new Placements(Map.of(), MONDAY);

        assertThat(caseload.on(MONDAY, none).list().visits().get(1).ties())
                .isEqualTo(new Ties(null, new Ties.After("p-key", 0, null)).with(Bond.SAME_CAREGIVER, "p-key"));
        assertThat(caseload.on(MONDAY.plusDays(1), none).list().visits())
                .singleElement()
                .matches(visit -> visit.ties().equals(Ties.NONE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'days':['mon'] | 'bothOrNeither':'lab' | standingVisits[1].bothOrNeither",
                "'days':['mon'],'after':{'visit':'door'} | 'after':{'visit':'key'} | standingVisits[0].after.visit",
                "'days':['mon','tue'],'timesAWeek':1 | 'sameCaregiverAs':'key' | standingVisits[0]"
            })
    void refusesATieThatNoDayCouldHold(String key, String door, String field) {
        assertThatThrownBy(() -> withKeyAndDoor(key, door))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(e.faults()).extracting(Fault::field).contains(field));
    }
}
