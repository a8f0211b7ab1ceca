package org.homerounds.engine.rich.ruin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.homerounds.engine.Visit;
import org.junit.jupiter.api.Test;

class CrossExchangeTest {
    /** The first caregiver has two homes of the second's stretch of the street, and the second two of the first's. */
    private static Visit mixedUp(int v, Visit visit) {
        return v == 3 || v == 4 ? Visit.at(v + 11, 50) : v == 13 || v == 14 ? Visit.at(v - 9, 50) : visit;
    }

    @Test
    void putsTwoStretchesBackWhereTheyBelong() {
        List<Removal> ruined =
                Street.PLAIN.withVisits(CrossExchangeTest::mixedUp).ruined(CrossExchange::new, 2);

        int[] sortedOut = {0, 1, 2, 13, 14, 5, 6, 7, 8, 9};

        assertThat(ruined).allMatch(removal -> removal.removed.size() == 0);
        assertThat(ruined)
                .filteredOn(removal -> Arrays.equals(removal.rounds.orders()[0], sortedOut))
                .hasSizeGreaterThan(30);
    }

    @Test
    void weighsWhoMakesEachVisit() {
        Street street = Street.PLAIN.withVisits(
                (v, visit) -> mixedUp(v, visit).withSurcharge(caregiver -> caregiver == v / 10 ? 0 : 100));

        assertThat(street.ruined(CrossExchange::new, 2)).allMatch(removal -> removal.rounds.owner(13) == 1);
    }
}
