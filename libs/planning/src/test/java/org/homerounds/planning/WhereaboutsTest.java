package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.planning.Street.day;
import static org.homerounds.planning.Street.lines;
import static org.homerounds.planning.Street.now;
import static org.homerounds.planning.Street.only;
import static org.homerounds.planning.Street.planned;
import static org.homerounds.planning.Street.replanned;
import static org.homerounds.planning.Street.time;
import static org.homerounds.planning.Street.visit;

import java.util.List;
import java.util.Set;
import org.homerounds.model.change.Changes;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No change to a day puts a caregiver where they cannot be. */
class WhereaboutsTest {
    private static final Visit FARM = visit("farm", 40, 45, "10:00", "10:00");

    private final Made toTheFarm = planned(day(1, FARM));

    @ParameterizedTest
    @CsvSource({"09:15, 09:19", "09:30, 09:44", "10:10, 10:54", "11:00, 11:29"})
    void oneWhoseVisitIsCancelledMustFirstComeBack(String clock, String soonest) {
        Made made = replanned(toTheFarm, day(1, visit("next", 4, 10, "07:00", "16:00")), now(clock));

        assertThat(Changes.bookings(made.plan()).get("next").start()).isEqualTo(time(soonest));
    }

    @Test
    void oneWhoIsLeftWithNoRouteIsStillAwayForTheNextPlan() {
        Day urgent = day(1, visit("urgent", 4, 10, "10:15", "10:30"));
        Made first = replanned(toTheFarm, urgent, now("10:10"));
        Made second = replanned(first, urgent, now("10:12"));
        Made third = replanned(second, day(1, visit("next", 4, 10, "07:00", "16:00")), now("10:20"));

        assertThat(lines(first)).isEqualTo(lines(second)).containsExactly("urgent out-of-hours");
        assertThat(lines(third)).containsExactly("c1 next 10:54-11:04");
    }

    @Test
    void oneWhoseVisitIsCancelledAtTheDoorGoesOnWithTheirRound() {
        Visit neighbour = visit("neighbour", 42, 20, "10:47", "10:47");
        Made made = replanned(planned(day(1, FARM, neighbour)), day(1, neighbour), now("10:40"));

        assertThat(lines(made)).containsExactly("c1 neighbour 10:47-11:07");
    }

    @Test
    void oneWhoMissedAVisitSetsOutFromItsDoor() {
        Day day = day(1, FARM, visit("near", 38, 10, "10:00", "10:15"), visit("town", 2, 10, "10:10", "10:20"));
        Made made = replanned(toTheFarm, day, new ReplanRequest(time("10:10"), null, null, List.of("farm"), Set.of()));

        assertThat(lines(made)).containsExactly("c1 near 10:12-10:22", "farm out-of-hours", "town out-of-hours");
    }

    @Test
    void oneWhoIsOnTheWayToAnOldAddressIsNotAtTheNew() {
        Made made = replanned(toTheFarm, day(1, visit("farm", -30, 45, "10:00", "12:00")), now("09:50"));

        assertThat(lines(made)).containsExactly("c1 farm 10:50-11:35");
    }

    @Test
    void oneWhoseVisitMovesWhileTheyMakeItLeavesFromTheOldAddress() {
        Day day = day(1, visit("farm", 5, 45, "10:00", "10:00"), visit("next", 4, 10, "07:00", "16:00"));
        Made first = replanned(toTheFarm, day, now("10:20"));

        assertThat(lines(first))
                .isEqualTo(lines(replanned(first, day, now("10:50"))))
                .containsExactly("c1 farm 10:00-10:45 kept", "c1 next 11:29-11:39");
    }

    @Test
    void aVisitUnderWayThatGrowsHoldsItsCaregiver() {
        Visit pills = visit("pills", 12, 15, "08:22", "08:50");
        Made before = planned(day(2, only("c1", visit("bath", 10, 20, "08:00", "08:00")), pills));
        Made made = replanned(before, day(2, only("c1", visit("bath", 10, 90, "08:00", "08:00")), pills), now("08:15"));

        assertThat(lines(before)).contains("c1 pills 08:22-08:37");
        assertThat(lines(made)).containsExactly("c1 bath 08:00-09:30 kept", "c2 pills 08:27-08:42");
    }

    @Test
    void aVisitUnderWayThatShrinksFreesItsCaregiver() {
        Day day = day(1, visit("farm", 40, 15, "10:00", "10:00"), visit("near", 38, 10, "10:00", "10:20"));

        assertThat(lines(replanned(toTheFarm, day, now("10:05"))))
                .containsExactly("c1 farm 10:00-10:15 kept", "c1 near 10:17-10:27");
    }

    @Test
    void aVisitThatIsOverKeepsItsLength() {
        Made made = replanned(toTheFarm, day(1, visit("farm", 40, 60, "10:00", "10:00")), now("13:00"));

        assertThat(lines(made)).containsExactly("c1 farm 10:00-10:45 kept");
    }
}
