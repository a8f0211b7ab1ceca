package org.homerounds.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.homerounds.sheets.MadeUpDays.DATE;
import static org.homerounds.sheets.MadeUpDays.SETTING;
import static org.homerounds.sheets.MadeUpDays.day;
import static org.homerounds.sheets.MadeUpDays.draft;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.sheets.files.OdsFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as programs other than ours save them, written out part by part. */
class WorkbookFormsTest {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final String HEADINGS =
            row("name", "address", "minutes", "earliest_start", "latest_start", "skills");
    private static final String TIME = "<c s='1'><v>%s</v></c>";
    private static final String STRUCK = "<c s='2' t='inlineStr'><is><t>%s</t></is></c>";

    @ParameterizedTest
    @CsvSource({
        "09:30:00.000",
        "T09:30:00",
        "1899-12-30T09:30:00",
        "1899-12-31T09:29:59.9999999999979Z",
        "2027-01-11T09:30:00",
        "PT9H30M"
    })
    void readsAStrictWorkbooksIsoTimes(String iso) {
        String time = "<c s='1' t='d'><v>" + iso + "</v></c>";

        assertThat(visits(xlsx(HEADINGS + row("Ida", "Elm 1", "5", time, time)))
                        .get(0)
                        .windows())
                .containsExactly(new Window(DATE.atTime(9, 30), DATE.atTime(9, 30)));
    }

