package org.homerounds.model.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.model.day.Visits.DATE;
import static org.homerounds.model.day.Visits.visit;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VisitIdsTest {
    private static final String MORNING = "/Ann Oak/Elm Row 1/07:00-09:00";
    private static final String EVENING = "/Ann Oak/Elm Row 1/18:00-20:00";
    private static final List<String> ROWS = List.of(
            MORNING,
            EVENING,
            MORNING + "/45",
            MORNING + "//Insulin",
            MORNING + "///nursing",
            "/Bob Oak/Elm Row 1/07:00-09:00",
            "/Ann Oak/Mill Lane 9/07:00-09:00");

    @Test
    void aRowHasItsIdWhateverTheDateTheOrderAndTheOtherRows() {
        List<String> ids = ids(day(ROWS), List.of());
        assertThat(ids).doesNotHaveDuplicates().allMatch(id -> id.matches("v-[a-z0-9]{8}"));
        Random random = new Random(3);
        for (int round = 0; round < 30; round++) {
            List<String> some = new ArrayList<>(ROWS);
            Collections.shuffle(some, random);
            some.subList(0, random.nextInt(ROWS.size())).clear();

            assertThat(ids(day(some).movedTo(DATE.plusDays(round)), List.of()))
                    .isEqualTo(
                            some.stream().map(row -> ids.get(ROWS.indexOf(row))).toList());
        }
    }

    @Test
    void identicalRowsGetASuffix() {
        List<String> ids = ids(day(List.of(MORNING, MORNING, MORNING)), List.of());

        assertThat(ids).containsExactly(ids.get(0), ids.get(0) + "-2", ids.get(0) + "-3");
    }

    @Test
    void aDoorCodeLeavesNoTraceInAnId() {
        Day day = day(List.of(MORNING));
        Day coded = day.withVisits(List.of(day.visits().get(0).withCare(new Care(null, "Deaf", "4711", "06221"))));

        assertThat(ids(coded, List.of())).isEqualTo(ids(day, List.of()));
    }

    /** The stored visits are v1, v2 and so on. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AM; PM; /Bob/Elm Row 2        | /Bob/Elm Row 2; PM                          | v3 v2
            AM; PM                        | /Ann Oak/Elm Road 11/18:00-20:00; AM/60     | v2 v1
            AM; PM                        | /Ann Oak/Elm Row 1/08:00-10:00; PM//Wash    | v1 v2
            AM                            | PM                                          | new
            AM                            | /Bob Oak/Elm Row 1/07:00-09:00              | new
            AM///wash                     | AM///nursing                                | new
            AM//Wash                      | AM//Insulin                                 | new
            AM; PM                        | /Ann Oak/Elm Row 1                          | new
            AM/20; AM/40                  | AM/30                                       | new
            AM                            | AM/20; AM/40                                | new new
            AM/20; AM/40                  | AM/40; AM/25                                | v2 v1
            AM; AM                        | AM/45; AM/45; AM/45                         | v1 v2 new
            AM; /Ann Oak/Mill Lane 9/18:00-20:00 | /Ann Oak/Mill Lane 9/07:00-09:00     | new
            /Ann Schmit/Elm Row 1         | /Ann Schmidt/Elm Row 1                      | v1
            //Orchrad Row 1; //Elm Row 1  | //Orchard Row 1                             | v1
            p1/Ann/Elm Row 1; p2/Ann/Elm Row 1 | p2/Anne Oak/Mill Lane 9                | v2
            """)
    void aRowTakesTheIdOfTheStoredVisitThatItIs(String stored, String rows, String expected) {
        List<String> lines = lines(stored);
        List<Visit> before = IntStream.range(0, lines.size())
                .mapToObj(i -> visit("v" + (i + 1), lines.get(i)))
                .toList();

        assertThat(ids(day(lines(rows)), before))
                .map(id -> id.startsWith("v-") ? "new" : id)
                .containsExactly(expected.split(" ", -1));
    }

    @Test
    void aNewRowTakesNoIdThatAnotherHasOrHad() {
        String own = ids(day(List.of(MORNING)), List.of()).get(0);
        Day day = day(List.of(MORNING)).withVisits(List.of(visit("0", MORNING), visit("v1", EVENING)));

        assertThat(VisitIds.of(day, Set.of("0"), List.of(visit(own, EVENING), visit("v1", MORNING))))
                .isEqualTo(Map.of("0", own + "-2"));
    }

    private static List<String> lines(String text) {
        return List.of(text.replace("AM", MORNING).replace("PM", EVENING).split("; ", -1));
    }

    private static Day day(List<String> rows) {
        List<Visit> visits = IntStream.range(0, rows.size())
                .mapToObj(i -> visit("" + i, rows.get(i)))
                .toList();
        return new Day(DATE, ZoneOffset.UTC, new Centre("west", null, new Location(49, 8)), List.of(), visits, null);
    }

    private static List<String> ids(Day day, List<Visit> stored) {
        Map<String, String> ids =
                VisitIds.of(day, day.visits().stream().map(Visit::id).collect(Collectors.toSet()), stored);
        return day.visits().stream().map(visit -> ids.get(visit.id())).toList();
    }
}
