package org.homerounds.intake.registers;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class StandingIdsTest {
    private final List<StandingVisit> stored =
            StandingIds.given(List.of(visit(8, "insulin"), visit(18, "insulin")), null);

    private static StandingVisit visit(int hour, String service) {
        return new StandingVisit(
                null,
                new Rhythm(List.of(Weekday.values()), null, null, null, null),
                new Term(null, null, null),
                service,
                null,
                LocalTime.of(hour, 0),
                LocalTime.of(hour + 2, 0),
                null,
                null,
                null,
                null,
                null,
                null,
                StandingTies.NONE);
    }

    private List<String> ids(StandingVisit... visits) {
        return StandingIds.given(List.of(visits), stored).stream()
                .map(StandingVisit::id)
                .toList();
    }

    @Test
    void theEveningVisitKeepsItsIdWhenTheMorningsIsDeletedOrMoved() {
        assertThat(stored).extracting(StandingVisit::id).containsExactly("1", "2");
        assertThat(ids(visit(18, "insulin"))).containsExactly("2");
        assertThat(ids(visit(18, "insulin"), visit(8, "insulin"))).containsExactly("2", "1");
    }

    @Test
    void aMendedVisitKeepsItsIdAndOtherCareGetsANewOne() {
        List<String> ids = ids(visit(12, "insulin"), visit(19, "insulin"));
        assertThat(ids.get(1)).isEqualTo("2");
        assertThat(ids.get(0)).isNotIn("1", "2").matches("[a-z0-9]{1,12}");
    }

    @Test
    void aStatedIdStandsAndIsNotGivenTwice() {
        assertThat(ids(visit(8, "insulin"), visit(12, "meal").withId("1")))
                .doesNotHaveDuplicates()
                .endsWith("1");
    }
}
