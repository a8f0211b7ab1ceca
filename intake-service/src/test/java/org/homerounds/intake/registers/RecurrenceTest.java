package org.homerounds.intake.registers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.homerounds.intake.registers.Caseloads.EVERY_DAY;
import static org.homerounds.intake.registers.Caseloads.MONDAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.day.Day;
import org.homerounds.model.validation.DayValidator;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;
import org.junit.jupiter.api.Test;

class RecurrenceTest {
    /** A year's end, a leap day, and both changes of the clocks. */
    private static final List<LocalDate> AWKWARD = Stream.of("2027-12-31", "2028-02-29", "2027-03-28", "2027-10-31")
            .map(LocalDate::parse)
            .toList();

    private static final Placements NONE = new Placements(Map.of(), LocalDate.EPOCH);

    private final Caseloads registers = new Caseloads();

    /** Fills the dates in this order, each knowing those before it. */
    private List<LocalDate> due(List<LocalDate> dates, Placements start) {
        Caseload caseload = registers.get();
        Placements placements = start;
        List<LocalDate> due = new ArrayList<>();
        for (LocalDate date : dates) {
            Day day = caseload.on(date, placements).list();
            Faults faults = new Faults();
            DayValidator.check(day, faults);
            faults.throwIfAny();
            placements = placements.with(day);
            day.visits().forEach(visit -> due.add(date));
        }
        return due.stream().sorted().toList();
    }

    private static List<LocalDate> weeks(LocalDate monday, int weeks) {
        return monday.datesUntil(monday.plusWeeks(weeks)).toList();
    }

    @Test
    void aVisitEveryFewWeeksKeepsItsStepBetweenItsFirstAndLastDate() {
        Random random = new Random(1);
        for (int draw = 0; draw < 60; draw++) {
            LocalDate awkward = AWKWARD.get(draw % AWKWARD.size());
            LocalDate from = awkward.minusDays(random.nextInt(40));
            LocalDate until = awkward.plusDays(random.nextInt(40));
            int step = 1 + random.nextInt(5);
            DayOfWeek weekday = DayOfWeek.of(1 + random.nextInt(7));
            registers.patient(
                    "p",
                    "'days':['%s'],'everyWeeks':%d,'from':'%s','until':'%s','earliestStart':'01:00','latestStart':'04:00'"
                            .formatted(Weekday.values()[weekday.ordinal()], step, from, until),
                    "");
            List<LocalDate> expected = Stream.iterate(
                            from.with(weekday), date -> !date.isAfter(until), date -> date.plusWeeks(step))
                    .filter(date -> !date.isBefore(from))
                    .toList();
            assertThat(due(weeks(awkward.minusDays(50), 14), NONE))
                    .as("draw " + draw)
                    .isEqualTo(expected);
        }
    }

    @Test
    void aMovableVisitIsDueSoOftenAndSoFarApartInWhateverOrderTheDaysAreFilled() {
        Random random = new Random(2);
        for (int draw = 0; draw < 60; draw++) {
            int times = 1 + random.nextInt(3);
            int apart = 1 + random.nextInt(7 / times);
            registers.patient(
                    "p",
                    "'id':'k%d','days':%s,'timesAWeek':%d,'minDaysApart':%d".formatted(draw, EVERY_DAY, times, apart),
                    "");
            LocalDate monday =
                    AWKWARD.get(draw % AWKWARD.size()).with(DayOfWeek.MONDAY).minusWeeks(1);
            List<LocalDate> dates = new ArrayList<>(weeks(monday, 3));
            Collections.shuffle(dates, random);

            List<LocalDate> due = due(dates, NONE);

            assertThat(due.stream()
                            .collect(Collectors.groupingBy(date -> date.with(DayOfWeek.MONDAY)))
                            .values())
                    .as("draw " + draw)
                    .hasSize(3)
                    .allMatch(week -> week.size() == times);
            for (int i = 1; i < due.size(); i++) {
                assertThat(due.get(i))
                        .as("draw " + draw)
                        .isAfterOrEqualTo(due.get(i - 1).plusDays(apart));
            }
        }
    }

