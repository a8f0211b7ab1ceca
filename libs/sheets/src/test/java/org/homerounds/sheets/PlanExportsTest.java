package org.homerounds.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import biweekly.Biweekly;
import biweekly.component.VEvent;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Totals;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.sheets.cells.Words;
import org.homerounds.sheets.files.RawSheet;
import org.homerounds.sheets.files.Workbooks;
import org.junit.jupiter.api.Test;

class PlanExportsTest {
    private static final Locale TURKISH = Locale.forLanguageTag("tr");
    private static final List<String> NAMES = List.of(
            "=1+1",
            "<img src=x>",
            "İıŞğ",
            "a;b,\\c\nEND:VEVENT",
            "'[History]'",
            "history",
            "x".repeat(40),
            "X".repeat(41));
    private static final Day DAY = day();
    private static final Plan PLAN = new Plan(
            "osm",
            IntStream.range(0, NAMES.size()).mapToObj(PlanExportsTest::route).toList(),
            List.of(new Unvisited("left", Reason.NOBODY_QUALIFIED, "Nobody has the skill.")),
            new Totals(NAMES.size(), 1, 1440, 20_000L, 3600, 61_440));

    @Test
    void aWorkbookHasASummaryAndAValidlyNamedSheetForEachCaregiver() {
        List<RawSheet> sheets = sheets(Locale.ENGLISH);

        assertThat(sheets)
                .extracting(RawSheet::name)
                .containsExactly(
                        "Summary",
                        "=1+1",
                        "<img src=x>",
                        "İıŞğ",
                        "a;b, c END VEVENT",
                        "History ' (c4)",
                        "history (c5)",
                        "x".repeat(31),
                        "X".repeat(25) + " (2)");
        assertThat(sheets.get(0).lines())
                .extracting(RawSheet.Line::texts)
                .contains(
                        List.of("8", "1", "24", "20", "60", "osm"),
                        List.of("left", "Patient 9", "Nobody has the skill.", "", "Normal"),
                        List.of("c0", "=1+1", "1", "2027-01-11 09:00", "2027-01-11 10:00", "3", "2.5", "60"));
        assertThat(sheets.get(3).lines().get(4).texts())
                .startsWith("1", "Visit", "2027-01-11 09:10", "2027-01-11 09:10", "2027-01-11 09:25", "v2", "", "İıŞğ");
    }

