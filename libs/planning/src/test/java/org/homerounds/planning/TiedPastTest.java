package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.planning.Street.day;
import static org.homerounds.planning.Street.done;
import static org.homerounds.planning.Street.late;
import static org.homerounds.planning.Street.lines;
import static org.homerounds.planning.Street.noAnswer;
import static org.homerounds.planning.Street.now;
import static org.homerounds.planning.Street.only;
import static org.homerounds.planning.Street.planned;
import static org.homerounds.planning.Street.replanned;
import static org.homerounds.planning.Street.started;
import static org.homerounds.planning.Street.time;
import static org.homerounds.planning.Street.visit;

import java.util.List;
import java.util.Set;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Visit;
import org.homerounds.planning.replan.Forecast;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No visit is assumed made without those that it is tied to. */
class TiedPastTest {
    private static final Visit LIFT = only("c1", visit("lift", 15, 30, "08:00", "11:00"));
    private static final Day PAIR =
            day(2, LIFT, only("c2", visit("help", 15, 30, "08:00", "11:00", new Ties("lift", null))));

    private final Made pair = planned(PAIR);

    @ParameterizedTest
    @ValueSource(strings = {"lift", "help"})
    void bothHalvesAreMadeAgainIfOneIsMissed(String half) {
        Made made = replanned(pair, PAIR, new ReplanRequest(time("08:10"), null, null, List.of(half), Set.of()));

        assertThat(lines(made)).containsExactly("c1 lift 08:10-08:40", "c2 help 08:10-08:40");
    }

    @Test
    void bothHalvesAreMadeAgainIfOneThatWasAssumedIsReportedNotMade() {
        Made assumed = replanned(pair, PAIR, now("08:20"));
        Made made = replanned(assumed, PAIR, now("08:25", noAnswer("help", "c2", "08:05")));

        assertThat(lines(assumed)).allMatch(line -> line.endsWith("kept"));
        assertThat(lines(made)).containsExactly("c1 lift 08:25-08:55", "c2 help 08:25-08:55");
    }

    @Test
    void aHalfWhosePartnerIsCancelledIsStillToBeMade() {
        assertThat(lines(replanned(pair, day(2, LIFT), now("08:10").withEarlierDay(PAIR))))
                .containsExactly("c1 lift 08:10-08:40");
    }

    @Test
    void aHalfThatIsReportedDoneStaysAndTheOtherIsLeftOut() {
        Made made = replanned(
                pair, PAIR, now("09:00", done("lift", "c1", "08:00", "08:30"), noAnswer("help", "c2", "08:40")));

        assertThat(lines(made)).containsExactly("c1 lift 08:00-08:30 kept", "help tied");
    }

    @Test
    void aHalfThatIsStartedIsJoinedByTheOther() {
        Made made = replanned(pair, PAIR, now("07:52", started("lift", "c1", "07:50"), late("help", "c2", "08:10")));

        assertThat(lines(made)).containsExactly("c1 lift 07:50-08:20 kept", "c2 help 08:10-08:40");
    }

    @ParameterizedTest
    @ValueSource(strings = {"c1", "c2"})
    void aPairThatLosesACaregiverIsLeftOutForTheAbsence(String absent) {
        Day day = day(
                2,
                visit("lift", 15, 30, "08:00", "08:00"),
                visit("help", 15, 30, "08:00", "08:00", new Ties("lift", null)));
        Made made = replanned(
                planned(day), day, new ReplanRequest(time("07:55"), List.of(absent), null, List.of(), Set.of()));

        assertThat(lines(made)).containsExactly("lift caregivers-absent", "help caregivers-absent");
        assertThat(made.plan().unvisited()).allMatch(left -> left.message().contains("the second caregiver is absent"));
    }

    @Test
    void aVisitThatFollowsAMissedOneIsMadeAgainAfterIt() {
        Ties after = new Ties(null, new Ties.After("lift", 10, null));
        Day day = day(2, LIFT, only("c2", visit("meal", 15, 20, "08:00", "12:00", after)));
        Made made =
                replanned(planned(day), day, new ReplanRequest(time("08:45"), null, null, List.of("lift"), Set.of()));

        assertThat(lines(made)).containsExactly("c1 lift 09:00-09:30", "c2 meal 09:40-10:00");
    }

    @Test
    void aDelayPassesAcrossTies() {
        Ties after = new Ties(null, new Ties.After("help", 10, null));
        Day day = day(3, LIFT, PAIR.visits().get(1), only("c3", visit("meal", 15, 20, "08:00", "12:00", after)));
        Forecast forecast = Forecast.of(day, planned(day).plan(), List.of(late("lift", "c1", "08:25")), time("07:50"));

        assertThat(forecast.start("help")).contains(time("08:25"));
        assertThat(forecast.start("meal")).contains(time("09:05"));
    }
}
