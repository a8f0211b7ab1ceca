package org.homerounds.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.homerounds.sheets.MadeUpDays.DATE;
import static org.homerounds.sheets.MadeUpDays.SETTING;
import static org.homerounds.sheets.MadeUpDays.csv;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Care;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.files.CodePages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists as centres keep them. In a table here, a slash with spaces around it parts the rows. */
class UntidyListsTest {
    private static final String STAFF = "id,skills,shift_start,shift_end\nc1,\"wound care, insulin\",07:00,19:00";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name;Straße;Nr;Dauer / Ida;Ulmenweg;7a;20                                   | Ida      | Ulmenweg 7a
            No;Name;Street;No;Minutes / 1;Ida;Elm Row;7;20                              | Ida      | Elm Row 7
            No;Street;Minutes;Name / 1;Elm Row;20;Ida                                   | Ida      | Elm Row
            Name;House no;Street;Flat;Town;Zip;Mins / Ida;7;York Road;2;York;YO1;20     | Ida      | 7 York Road, Flat 2, YO1 York
            Name;Address;Postcode;City;Mins / Ida;Elm Row 7, 01234 Aue;01234;Aue;20     | Ida      | Elm Row 7, 01234 Aue
            Ad;Soyad;Mahalle;Sokak;Kapı no;İlçe;Süre / Su;Ak;Bahçe;Gül Sk.;4;Konak;20   | Su Ak    | Gül Sk. 4, Bahçe, Konak
            Zip;No;Street;Minutes;Name / 69117.0;7.0;Elm Row;20;Ida                     | Ida      | Elm Row 7, 69117
            Surname;Forename;Address;Minutes / Oak;Ida;Elm Row 7;20                     | Ida Oak  | Elm Row 7
            Name;Vorname;Adresse;Dauer / Ida Eich;Ida;Ulmenweg 7;20                     | Ida Eich | Ulmenweg 7
            Nom;Prénom;Rue;Ville;Durée / Roy;Ida;7 rue Basse;Metz;20                    | Ida Roy  | 7 rue Basse, Metz
            Naam;Straat;Huisnr;Plaats;Duur (min) / Eik;Iepweg;7;Ede;20                  | Eik      | Iepweg 7, Ede
            """)
    void joinsThePartsOfNamesAndAddresses(String list, String name, String address) {
        assertThat(visits(list))
                .extracting(Visit::name, Visit::address, Visit::minutes)
                .containsExactly(tuple(name, address, 20.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ida;Elm 1;20 / Bo;Elm 2;25 / TOTAL:;;45",
                "Ida;Elm 1;20 / Bo;Elm 2;25 / 2;Genel toplam;99",
                "Ida;Elm 1;20 / Bo;Elm 2;25 / ;;45",
                "Ida;Elm 1;20 / North total;;20 / Bo;Elm 2;25 / South total;;25",
                "Hillside;; / Ida;Elm 1;20 / Riverside;; / Bo;Elm 2;25",
                "Ida;Elm 1;20 / Evening round;; / Bo;Elm 2;25 / ;; / Checked by the office on 3 occasions;;"
            })
    void leavesOutTotalsAndSectionsWithANotice(String rows) {
        Draft draft = read("Name;Address;Minutes / " + rows);

        assertThat(MadeUpDays.day(draft, SETTING).visits()).map(Visit::name).containsExactly("Ida", "Bo");
        assertThat(draft.remarks()).map(Remark::code).containsAnyOf("total-row", "ignored-row");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Cy;;45", "Cy;;", "Kim Sum;;30", ";Elm 3;"})
    void aVisitThatIsNotFilledInIsAFaultAndNotLeftOut(String row) {
        Verdict verdict = DaySheets.check(read("Name;Address;Minutes / Ida;Elm 1;20 / Bo;Elm 2;25 / " + row), SETTING);

        assertThat(verdict.faults()).map(Remark::row).containsOnly(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2027-01-10      | 2027-01-11          | 2027-01-12
            10.01.27        | Mo 11.01.           | 1.11.2027
            01/10/2027      | 01/11/2027          | 01/12/2027
            10 January 2027 | Monday, 11th Jan    | 11 Ocak 2026
            46397           | 46398               | 46399
            Tue-Sun         | Sat-Tue             | Salı, Cuma
            weekends        | daily               | Wed
            """)
    void takesTheRowsOfTheDate(String before, String on, String after) {
        String byColumn = "Date;Name;Address;Minutes / %s;Al;Elm 1;5 / %s;Bo;Elm 2;5 / %s;Cy;Elm 3;5";
        String byHeading = "%s / Name;Address;Minutes / Al;Elm 1;5 / %s / Bo;Elm 2;5 / %s / Cy;Elm 3;5";
        for (String list : List.of(byColumn, byHeading)) {
            Draft draft = read(list.formatted(before, on, after));

            assertThat(MadeUpDays.day(draft, SETTING).visits()).map(Visit::name).containsExactly("Bo");
            assertThat(draft.remarks()).map(Remark::code).contains("other-date");
        }
    }

    @Test
    void takesTheDatesColumnOfAWeekAndACentresWordsForTimes() {
        assertThat(
                        visits(
                                "Name;Address;Minutes;Time;Mo;Di;Mi / Al;Elm 1;5;abends;x;; / Bo;Elm 2;5;;;x;x / Cy;Elm 3;5;abends;8:00-9:00;;x"))
                .extracting(Visit::name, Visit::windows)
                .containsExactly(
                        tuple("Al", List.of(new Window(DATE.atTime(17, 30), DATE.atTime(20, 30)))),
                        tuple("Cy", List.of(new Window(DATE.atTime(8, 0), DATE.atTime(9, 0)))));
    }

    @Test
    void aDateThatIsWrittenOnceHoldsUntilTheNext() {
        assertThat(
                        visits(
                                "Datum;Name;Adresse;Dauer / 11.1.2027;Al;Elm 1;5 / ;Bo;Elm 2;5 / 12.1.2027;Cy;Elm 3;5 / ;Di;Elm 4;5"))
                .map(Visit::name)
                .containsExactly("Al", "Bo");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Date;Address;Minutes / 2027-01-12;Elm 1;5 / 2027-01-13;Elm 1;5      | has no row of 2027-01-11
            Date;Address;Minutes / ;Elm 1;5 / 2027-01-11;Elm 1;5 / Tue;Elm 1;5  | has no date
            Date;Address;Minutes / 11/01/2027;Elm 1;5 / 01/11/2027;Elm 1;5      | day or the month
            Date;Address;Minutes / 2027-01-11;Elm 1;5 / soon;Elm 1;5            | has a date that is not
            Address;Duration / Elm 1;0,75 / Elm 2;20                            | rename it to hours or minutes
            Address;Süre / Elm 1;1 / Elm 2;2                                    | rename it to hours or minutes
            Address;Minutes;Wunsch / Elm 1;5;8:00-9:00                          | looks like a time
            Address;Minutes;Earliest;Time / Elm 1;5;8:00;morning                | looks like a time
            Address;Minutes;Wunsch / Elm 1;5;früh / Elm 2;5;nach Tisch          | looks like a time
            Address;Minutes;Termin / Elm 1;5;12.01.2027                         | looks like a date
            Address;Minutes;Booked service / Elm 1;5;Stoma                      | looks like a service
            Address;Minutes;Home town / Elm 1;5;Aue                             | a part of an address
            Address;Minutes;Mo 11.01. / Elm 1;5;x                               | names a day
            Address;Minutes;Tu;We;Th / Elm 1;5;x;;                              | none for 2027-01-11
            Address;Minutes;Status / Elm 1;5;Cancelled                          | as cancelled
            Klient;Ulica;Czas / Ida;Wiązowa 1;5                                 | only "Klient", "Ulica", "Czas"
            """)
    void asksForADecisionWhereAColumnMayChangeThePlan(String list, String question) {
        assertThatThrownBy(() -> read(list))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.faults().toString()).contains(question));
    }

    @Test
    void leavesOutWhatCannotChangeThePlanWithANotice() {
        Draft draft = read(
                "id;Address;Minutes;Date of birth;Geb.;Email address;Insurer;Last visit / v;Elm 1;5;1.2.1940;1.2.1940;a@b;X;9.1.2027");

        assertThat(draft.remarks()).map(Remark::code).hasSize(5).containsOnly("ignored-column");
    }

    @Test
    void thePlannersChoicesSettleWhatColumnsHold() {
        Draft draft = read(
                "Osoba;Ulica;Czas;Pora;Termin;Name / Ida;Wiązowa 1;0,5;8:00-9:00;12.01.2027;x",
                "osoba=name",
                "Ulica=street",
                "Czas=hours",
                "Pora=time",
                "Termin=ignore",
                "Name=ignore",
                "Absent=town");

        assertThat(MadeUpDays.day(draft, SETTING).visits())
                .extracting(Visit::name, Visit::address, Visit::minutes, Visit::windows)
                .containsExactly(
                        tuple("Ida", "Wiązowa 1", 30.0, List.of(new Window(DATE.atTime(8, 0), DATE.atTime(9, 0)))));
        assertThatThrownBy(() -> read("Address;Minutes", "Pora=tiem")).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Duration (h) | 0,75              | 45
            Hours        | 0:45              | 45
            Duration     | 0.03125           | 45
            Minutes      | 0.013888888888889 | 20
            Minutes      | 3                 | 3
            """)
    void readsALengthInItsUnit(String heading, String cell, double minutes) {
        assertThat(visits("Address;" + heading + " / Elm 1;" + cell))
                .map(Visit::minutes)
                .containsExactly(minutes);
    }

    @ParameterizedTest
    @CsvSource({"Uhrzeit, 9.30-10.15, 09:30, 10:15", "Saat, 09:30, 09:30, 09:30", "Date, 2027-01-11 09:30, 09:30, 09:30"
    })
    void readsAWindowFromOneColumn(String heading, String cell, LocalTime from, LocalTime to) {
        assertThat(visits("Address;Minutes;" + heading + " / Elm 1;5;" + cell)
                        .get(0)
                        .windows())
                .containsExactly(new Window(DATE.atTime(from), DATE.atTime(to)));
    }

    @Test
    void noticesAWindowWhereNoShiftIsAndALengthThatIsUnlikely() {
        Verdict verdict =
                DaySheets.check(read("Address;Minutes;Window / Elm 1;5;3:00-4:30 / Elm 2;0.5;6:00-7:00"), SETTING);

        assertThat(verdict.notices())
                .extracting(Remark::code, Remark::row)
                .containsExactly(tuple("no-shift", 2), tuple("unlikely-length", 3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name;From;To / Eva;7:00;15:00",
                "Name;Dienst / Eva;07:00 – 15:00 / Max;frei",
                "Name;Address;Town;Phone;Skills;Start;End / Eva;Elm 1;Aue;1;x;7:00;15:00",
                "Date;Name;Shift / 2027-01-11;Eva;7-15 / 2027-01-12;Eva;9-17"
            })
    void knowsTheCaregiversByTheirShiftsOrByTheOption(String list) {
        SheetFile staff = file("b.csv", list);
        Draft draft = DaySheets.readWith(
                List.of(file("a.csv", "Address;Minutes"), staff),
                new ReadOptions(null, DATE, SheetChoices.NONE, staff));

        assertThat(MadeUpDays.day(draft, SETTING).caregivers())
                .extracting(Caregiver::name, Caregiver::shift)
                .containsExactly(tuple("Eva", new Shift(DATE.atTime(7, 0), DATE.atTime(15, 0))));
    }

    @Test
    void aSkillIsTheSameInAnyCase() {
        assertThat(visits("Address;Minutes;Skills / Elm 1;5;WOUND-CARE, İnsulin, insulin+")
                        .get(0)
                        .skills())
                .containsExactly("wound care", "insulin", "insulin+");
    }

    @Test
    void withNoColumnOfSkillsAVisitNeedsThoseOfItsService() {
        Draft draft =
                read("Address;Minutes;Service / Elm 1;5;Wound Care / Elm 2;5;Dressing, Insulin / Elm 3;5;Shopping");

        Verdict verdict =
                DaySheets.check(draft, SETTING, new Known(null, Map.of(), Map.of("dressing", List.of("nursing"))));

        assertThat(verdict.day().visits())
                .map(Visit::skills)
                .containsExactly(List.of("wound care"), List.of("nursing", "insulin"), List.of());
        assertThat(verdict.notices())
                .extracting(Remark::code, Remark::row)
                .containsExactly(tuple("unskilled-service", 4));
    }

    @Test
    void whatIsOnlyToldToTheCaregiverStopsNoImport() {
        String phone = "06221 000 (the daughter, but only after five)";

        assertThat(visits("Address;Minutes;Notes;Comments;Phone;Key / Elm 1;5;Deaf;Dog;" + phone + ";#N/A")
                        .get(0)
                        .care())
                .isEqualTo(new Care(null, "Deaf\nDog\n" + phone, null, null));
    }

    @ParameterizedTest
    @CsvSource({
        "IBM850, Bäckergasse",
        "IBM850, Waldstraße",
        "IBM850, Köhler",
        "IBM850, René",
        "x-MacRoman, Grünweg Süd",
        "x-MacRoman, Waldstraße",
        "x-MacRoman, Hélène",
        "IBM857, Şişli Gül Sokağı",
        "windows-1250, Łódź",
        "windows-1251, улица Садовая"
    })
    void aCodePageThatWouldBeGarbledIsRefusedAndNamed(String encoding, String address) {
        SheetFile file =
                new SheetFile("a.csv", ("id,address,minutes\n1," + address + ",5").getBytes(Charset.forName(encoding)));

        assertThat(MadeUpDays.refusal(file)).contains("looks like " + encoding);
    }

    @Test
    void aStrayLetterInUnicodeTextIsNotTakenForACodePage() {
        byte[] bytes = "id,address,minutes\n1,Grünweg Süd,5\n2,M?hle,5".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 6] = (byte) 0xFC;

        assertThat(MadeUpDays.refusal(new SheetFile("a.csv", bytes))).contains("is UTF-8, but line 3");
    }

    @Test
    void aNamedCodePageThatFitsBadlyGetsANotice() {
        byte[] bytes = "id,address,minutes\n1,Bäckergasse,5".getBytes(Charset.forName("IBM850"));

        assertThat(DaySheets.read(List.of(new SheetFile("a.csv", bytes)), CodePages.WESTERN)
                        .remarks())
                .singleElement()
                .asString()
                .contains("more like IBM850");
    }

    private static SheetFile file(String name, String list) {
        return csv(name, list.replace(" / ", "\n"));
    }

    private static Draft read(String list, String... choices) {
        return DaySheets.readWith(
                List.of(file("a.csv", list), csv("b.csv", STAFF)),
                new ReadOptions(null, DATE, SheetChoices.parse(List.of(choices)), null));
    }

    private static List<Visit> visits(String list) {
        return MadeUpDays.day(read(list), SETTING).visits();
    }
}
