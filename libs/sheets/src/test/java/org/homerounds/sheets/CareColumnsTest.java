package org.homerounds.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.sheets.MadeUpDays.SETTING;
import static org.homerounds.sheets.MadeUpDays.csv;
import static org.homerounds.sheets.MadeUpDays.day;
import static org.homerounds.sheets.MadeUpDays.draft;

import biweekly.Biweekly;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipInputStream;
import org.dhatim.fastexcel.Worksheet;
import org.homerounds.model.day.Care;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Totals;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.sheets.files.RawSheet;
import org.homerounds.sheets.files.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CareColumnsTest {
    private static final Day DAY = day(
            DaySheets.read(
                    List.of(
                            csv("a.csv", """
            id,name,address,minutes,priority,together_with,service,notes,access,phone
            a,Ann,Elm Row 1,20,critical,,Hoist,=Left hip,Safe 4711,+49 6221 5
            b,Ann,Elm Row 1,20,critical,a,Hoist,,,
            c,Bob,Elm Row 2,20,,,Wash,,Safe 0815,
            """),
                            csv("b.csv", "id,name,shift_start,shift_end\nc1,Eva,8:00,16:00\nc2,Max,8:00,16:00")),
                    null),
            SETTING);
    private static final Plan PLAN = new Plan(
            "estimate",
            List.of(route("c1", "a"), route("c2", "b")),
            List.of(new Unvisited("c", Reason.NOBODY_QUALIFIED, "Nobody can.")),
            new Totals(2, 1, 0, null, 0, 0));

    @ParameterizedTest
    @ValueSource(strings = {"Care,Comments,Key safe,Tel.", "HİZMET,Açıklama,Kapı kodu,Cep telefonu"})
    void readsThemUnderTheHeadingsThatPeopleUse(String headings) {
        Draft draft =
                draft(csv("a.csv", "id,address,minutes," + headings + "\nv,Elm Row 1,5,Wash,Deaf,0042,'+90 532 1"));

        assertThat(day(draft, SETTING).visits().get(0).care()).isEqualTo(new Care("Wash", "Deaf", "0042", "+90 532 1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5321234567   | 00000000000                       | 05321234567     | false
            5321234567   | 0###\\ ###\\ ##\\ ##              | 0532 123 45 67  | false
            905321234567 | "+"0                              | +905321234567   | false
            5321234567   | [<=9999999]###-####;(###) ###-#### | (532) 123-4567 | false
            905321234567 | 0.00E+00                          | 905321234567    | true
            5321234567   | General                           | 5321234567      | true
            """)
    void aPhoneInANumberCellIsReadAsItShows(long number, String format, String phone, boolean doubted) {
        Draft draft = withCell("phone", sheet -> {
            sheet.value(1, 3, number);
            sheet.style(1, 3).format(format).set();
        });

        assertThat(day(draft, SETTING).visits().get(0).care().phone()).isEqualTo(phone);
        assertThat(draft.remarks()).hasSize(doubted ? 1 : 0);
    }

    @Test
    void noRemarkQuotesADoorCode() {
        List<Remark> remarks = new ArrayList<>(
                withCell("access", sheet -> sheet.value(1, 3, 4711)).remarks());
        remarks.addAll(MadeUpDays.check("""
                id,address,minutes,access,load
                a,Elm Row 1,5,Gate,4711#,1
                b,Elm Row 1,5,Gate,1,4711
                """).faults());

        assertThat(remarks).hasSize(4);
        assertThat(remarks.toString()).doesNotContain("4711");
    }

    @Test
    void theTimetableEndsWithTheCareAndHasNoWayIn() {
        List<String> lines = new String(PlanCsv.write(DAY, PLAN, Locale.ENGLISH), StandardCharsets.UTF_8)
                .replace("\"", "")
                .lines()
                .toList();

        assertThat(lines.get(0)).endsWith("Wait (min),Reason,Service,Priority,Partner,Notes,Phone");
        assertThat(lines.get(1)).endsWith("Nobody can.,Wash,Normal,,,");
        assertThat(lines.get(2)).endsWith(",,Hoist,Critical,Max,'=Left hip,'+49 6221 5");
        assertThat(lines.toString()).doesNotContain("Safe");
    }

    @Test
    void onlyTheSheetOfWhoeverMakesAVisitTellsHowToGetIn() {
        List<RawSheet> sheets = Workbooks.read(
                new SheetFile("plan.xlsx", PlanWorkbook.write(DAY, PLAN, Locale.ENGLISH)), new ArrayList<>());

        assertThat(sheets.get(1).lines().get(3).texts())
                .endsWith("Hoist", "Critical", "Max", "=Left hip", "+49 6221 5", "Safe 4711");
        assertThat(List.of(sheets.get(0), sheets.get(2)).toString())
                .contains("Wash", "Eva")
                .doesNotContain("Safe");
    }

    @Test
    void aCaregiversSheetPrintsTheCareAndNotTheIdsAtALegibleSize() throws IOException {
        byte[] workbook = PlanWorkbook.write(DAY, PLAN, Locale.ENGLISH);
        List<String> headings = Workbooks.read(new SheetFile("plan.xlsx", workbook), new ArrayList<>())
                .get(1)
                .lines()
                .get(2)
                .texts();
        Map<String, Double> printed = new HashMap<>();
        try (ZipInputStream parts = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            while (!parts.getNextEntry().getName().endsWith("sheet2.xml")) {
                parts.closeEntry();
            }
            Pattern.compile("<col min=\"(\\d+)\"[^>]*? width=\"([\\d.]+)\"[^>]*>")
                    .matcher(new String(parts.readAllBytes(), StandardCharsets.UTF_8))
                    .results()
                    .filter(column -> !column.group().contains("hidden=\"true\""))
                    .forEach(column -> printed.put(
                            headings.get(Integer.parseInt(column.group(1)) - 1), Double.valueOf(column.group(2))));
        }

        assertThat(printed)
                .containsKeys("Start", "Name", "Service", "Notes", "Phone", "How to get in")
                .doesNotContainKeys("Visit", "Arrival", "Skills", "Wait (min)");
        // A4 on its side holds about 150 characters of 11 points, and 200 of 8.
        assertThat(printed.values().stream().mapToDouble(width -> width).sum()).isLessThan(200);
    }

    @Test
    void aCaregiversOwnCalendarNamesTheServiceAndThePartnerAlone() {
        String calendar = new String(
                PlanCalendar.write(DAY, PLAN, PLAN.routes().subList(0, 1), Locale.ENGLISH), StandardCharsets.UTF_8);

        assertThat(Biweekly.parse(calendar).first().getEvents())
                .map(event -> event.getSummary().getValue())
                .containsExactly("Ann – Hoist (with Max)");
        assertThat(calendar).doesNotContain("Safe", "Left hip", "6221 5");
    }

    @Test
    void theWorkbookOfCaregiversWhoShareANameIsReadBack() {
        Day day = day(
                DaySheets.read(
                        List.of(
                                csv("a.csv", "id,address,minutes\na,Elm Row 1,5\nb,Elm Row 2,5\nc,Elm Row 3,5"),
                                csv("b.csv", "id,name,shift_start,shift_end\nc1,Eva,8:00,16:00\nc2,Eva,8:00,16:00")),
                        null),
                SETTING);
        SheetFile file = new SheetFile("plan.xlsx", PlanWorkbook.write(day, PLAN, Locale.ENGLISH));

        assertThat(HandMadePlan.read(file, null, day))
                .map(order -> order.caregiver() + order.visits())
                .containsExactly("c1[a]", "c2[b]");
    }

    private static Draft withCell(String heading, Consumer<Worksheet> filling) {
        return draft(MadeUpDays.workbook(book -> {
            Worksheet sheet = book.newWorksheet("Sheet1");
            List<String> cells = List.of("id", "address", "minutes", heading, "v", "Elm Row 1", "5");
            for (int i = 0; i < cells.size(); i++) {
                sheet.value(i / 4, i % 4, cells.get(i));
            }
            filling.accept(sheet);
        }));
    }

    private static Route route(String caregiver, String visit) {
        OffsetDateTime nine = OffsetDateTime.parse("2027-01-11T09:00+01:00");
        return new Route(
                caregiver, List.of(new Stop(StopKind.VISIT, visit, 0, null, nine, 0, nine, nine.plusMinutes(20))));
    }
}