    @Test
    void workbooksHoldNamesAsTypedAndNoFormula() throws IOException {
        for (byte[] bytes : List.of(PlanWorkbook.write(DAY, PLAN, TURKISH), DayWorkbook.write(DAY))) {
            List<Cell> cells = new ArrayList<>();
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
                for (Sheet sheet : workbook.getSheets().toList()) {
                    sheet.read()
                            .forEach(
                                    row -> row.stream().filter(Objects::nonNull).forEach(cells::add));
                }
            }
            assertThat(cells).extracting(Cell::getType).doesNotContain(CellType.FORMULA);
            assertThat(cells).extracting(Cell::getText).containsAll(NAMES);
        }
    }

    @Test
    void csvListsTheUnvisitedFirstAndDisarmsFormulas() {
        List<NamedCsvRecord> rows = rows(Locale.ENGLISH, ',');

        assertThat(rows).hasSize(1 + 4 * NAMES.size());
        assertThat(rows.get(0).getField("Reason")).isEqualTo("Nobody has the skill.");
        assertThat(rows)
                .extracting(row -> row.getField("Name"))
                .contains("'=1+1")
                .containsAll(NAMES.subList(1, NAMES.size()));
        assertThat(rows.get(2).getFieldsAsMap())
                .containsEntry("Longitude", "-8.5")
                .containsEntry("Start", "2027-01-11 09:10:00");
    }

    @Test
    void turkishCsvHasSemicolonsDecimalCommasAndEveryReasonInTurkish() {
        assertThat(rows(TURKISH, ';').get(2).getField("Yol (km)")).isEqualTo("1,25");
        assertThat(Reason.values())
                .allMatch(reason -> Words.in(TURKISH).bundle().containsKey("reason." + reason));
    }

    @Test
    void aTurkishMachineStillWritesEnglishWhenAsked() {
        Locale usual = Locale.getDefault();
        Locale.setDefault(TURKISH);
        ResourceBundle.clearCache();
        try {
            assertThat(sheets(Locale.ENGLISH).get(0).name()).isEqualTo("Summary");
            assertThat(events(PLAN.routes())).hasSize(2 * NAMES.size());
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void aCalendarHasEachVisitAndBreakAtItsInstantWithNamesAsTyped() {
        for (int i = 0; i < NAMES.size(); i++) {
            List<VEvent> events = events(List.of(PLAN.routes().get(i)));

            assertThat(events)
                    .extracting(event -> event.getSummary().getValue())
                    .containsExactly(NAMES.get(i), "Break");
            assertThat(events.get(0).getDateStart().getValue().toInstant()).isEqualTo("2027-01-11T08:10:00Z");
        }
    }

    @Test
    void anEventKeepsItsIdFromOneExportToTheNext() {
        assertThat(events(PLAN.routes()))
                .extracting(event -> event.getUid().getValue())
                .doesNotHaveDuplicates()
                .contains(events(PLAN.routes().subList(1, 2)).get(0).getUid().getValue());
    }

    private static List<RawSheet> sheets(Locale language) {
        return Workbooks.read(new SheetFile("plan.xlsx", PlanWorkbook.write(DAY, PLAN, language)), new ArrayList<>());
    }

    private static List<NamedCsvRecord> rows(Locale language, char separator) {
        String text = new String(PlanCsv.write(DAY, PLAN, language), StandardCharsets.UTF_8);
        assertThat(text).startsWith("\uFEFF");
        return CsvReader.builder().fieldSeparator(separator).ofNamedCsvRecord(text.substring(1)).stream()
                .toList();
    }

    private static List<VEvent> events(List<Route> routes) {
        return Biweekly.parse(new String(PlanCalendar.write(DAY, routes, Locale.ENGLISH), StandardCharsets.UTF_8))
                .first()
                .getEvents();
    }

    private static Day day() {
        Shift shift = new Shift(MadeUpDays.DATE.atTime(9, 0), MadeUpDays.DATE.atTime(18, 0));
        List<Caregiver> caregivers = new ArrayList<>();
        List<Visit> visits = new ArrayList<>(List.of(visit("left", "Patient 9")));
        for (int i = 0; i < NAMES.size(); i++) {
            caregivers.add(new Caregiver("c" + i, NAMES.get(i), List.of(), shift, null, Vehicle.CAR, null));
            visits.add(visit("v" + i, NAMES.get(i)));
        }
        return new Day(MadeUpDays.DATE, MadeUpDays.ZONE, MadeUpDays.CENTRE, caregivers, visits, null);
    }

    private static Visit visit(String id, String name) {
        return new Visit(id, null, name, name, null, new Location(49.4, -8.5), 15, List.of(), List.of(), null, 1000, 0);
    }

    private static Route route(int i) {
        return new Route(
                "c" + i,
                List.of(
                        stop(StopKind.START, Stop.START, 0, 0, 0),
                        stop(StopKind.VISIT, "v" + i, 1, 10, 25),
                        stop(StopKind.BREAK, "v" + i, 0, 25, 55),
                        stop(StopKind.END, Stop.END, 1, 60, 60)));
    }

    private static Stop stop(StopKind kind, String place, int legs, int from, int to) {
        OffsetDateTime nine = OffsetDateTime.parse("2027-01-11T09:00+01:00");
        return new Stop(
                kind,
                place,
                90 * legs,
                1250 * legs,
                nine.plusMinutes(from),
                0,
                nine.plusMinutes(from),
                nine.plusMinutes(to));
    }
}
