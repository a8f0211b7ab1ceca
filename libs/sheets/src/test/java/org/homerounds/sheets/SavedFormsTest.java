package org.homerounds.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.homerounds.sheets.MadeUpDays.SETTING;
import static org.homerounds.sheets.MadeUpDays.csv;
import static org.homerounds.sheets.MadeUpDays.day;
import static org.homerounds.sheets.MadeUpDays.draft;
import static org.homerounds.sheets.MadeUpDays.workbook;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.homerounds.formats.json.DayJson;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every test runs in the Turkish locale, whose dotless i and decimal comma trip careless code. */
class SavedFormsTest {
    private static final Locale USUAL = Locale.getDefault();
    private static final List<List<String>> CLEAN = List.of(
            List.of(
                    "id",
                    "name",
                    "address",
                    "latitude",
                    "longitude",
                    "minutes",
                    "earliest_start",
                    "latest_start",
                    "skills"),
            List.of(
                    "007",
                    "Patient 1",
                    "Mühlstraße 1, back",
                    "49.366614",
                    "8.675",
                    "7.5",
                    "09:00",
                    "14:30",
                    "type-1, type-2"),
            List.of("008", "Patient 2", "Çam; 2", "49.357", "-8.691017", "20", "", "", ""));
    private static final Day EXPECTED = DayJson.read("""
            {"date": "2027-01-11", "timeZone": "Europe/Berlin",
             "centre": {"id": "west", "name": "West", "location": {"lat": 49.4, "lon": 8.68}},
             "caregivers": [{"id": "c1", "shift": {"start": "09:00", "end": "18:00"}}],
             "visits": [
              {"id": "007", "name": "Patient 1", "address": "Mühlstraße 1, back", "location": {"lat": 49.366614, "lon": 8.675},
               "minutes": 7.5, "windows": [{"earliestStart": "09:00", "latestStart": "14:30"}], "skills": ["type-1", "type-2"]},
              {"id": "008", "name": "Patient 2", "address": "Çam; 2", "location": {"lat": 49.357, "lon": -8.691017}, "minutes": 20}]}
            """.getBytes(StandardCharsets.UTF_8));

    @BeforeEach
    void speakTurkish() {
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    }