    @Test
    void aMovableVisitStaysWhereTheStoredDaysHaveItAndOnLastWeeksDays() {
        registers.patient("p", "'days':" + EVERY_DAY + ",'timesAWeek':2", "");
        Placements stored =
                new Placements(Map.of(MONDAY.plusDays(1), Set.of("p-1"), MONDAY.plusDays(2), Set.of("p-1")), MONDAY);

        assertThat(due(weeks(MONDAY, 2), stored))
                .containsExactly(MONDAY.plusDays(1), MONDAY.plusDays(2), MONDAY.plusDays(8), MONDAY.plusDays(9));
    }

    @Test
    void aPauseMovesAMovableVisitToADayThatIsStillAhead() {
        registers.patient(
                "p",
                "'days':['mon','tue','wed','thu'],'timesAWeek':1",
                "'pauses':[{'from':'2027-01-13','until':'2027-01-13'}]");
        LocalDate wednesday = MONDAY.plusDays(2);

        assertThat(due(weeks(MONDAY, 1), new Placements(Map.of(wednesday, Set.of("p-1")), wednesday)))
                .containsExactly(MONDAY.plusDays(3));
    }

    @Test
    void aHolidayStopsOnlyTheVisitsThatDoNotGoAheadAndOnlyInItsCentres() {
        registers.holiday("'date':'2020-01-12','yearly':true").holiday("'date':'2027-01-11','centres':['east']");
        registers.patient("p", "'days':['mon','tue']", "");
        assertThat(due(weeks(MONDAY, 1), NONE)).hasSize(2);
        registers.patient("p", "'days':['mon','tue'],'onHolidays':false", "");
        assertThat(due(weeks(MONDAY, 1), NONE)).containsExactly(MONDAY);
        registers.patient(
                "p", "'days':" + EVERY_DAY + ",'dayPatterns':[['tue','fri'],['mon','thu']],'onHolidays':false", "");
        assertThat(due(weeks(MONDAY, 1), NONE)).containsExactly(MONDAY, MONDAY.plusDays(3));
    }

    @Test
    void anOpenPauseLastsUntilItIsEnded() {
        registers.patient("p", "'days':" + EVERY_DAY, "'pauses':[{'from':'2027-01-13'}]");

        assertThat(due(weeks(MONDAY, 2), NONE)).containsExactly(MONDAY, MONDAY.plusDays(1));
        assertThat(registers.get().on(MONDAY.plusDays(2), NONE).away()).containsEntry("p", Cause.PAUSED);
    }

    @Test
    void aRotaGivesEachOfItsWeeksItsOwnShift() {
        Caseload caseload = registers.caregiver("c1", """
                'shifts':[{'days':['mon'],'start':'06:00','end':'14:00','everyWeeks':2,'from':'2027-01-11'},
                          {'days':['mon'],'start':'14:00','end':'22:00','everyWeeks':4,'from':'2027-01-18'}]""").get();

        assertThat(IntStream.range(0, 6)
                        .mapToObj(week -> caseload.on(MONDAY.plusWeeks(week), NONE).day().caregivers().stream()
                                .map(caregiver -> caregiver.shift().start().getHour())
                                .toList()))
                .containsExactly(List.of(6), List.of(14), List.of(6), List.of(), List.of(6), List.of(14));
        assertThatThrownBy(() -> registers.caregiver("c2", """
                'shifts':[{'days':['mon'],'start':'06:00','end':'14:00','everyWeeks':2,'from':'2027-01-11'},
                          {'days':['mon'],'start':'14:00','end':'22:00','everyWeeks':3,'from':'2027-01-18'}]"""))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(e.faults()).extracting(Fault::field).containsExactly("shifts[1].days"));
    }

    @Test
    void oneAnswerNamesEveryRecurrenceThatNoDatesCanMeet() {
        assertThatThrownBy(() -> registers.patient("p", """
                'days':['mon','tue'],'timesAWeek':2,'minDaysApart':2},
                {'service':'wash','days':['mon'],'everyWeeks':2},
                {'service':'wash','days':['mon'],'dayPatterns':[['tue']]},
                {'service':'wash','days':['mon'],'from':'2027-02-01','until':'2027-01-01'""", "'pauses':[{'until':'2027-01-01'}]"))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(e.faults())
                                .extracting(Fault::field)
                                .containsExactly(
                                        "standingVisits[0].timesAWeek",
                                        "standingVisits[1].from",
                                        "standingVisits[2].dayPatterns",
                                        "standingVisits[3].until",
                                        "pauses[0].from"));
    }
}