    @Test
    void leavesOutWhatIsStruckThroughAndPhoneticReadings() {
        String mended = "<c t='inlineStr'><is><r><rPr><strike/></rPr><t>Elm 1</t></r><r><t> Elm 9</t></r></is></c>";
        String spoken = "<c t='inlineStr'><is><t>佐藤</t><rPh sb='0' eb='2'><t>サトウ</t></rPh></is></c>";
        Draft draft = draft(xlsx(HEADINGS
                + row(STRUCK.formatted("Al"), STRUCK.formatted("Elm 2"), "<c s='2'><v>5</v></c>")
                + row(STRUCK.formatted("Bo"), "Elm 3", "5")
                + row(spoken, mended, "5", "", "", STRUCK.formatted("stoma"))));

        assertThat(day(draft, SETTING).visits())
                .extracting(Visit::name, Visit::address, Visit::skills)
                .containsExactly(tuple("佐藤", "Elm 9", List.of()));
        assertThat(draft.remarks())
                .map(Remark::code)
                .containsExactly("numbered", "struck-row", "struck-row", "struck-text", "struck-text");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c t='str'><f>TRIM(Z2)</f><v></v></c>",
                "<c><f>Z2</f><v>0</v></c>",
                "<c><f t='shared' si='0'/><v>0</v></c>"
            })
    void aFormulaThatFoundNothingIsNoSkill(String cell) {
        assertThat(visits(xlsx(HEADINGS + row("Ida", "Elm 1", "5", "", "", cell)))
                        .get(0)
                        .skills())
                .isEmpty();
    }

    @Test
    void aFormulaWithNoResultIsAFaultInAColumnOfTextToo() {
        Draft draft = draft(xlsx(HEADINGS + row("Ida", "Elm 1", "5", "", "", "<c><f>Z2</f><v/></c>")));

        assertThat(DaySheets.check(draft, SETTING).faults()).map(Remark::column).containsExactly("skills");
    }

    @Test
    void anHourTypedIntoATimeCellIsReadAsTypedWithANotice() {
        Draft draft = draft(xlsx(HEADINGS + row("Ida", "Elm 1", "5", TIME.formatted(10), TIME.formatted(1130))));

        assertThat(day(draft, SETTING).visits().get(0).windows())
                .containsExactly(new Window(DATE.atTime(10, 0), DATE.atTime(11, 30)));
        assertThat(draft.remarks().toString()).contains("\"10\" was typed");
    }

    @Test
    void aTimePastMidnightIsOnTheNextDay() {
        Day day = day(
                DaySheets.read(
                        List.of(xlsx(
                                HEADINGS
                                        + row(
                                                "Ida",
                                                "Elm 1",
                                                "5",
                                                TIME.formatted(23 / 24.0),
                                                TIME.formatted(25 / 24.0)),
                                row("name", "start", "end")
                                        + row("Eva", TIME.formatted(21 / 24.0), TIME.formatted(29 / 24.0)))),
                        null),
                SETTING);

        assertThat(day.visits().get(0).windows().get(0).latestStart()).isEqualTo("2027-01-12T01:00");
        assertThat(day.caregivers().get(0).shift()).isEqualTo(new Shift(DATE.atTime(21, 0), DATE.atTime(5, 0)));
    }

    @Test
    void aSheetThatLacksTheNeededColumnsIsLeftOut() {
        Draft draft = draft(xlsx(
                row("Nr", "Name", "Street", "Town") + row("1", "Pharmacy", "Elm 5", "Aue"),
                HEADINGS + row("Ida", "Elm 1", "5")));

        assertThat(day(draft, SETTING).visits()).map(Visit::name).containsExactly("Ida");
        assertThat(draft.remarks()).extracting(Remark::code, Remark::sheet).contains(tuple("ignored-sheet", "Sheet0"));
    }

    @Test
    void theCaregiversOwnFileOutranksTheWorkbooksSheet() {
        SheetFile staff = MadeUpDays.csv("staff.csv", MadeUpDays.CAREGIVERS);
        SheetFile list = xlsx(HEADINGS, row("name", "from", "to") + row("Eva", "8:00", "9:00"));

        Draft draft = DaySheets.readWith(List.of(list, staff), new ReadOptions(null, DATE, SheetChoices.NONE, staff));

        assertThat(day(draft, SETTING).caregivers()).map(Caregiver::id).containsExactly("c1");
        assertThat(draft.remarks()).extracting(Remark::code, Remark::sheet).contains(tuple("ignored-sheet", "Sheet1"));
    }

    @Test
    void readsAnOpenDocumentSheet() {
        Draft draft = draft(ods("""
                <table-row><table-cell value-type='float' value='7'><p>007</p></table-cell>
                 <table-cell number-rows-spanned='2'><annotation><p>Ask</p></annotation><p>Elm<s/>1<span style-name='gone'>, back</span></p></table-cell>
                 <table-cell value-type='time' time-value='PT00H20M00S'><p>0:20</p></table-cell>
                 <table-cell value-type='time' time-value='PT09H30M00S' number-columns-repeated='2'><p>9:30</p></table-cell>
                 <table-cell number-columns-repeated='16379'/></table-row>
                <table-row><table-cell><p>b</p></table-cell><covered-table-cell/><table-cell value-type='float' value='7.5'><p>8</p></table-cell></table-row>
                <table-row number-rows-repeated='3'><table-cell/></table-row>
                <table-row><table-cell style-name='heir' number-columns-repeated='3'><p>9</p></table-cell></table-row>
                <table-row number-rows-repeated='1048000'><table-cell number-columns-repeated='16384'/></table-row>
                """));

        assertThat(day(draft, SETTING).visits())
                .extracting(Visit::id, Visit::address, Visit::minutes, Visit::windows)
                .containsExactly(
                        tuple("007", "Elm 1", 20.0, List.of(new Window(DATE.atTime(9, 30), DATE.atTime(9, 30)))),
                        tuple("b", "Elm 1", 7.5, List.of()));
        assertThat(draft.remarks())
                .extracting(Remark::code, Remark::row)
                .contains(tuple("struck-row", 7), tuple("ignored-sheet", null));
    }

    @ParameterizedTest
    @CsvSource({
        "2000000000, 1, more than 6000 filled rows",
        "5000, 1000, more than 1000000 cells",
        "1, 2000000000, is damaged"
    })
    void refusesAnOpenDocumentSheetThatRepeatsPastTheLimits(int rows, int columns, String refusal) {
        assertThat(MadeUpDays.refusal(ods(
                        "<table-row number-rows-repeated='%s'><table-cell number-columns-repeated='%s'><p>x</p></table-cell></table-row>"
                                .formatted(rows, columns))))
                .contains(refusal);
    }

    private static List<Visit> visits(SheetFile file) {
        return day(draft(file), SETTING).visits();
    }

    private static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    private static SheetFile xlsx(String... sheets) {
        String link = "<Relationship Id='%s' Type='" + STRICT + "officeDocument/relationships/%s' Target='%s'/>";
        Map<String, String> parts = new HashMap<>();
        StringBuilder links = new StringBuilder(link.formatted("s", "styles", "/xl/styles.xml"));
        StringBuilder names = new StringBuilder();
        for (int i = 0; i < sheets.length; i++) {
            links.append(link.formatted(i, "worksheet", i + ".xml"));
            names.append("<sheet name='Sheet%s' r:id='%s'/>".formatted(i, i));
            parts.put(
                    "xl/" + i + ".xml",
                    "<worksheet xmlns='" + STRICT + "spreadsheetml/main'><sheetData>" + sheets[i]
                            + "</sheetData></worksheet>");
        }
        parts.put(
                "_rels/.rels",
                "<Relationships>" + link.formatted("b", "officeDocument", "xl/book.xml") + "</Relationships>");
        parts.put("xl/_rels/book.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/book.xml",
                "<workbook xmlns:r='" + STRICT + "officeDocument/relationships'><sheets>" + names
                        + "</sheets></workbook>");
        parts.put("xl/styles.xml", """
                <styleSheet><fonts><font><strike val='0'/></font><font><strike/></font></fonts>
                <cellXfs><xf/><xf numFmtId='20'/><xf fontId='1'/></cellXfs></styleSheet>""");
        return zip(parts);
    }

    private static SheetFile ods(String rows) {
        String headings = Stream.of("id", "address", "minutes", "earliest", "latest")
                .collect(Collectors.joining(
                        "</p></table-cell><table-cell><p>",
                        "<table-row><table-cell><p>",
                        "</p></table-cell></table-row>"));
        String start = """
                <document-content><automatic-styles>
                 <style name='gone'><text-properties text-line-through-style='solid'/></style>
                 <style name='heir' parent-style-name='gone'/><style name='unseen'><table-properties display='false'/></style>
                </automatic-styles><body><spreadsheet><table name='Old' style-name='unseen'>""";
        return zip(Map.of(
                OdsFiles.MANIFEST,
                "<manifest/>",
                "content.xml",
                start + headings + "</table><table name='List'>" + headings + rows
                        + "</table></spreadsheet></body></document-content>"));
    }

    private static SheetFile zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new SheetFile("list", bytes.toByteArray());
    }
}
