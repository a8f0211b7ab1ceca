package org.homerounds.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.sheets.MadeUpDays.SETTING;
import static org.homerounds.sheets.MadeUpDays.awkward;
import static org.homerounds.sheets.MadeUpDays.day;

import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Care;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Ends;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Traits;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Wishes;
import org.homerounds.model.day.WorkingTime;
import org.homerounds.sheets.columns.Column;
import org.homerounds.sheets.columns.Columns;
import org.homerounds.sheets.columns.TableKind;
import org.homerounds.sheets.files.RawSheet;
import org.homerounds.sheets.files.Workbooks;
import org.homerounds.sheets.tables.Header;
import org.homerounds.sheets.tables.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    static IntStream seeds() {
        return IntStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anExportedDayImportsBackUnchanged(int seed) {
        Day day = awkward(seed, 30);

        Draft draft = imported(day);

        assertThat(draft.remarks()).isEmpty();
        assertThat(day(draft, DaySetting.NONE)).isEqualTo(day);
        assertThat(day(
                        draft,
                        new DaySetting(day.date(), ZoneId.of("UTC"), new Centre("01", "Renamed", new Location(1, 1)))))
                .isEqualTo(day);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDraftThatTravelsAsJsonGivesItsDay(int seed) {
        Day day = awkward(seed, 30);

        assertThat(day(Json.read(Json.write(DaySheets.draftOf(day)), Draft.class), DaySetting.NONE))
                .isEqualTo(day);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1001})
    void aMatrixOfAnySizeComesBack(int visits) {
        Day day = awkward(2, visits);

        assertThat(day(imported(day), DaySetting.NONE)).isEqualTo(day);
    }

    /** A field added to the model fails this until it has a column. */
    @Test
    void everyFieldOfTheModelHasAColumn() {
        Map<Class<?>, List<Column>> tables = Map.of(
                Visit.class,
                Columns.VISITS,
                Care.class,
                Columns.VISITS,
                Ties.class,
                Columns.VISITS,
                Wishes.class,
                Columns.VISITS,
                WorkingTime.class,
                Columns.CAREGIVERS,
                Ends.class,
                Columns.CAREGIVERS,
                Traits.class,
                Columns.CAREGIVERS,
                Caregiver.class,
                Columns.CAREGIVERS,
                Day.class,
                Columns.DAY,
                Centre.class,
                Columns.DAY);
        tables.forEach((type, columns) -> {
            List<String> covered = Stream.concat(
                            Stream.of(
                                    "visits",
                                    "caregivers",
                                    "travel",
                                    "breakRule",
                                    "ties",
                                    "wishes",
                                    "care",
                                    "workingTime",
                                    "ends",
                                    "traits",
                                    "bonds",
                                    "ownWeights"),
                            columns.stream()
                                    .flatMap(column -> Stream.of(column.field().split("[.\\[]"))))
                    .toList();
            assertThat(type.getRecordComponents())
                    .extracting(RecordComponent::getName)
                    .isSubsetOf(covered);
        });
    }

    @Test
    void aWorkbookOfAnotherDateAndCentreIsMovedWithNotices() {
        Day day = awkward(1, 5);
        LocalDate later = day.date().plusDays(7);

        Verdict verdict = DaySheets.check(imported(day), new DaySetting(later, day.timeZone(), SETTING.centre()));

        assertThat(verdict.day().visits()).isEqualTo(day.movedTo(later).visits());
        assertThat(verdict.day().centre()).isEqualTo(SETTING.centre());
        assertThat(verdict.notices()).extracting(Remark::code).contains("moved", "other-centre");
    }

    @Test
    void travelTimesFollowTheirVisitsWhenRowsAreSortedOrRemoved() {
        Day day = awkward(2, 3);

        Day fewer = day(withVisits(day, rows -> List.of(rows.get(2), rows.get(0))), DaySetting.NONE);

        assertThat(fewer.travel().size()).isEqualTo(3);
        assertThat(fewer.travel().seconds(1, 2)).isEqualTo(day.travel().seconds(3, 1));
        assertThat(fewer.travel().seconds(0, 1)).isEqualTo(day.travel().seconds(0, 3));
    }

    @Test
    void aVisitWithNoTravelTimesIsAFault() {
        Draft draft = withVisits(
                awkward(2, 3), rows -> List.of(new Draft.Row(2, List.of("new", "", "", "Street 1", "", "", "", "5"))));

        assertThat(DaySheets.check(draft, DaySetting.NONE).faults())
                .singleElement()
                .asString()
                .startsWith("Travel: has no row for \"new\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "tr"})
    void theTemplateImportsAsAnEmptyDayWithEveryColumnKnown(String language) {
        SheetFile template = new SheetFile("template.xlsx", DayWorkbook.template(Locale.forLanguageTag(language)));

        Draft draft = DaySheets.read(List.of(template), null);

        assertThat(draft.remarks()).isEmpty();
        assertThat(day(draft, SETTING))
                .isEqualTo(new Day(SETTING.date(), SETTING.timeZone(), SETTING.centre(), List.of(), List.of(), null));
        for (RawSheet sheet : Workbooks.read(template, new ArrayList<>()).subList(0, 3)) {
            Header header = Header.find(
                            sheet, SheetChoices.NONE, TableKind.OF_A_DAY, kind -> kind.isSuggestedBy(sheet.name()))
                    .orElseThrow();
            Layout layout = new Layout(sheet, header, header.kind().fields());
            List<String> keys = header.kind().columnKeys();
            assertThat(keys).allMatch(key -> layout.of(key).equals(List.of(keys.indexOf(key))));
        }
    }

    @Test
    void aMissingTableIsAFaultUnlessItIsTakenFromAnotherDay() {
        Day stored = awkward(1, 0);
        Draft visits = DaySheets.read(List.of(MadeUpDays.csv("visits.csv", "id,address,minutes\nv1,Street 1,5")), null);

        Draft completed = DaySheets.completed(visits, () -> stored, "the stored day");

        assertThat(DaySheets.check(visits, SETTING).faults())
                .extracting(Remark::code)
                .containsExactly("missing-table");
        assertThat(day(completed, SETTING).caregivers()).isEqualTo(stored.caregivers());
        assertThat(completed.remarks()).extracting(Remark::code).containsExactly("borrowed");
    }

    private static Draft imported(Day day) {
        return DaySheets.read(List.of(new SheetFile("day.xlsx", DayWorkbook.write(day))), null);
    }

    private static Draft withVisits(Day day, UnaryOperator<List<Draft.Row>> change) {
        List<Draft.Table> tables = new ArrayList<>(DaySheets.draftOf(day).tables());
        Draft.Table visits = tables.get(0);
        tables.set(0, new Draft.Table(visits.kind(), visits.sheet(), visits.columns(), change.apply(visits.rows())));
        return new Draft(tables, List.of());
    }
}