    @AfterEach
    void restoreTheLocale() {
        Locale.setDefault(USUAL);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false",
        "windows-1254, false"
    })
    void everyEncodingSeparatorLineEndAndColumnOrderGivesTheSameDay(String encoding, boolean marked) {
        Random random = new Random(5);
        for (String separator : List.of(",", ";", "\t")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                long order = random.nextLong();
                boolean decimalCommas = random.nextBoolean();
                String text = CLEAN.stream()
                        .map(row -> {
                            List<String> cells = new ArrayList<>(row);
                            Collections.shuffle(cells, new Random(order));
                            cells.replaceAll(cell -> decimalCommas ? cell.replace('.', ',') : cell);
                            return line(cells, separator) + end;
                        })
                        .collect(Collectors.joining("", marked ? "\uFEFF" : "", ""));

                assertThat(day(draft(new SheetFile("list.csv", text.getBytes(Charset.forName(encoding)))), SETTING))
                        .as(text)
                        .isEqualTo(EXPECTED);
            }
        }
    }

    @Test
    void turkishLettersInACodePageAreReadWithANotice() {
        Draft draft = draft(new SheetFile(
                "list.csv",
                "id;name;address;minutes\n1;İıŞğ;Çiğdem Sokağı;5".getBytes(Charset.forName("windows-1254"))));

        assertThat(day(draft, SETTING).visits().get(0).name()).isEqualTo("İıŞğ");
        assertThat(draft.remarks()).singleElement().asString().contains("windows-1254");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Þórsgata",
        "windows-1251, Пациент",
        "windows-1250, Łódź",
        "IBM850, Mühlstraße",
        "x-MacRoman, Mühlstraße"
    })
    void aCodePageInDoubtIsRefusedUntilItIsNamed(String encoding, String address) {
        SheetFile file = new SheetFile(
                "list.csv", ("id,address,minutes\n1," + address + ",5").getBytes(Charset.forName(encoding)));

        assertThat(MadeUpDays.refusal(file)).contains("line 2", "name its encoding");
        assertThat(DaySheets.read(List.of(file), Charset.forName(encoding))
                        .tables()
                        .get(0)
                        .rows()
                        .get(0)
                        .cells())
                .contains(address);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID,NAME,ADDRESS,LATITUDE,LONGITUDE,MINUTES,EARLIEST START,LATEST START,SKILLS",
                "İD,Name,Address,LATİTUDE,LONGİTUDE,MİNUTES,earliestStart,latest-start,SKİLLS",
                "Visit ID, Patient name ,Street,Lat,Lng,Duration (min),From,To,Required skills*",
                "Sıra No,HASTA ADI,Adres,Enlem,Boylam,Süre (dk),En erken,En geç,Yetkinlik"
            })
    void headingsMayHaveAnyCaseOrCommonWording(String headings) {
        assertThat(day(
                        draft(csv(
                                "list.csv",
                                headings + "\n" + line(CLEAN.get(1), ",") + "\n" + line(CLEAN.get(2), ","))),
                        SETTING))
                .isEqualTo(EXPECTED);
    }

    @Test
    void titlesEmptyRowsAndExtraColumnsAreLeftOutWithRemarks() {
        String headings = "Insurer;" + line(CLEAN.get(0), ";") + ";\n";
        Draft draft = draft(csv(
                "list.csv",
                "sep=;\nVisits, Monday;;\n\n" + headings + "1;" + line(CLEAN.get(1), ";") + ";\n;;;\n" + headings + "2;"
                        + line(CLEAN.get(2), ";") + ";\n\n"));

        assertThat(day(draft, SETTING)).isEqualTo(EXPECTED);
        assertThat(draft.tables().get(0).rows()).extracting(Draft.Row::number).containsExactly(5, 8);
        assertThat(draft.remarks())
                .extracting(Remark::code, Remark::row, Remark::column)
                .containsExactly(
                        tuple("ignored-row", 1, null),
                        tuple("ignored-row", 2, null),
                        tuple("ignored-column", 4, "A"),
                        tuple("ignored-row", 7, null));
    }

    @Test
    void aWorkbooksTimeCellsAndPaddedNumbersGiveTheSameDay() {
        SheetFile file = workbook(book -> {
            Worksheet sheet = fill(book.newWorksheet("Sheet1"));
            for (int row = 1; row <= 2; row++) {
                for (int column : List.of(0, 3, 4, 5)) {
                    sheet.value(row, column, new BigDecimal(CLEAN.get(row).get(column)));
                    sheet.style(row, column)
                            .format(column == 0 ? "000" : "0.0 \"m\";[Red]0")
                            .set();
                }
            }
            sheet.value(1, 6, 9 / 24.0);
            sheet.value(1, 7, 14.5 / 24);
            sheet.value(2, 5, 20 / 1440.0);
            sheet.range(1, 6, 1, 7).style().format("[$-409]h:mm AM/PM").set();
            sheet.style(2, 5).format("[h]:mm").set();
            fill(book.newWorksheet("Last week")).setVisibilityState(VisibilityState.HIDDEN);
            sheet.hideRow(2);
        });

        Draft draft = draft(file);

        assertThat(day(draft, SETTING)).isEqualTo(EXPECTED);
        assertThat(draft.remarks()).extracting(Remark::code).containsExactly("ignored-sheet", "hidden-row");
    }

    @Test
    void aCellMergedOverRowsHoldsForEach() {
        SheetFile file = workbook(
                book -> fill(book.newWorksheet("Sheet1")).range(1, 8, 2, 8).merge());

        assertThat(day(draft(file), SETTING).visits().get(1).skills()).containsExactly("type-1", "type-2");
    }

    @Test
    void aFormulaWithNoResultIsNeverTakenForAnEmptyCell() {
        Draft draft = draft(workbook(book -> fill(book.newWorksheet("Sheet1")).formula(2, 6, "G2")));

        assertThat(DaySheets.check(draft, SETTING).faults())
                .extracting(Remark::row, Remark::column)
                .containsExactly(tuple(3, "earliest_start"));
    }

    @Test
    void aListWithNoIdsIsGivenThemAndMayGiveAWindowInOneCell() {
        Draft draft = draft(
                csv("list.csv", "Patient ID,Patient,Address,Duration,Time window\np1,Patient 1,Street 1,5,9:00–11:00"));

        Visit visit = day(draft, SETTING).visits().get(0);

        assertThat(List.of(visit.patient(), visit.name())).containsExactly("p1", "Patient 1");
        assertThat(visit.id()).matches("v-[a-z0-9]{8}");
        assertThat(visit.windows())
                .containsExactly(
                        new Window(SETTING.date().atTime(9, 0), SETTING.date().atTime(11, 0)));
        assertThat(draft.remarks()).extracting(Remark::code).containsExactly("numbered");
    }

    private static Worksheet fill(Worksheet sheet) {
        for (int row = 0; row < CLEAN.size(); row++) {
            for (int column = 0; column < CLEAN.get(row).size(); column++) {
                sheet.value(row, column, CLEAN.get(row).get(column));
            }
        }
        return sheet;
    }

    private static String line(List<String> cells, String separator) {
        return cells.stream()
                .map(cell -> cell.contains(separator) || cell.contains(" ") ? '"' + cell + '"' : cell)
                .collect(Collectors.joining(separator));
    }
}
