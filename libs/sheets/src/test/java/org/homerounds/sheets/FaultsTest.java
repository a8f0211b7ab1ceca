package org.homerounds.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.homerounds.sheets.MadeUpDays.check;
import static org.homerounds.sheets.MadeUpDays.csv;
import static org.homerounds.sheets.MadeUpDays.refusal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultsTest {
    private static final String HEADINGS = "id,address,minutes\n";

    @Test
    void listsEveryFaultOnceAtItsCell() {
        Verdict verdict = check("""
                id,latitude,longitude,minutes,earliest_start,latest_start,windows,allowed_caregivers
                v1,49,8,soon,,,,
                v1,99,8,5,,,,

                v3,,,,,,,
                v4,49,8,5,12:00,10:00,,c9
                v5,49,,5,23:00,9.5,,
                v6,49,8,5,,,12:00-10:00,
                v7,49,8,5,,,later,
                """);

        assertThat(verdict.day()).isNull();
        assertThat(verdict.faults())
                .extracting(Remark::row, Remark::column, Remark::code)
                .containsExactlyInAnyOrder(
                        tuple(2, "minutes", "unreadable"),
                        tuple(3, "id", "duplicate"),
                        tuple(3, "latitude", "invalid"),
                        tuple(5, "minutes", "missing"),
                        tuple(5, "latitude", "missing"),
                        tuple(6, "latest_start", "invalid"),
                        tuple(6, "allowed_caregivers", "invalid"),
                        tuple(7, "longitude", "missing"),
                        tuple(7, "latest_start", "ambiguous"),
                        tuple(8, "other_windows", "invalid"),
                        tuple(9, "other_windows", "unreadable"));
        assertThat(verdict.faults())
                .extracting(Remark::toString)
                .contains("visits.csv, row 3, column id: duplicate id \"v1\": row 2 has it too");
    }

    @Test
    void aRowShiftedByAnUnquotedSeparatorIsAFault() {
        assertThat(check(HEADINGS + "v1,Street,12,30").faults())
                .extracting(Remark::row, Remark::code)
                .containsExactly(tuple(2, "surplus-cells"));
    }

    @Test
    void aWindowOpenAtOneEndIsClosedWithANotice() {
        Verdict verdict = check("id,address,minutes,not before\nv1,Street 1,5,14:00");

        assertThat(verdict.day().visits().get(0).windows().get(0).latestStart())
                .isEqualTo(MadeUpDays.DATE.atTime(23, 59));
        assertThat(verdict.notices()).extracting(Remark::code).containsExactly("open-window");
    }

    @Test
    void likelySlipsAreNoticedThoughTheDayIsValid() {
        Draft draft = DaySheets.read(
                List.of(
                        csv("visits.csv", "id,address,minutes,skills\nv1,Street 1,5,Wound Care"),
                        csv("staff.csv", "id,shift_start,end,skills\nc1,9:00,5:00,wound-care\nc2,22:00,6:00,")),
                null);

        assertThat(draft.remarks())
                .extracting(Remark::code, Remark::column)
                .containsExactly(tuple("assumed-column", "shift_end"));
        assertThat(DaySheets.check(draft, MadeUpDays.SETTING).notices())
                .extracting(Remark::code, Remark::row)
                .containsExactly(tuple("similar-skill", 2), tuple("long-shift", 2));
    }

    @Test
    void aDraftWithNoSettingNamesWhatItLacks() {
        Draft draft = MadeUpDays.draft(csv("visits.csv", HEADINGS));

        assertThat(DaySheets.check(draft, DaySetting.NONE).faults().toString())
                .contains("date is missing", "timeZone is missing", "centre.location is missing");
    }

    @Test
    void aDraftOfUnknownShapeIsRefusedWhole() {
        Draft draft = new Draft(
                List.of(
                        new Draft.Table("visits", "A", List.of("skils"), List.of()),
                        new Draft.Table("pets", "B", List.of(), List.of())),
                List.of());

        assertThat(DaySheets.check(draft, MadeUpDays.SETTING).faults())
                .extracting(Remark::sheet)
                .containsExactly("A", "B");
    }

    @Test
    void refusesHeadingsThatAreMisspeltOrCompete() {
        assertThat(refusal(csv("a.csv", "id,address,minutes,duration,skils\nv1,Street 1,5,6,x")))
                .contains("a.csv, row 1, column D: \"duration\" means minutes", "column E", "did you mean skills?");
    }

    @Test
    void refusesTwoListsOfVisits() {
        assertThat(refusal(csv("a.csv", HEADINGS), csv("b.csv", HEADINGS)))
                .contains("b.csv: lists visits, as a.csv does");
    }

    @Test
    void refusesAQuotationMarkThatWouldSwallowRows() {
        assertThat(refusal(csv("a.csv", HEADINGS + "v1,\"Street 1,5\nv2,Street 2,5\n")))
                .contains("row 2", "quotation mark");
    }

    @Test
    void namesEveryFileThatIsNoList() {
        byte[] workbook = DayWorkbook.template(Locale.ENGLISH);

        assertThat(refusal(
                        csv("empty.csv", ""),
                        new SheetFile("old.xls", HexFormat.of().parseHex("d0cf11e0a1b11ae100")),
                        new SheetFile("picture.png", HexFormat.of().parseHex("89504e470d0a1a0a0000000d")),
                        new SheetFile("cut.xlsx", Arrays.copyOf(workbook, workbook.length / 2))))
                .contains(
                        "empty.csv: has no row of known headings",
                        "old.xls: is an old",
                        "picture.png: is neither",
                        "cut.xlsx: is damaged");
    }

    @Test
    void refusesFilesPastTheLimits() {
        assertThat(refusal(new SheetFile("a.csv", new byte[SheetLimits.FILE_BYTES + 1])))
                .contains("larger than 15 MB");
        assertThat(refusal(csv("a.csv", HEADINGS + "v,a,5\n".repeat(SheetLimits.ROWS))))
                .contains("more than 6000 filled rows");
        assertThat(refusal(csv("a.csv", HEADINGS + ",,,,\n".repeat(SheetLimits.CELLS / 5))))
                .contains("more than 1000000 cells");
    }

    @Test
    void refusesASmallWorkbookThatUnpacksPastTheLimit() throws IOException {
        SheetFile file = altered(sheet -> sheet + " ".repeat(SheetLimits.UNPACKED_BYTES));

        assertThat(file.content().length).isLessThan(1 << 20);
        assertThat(refusal(file)).contains("unpacks to more than 100 MB");
    }

    @ParameterizedTest
    @CsvSource({"<v>0</v>, <v>2000000000</v>", "r=\"A1\", r=\"ZZZZZZ1\""})
    void refusesAWorkbookWhoseIndicesAreOutOfAllMeasure(String sound, String damaged) throws IOException {
        assertThat(refusal(altered(sheet -> sheet.replace(sound, damaged)))).contains("is damaged");
    }

    private static SheetFile altered(UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(DayWorkbook.template(Locale.ENGLISH)));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
                String xml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write((part.getName().endsWith("sheet1.xml") ? change.apply(xml) : xml)
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return new SheetFile("list.xlsx", bytes.toByteArray());
    }
}
