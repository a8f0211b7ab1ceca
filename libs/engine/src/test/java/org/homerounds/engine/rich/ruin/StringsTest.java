package org.homerounds.engine.rich.ruin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Window;
import org.junit.jupiter.api.Test;

class StringsTest {
    @Test
    void itCutsOneUnbrokenStringFromEachOfTheNearestRoutes() {
        List<Removal> draws = Street.PLAIN.ruined(removal -> Strings.shortOnes(removal, 2), 8);

        assertThat(draws).allSatisfy(removal -> {
            List<Integer> own = Street.removedFrom(removal, 0);
            assertThat(own).contains(8).hasSize(own.get(own.size() - 1) - own.get(0) + 1);
            assertThat(Street.removed(removal)).isSubsetOf(6, 7, 8, 9, 10, 11, 12);
        });
        assertThat(draws).anyMatch(removal -> removal.removed.contains(10));
    }

    @Test
    void itLeavesThoseAloneWhoAreOffWhenTheSeedCanStart() {
        Problem plain = Street.PLAIN
                .withVisits((v, visit) -> v == 8 ? visit.withWindows(List.of(new Window(0, 600))) : visit)
                .problem();
        Caregiver early = plain.caregivers().get(0);
        Street street = new Street(
                new Problem(plain.travel(), List.of(early, early.withShift(900, 2000), early), plain.visits()));

        assertThat(street.ruined(Strings::longOnes, 8))
                .allMatch(removal -> Street.removedFrom(removal, 1).isEmpty())
                .anyMatch(removal -> !Street.removedFrom(removal, 2).isEmpty());
    }

    @Test
    void inTimeItCutsOtherRoutesAtTheSeedsTimeOfDay() {
        assertThat(Street.PLAIN.ruined(Strings::inTime, 8))
                .allSatisfy(removal ->
                        assertThat(Street.removedFrom(removal, 1)).isNotEmpty().allMatch(visit -> visit >= 15));
    }
}
