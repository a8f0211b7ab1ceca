package org.homerounds.model.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.model.day.Visits.visit;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SameCareTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p1/Ann Oak/Elm Row 1           | p1/Ann Birch/Mill Lane 9       | true  | true
            p1/Ann Oak/Elm Row 1           | p2/Ann Oak/Elm Row 1           | false | false
            p1/Ann Oak/Elm Row 1           | /Ann Oak/Elm Row 1             | true  | true
            /Ann Oak/Elm Row 1             | /OAK, Ann/Mill Lane 9//45      | true  | true
            /Ayşe Yıldız/Elm Row 1         | /AYSE YILDIZ/Mill Lane 9       | true  | true
            /Ann Schmit/Elm Row 1          | /Mrs Ann Schmidt/Elm Row 1     | true  | true
            /Ann Schmit/Elm Row 1          | /Ann Schmidt/Mill Lane 9       | false | false
            /Mr Oak/Elm Row 1              | /Mrs Oak/Elm Row 1             | false | false
            /Paul Oak/Elm Row 1            | /Paula Oak/Elm Row 1           | false | false
            /Patient 1/Elm Row 1           | /Patient 11/Elm Row 1          | false | false
            //Orchrad Row 1                | //Orchard Row 1                | true  | true
            //Elm Row 1                    | //Elm Row 3                    | false | false
            //Elm Row 1                    | //Elm Row 1, flat 2            | false | false
            p1///07:00-09:00               | p1///18:00-20:00               | true  | false
            p1///07:00-10:00               | p1///11:00-13:00               | true  | false
            p1///06:00-12:00               | p1///11:00-18:00               | true  | false
            p1///10:00-12:00               | p1///12:00-14:00               | true  | false
            p1///07:00-08:00               | p1///09:30-10:30               | true  | true
            p1///10:00-11:00               | p1///11:00-12:00               | true  | true
            p1///07:00-09:00               | p1                             | true  | true
            p1/////Insulin                 | p1/////Wash                    | true  | false
            p1/////Insulin                 | p1                             | true  | true
            """)
    void tellsAMendedVisitFromAnother(String one, String other, boolean person, boolean care) {
        Visit a = visit("v", one);
        Visit b = visit("v", other);

        assertThat(new boolean[] {SameCare.person(a, b), SameCare.person(b, a)}).containsOnly(person);
        assertThat(new boolean[] {SameCare.of(a, b), SameCare.of(b, a)}).containsOnly(care);
    }

    @Test
    void knowsANamelessVisitByItsLocation() {
        Visit here = visit("v", "").at(new Location(49.4, 8.7));

        assertThat(SameCare.of(here, visit("v", "//Elm Row 1").at(new Location(49.40001, 8.7))))
                .isTrue();
        assertThat(SameCare.of(here, here.at(new Location(49.401, 8.7)))).isFalse();
    }
}
