package org.homerounds.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.sheets.files.Book;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Registers as centres keep them. In a table here, a slash with spaces around it parts the rows. */
class RegisterSheetsTest {
    private static final String PATIENTS = "Name;Address;Service;Minutes;Days;Time"
            + " / Ida Oak;Elm Row 7;Insulin;10;Mon-Fri;07:00-08:00 / Bo Ash;Elm Row 9;Wash;30;Tue;09:00-11:00 / Cyril Birch;Mill Lane 2;Wash;30;Sat;";

    private final Map<String, List<ObjectNode>> stored = new HashMap<>();
    private SheetChoices choices = SheetChoices.NONE;
    private Decisions decisions = Decisions.NONE;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Days;Time / Mon, Wed;08:00-09:00                     | mon wed 08:00-09:00
            Tage;Uhrzeit / Mo-Mi, Fr-Sa;morgens                  | mon tue wed fri sat 07:00-10:00
            Days;From;To / Mon-Wed-Fri;8:00;24:00                | mon wed fri 08:00-23:59
            Günler;Saat / her gün;sabah + 18:00-19:00            | mon tue wed thu fri sat sun 07:00-10:00, mon tue wed thu fri sat sun 18:00-19:00
            Mo;Di;Mi;Do;Zeit / x;;X;-;8-9 Uhr                    | mon wed 08:00-09:00
            Mon;Tue;Wed / 08:00-09:00;evening;08:00-09:00        | mon wed 08:00-09:00, tue 17:30-20:30
            Mo von;Mo bis;Di von;Di bis;Mi von;Mi bis / 8:00;9:00;;;7:00;7:30 | mon 08:00-09:00, wed 07:00-07:30
            Days;Frequency / Mon-Fri;2x a week                   | 2 of mon tue wed thu fri
            Days;Visits per week / Mon, Thu;2                    | mon thu
            Days;Time / weekends;any time                        | sat sun
            Days;Start date / Sun;46405                          | sun
            """)
    void readsDaysAndTimesAsPeopleWriteThem(String columns, String visits) {
        String[] rows = columns.split(" / ");

        store("Name;Address;Service;Minutes;" + rows[0] + " / Ida;Elm Row 7;Wash;20;" + rows[1]);

        assertThat(items(entry("patients", "Ida"))).isEqualTo(visits);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Days;Time / Mon morning;         | days
            Days;Time / fortnightly;         | days
            Days;Time / Mon;after church     | time
            Mon;Tue;Wed / 15;;               | mon
            Days;Active / Mon;in hospital    | active
            """)
    void whatMayMeanSeveralThingsIsAFaultAtItsCell(String columns, String column) {
        String[] rows = columns.split(" / ");

        assertThat(propose("Name;Address;Service;Minutes;" + rows[0] + " / Ida;Elm Row 7;Wash;20;" + rows[1])
                        .faults())
                .extracting(Remark::row, Remark::column)
                .containsExactly(tuple(2, column));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Kiedy;08:00-09:00      | time
            Dni;Mon, Wed           | days
            Evening;x              | part_of_day
            Status;deceased        | active
            Krankenhaus;bis Ostern | pauses
            Zweite Leistung;Wunde  | service
            """)
    void aColumnThatMayChangeThePlanNeedsADecision(String column, String suggestion) {
        String[] cells = column.split(";");
        String list = "Name;Address;Service;Minutes;" + cells[0] + " / Ida;Elm Row 7;Wash;20;" + cells[1];

        RegisterDraft read = read(list);
        choices = SheetChoices.parse(List.of("patients:" + cells[0] + "=ignore"));

        assertThat(read.faults()).map(Remark::code).containsExactly("undecided");
        assertThat(read.matching().sheets().get(0).columns().get(4).suggestion())
                .isEqualTo(suggestion);
        assertThat(read(list).faults()).isEmpty();
    }

    @Test
    void aSheetWithNoKnownHeadingCanBeMatched() {
        String list = "Lista / Osoba;Ulica;Ile;Dni;Dni;Pora / Ida Dąb;Lipowa 7;20;Mon;Thu;rano";
        assertThat(read(list).matching().sheets().get(0).columns())
                .extracting(Matching.Match::heading, Matching.Match::suggestion)
                .containsExactly(
                        tuple("Osoba", "name"),
                        tuple("Ulica", "address"),
                        tuple("Ile", "minutes"),
                        tuple("Dni", "days"),
                        tuple("Dni (E)", "days"),
                        tuple("Pora", null));

        choices = SheetChoices.parse(
                List.of("Osoba=name", "Ulica=address", "Ile=minutes", "Dni=days", "Dni (E)=days", "Pora=time"));
        assertThat(read(list).matching().words()).containsExactly(new Matching.Word("rano", false, null, false));
        choices = choices.and(new SheetChoices(Map.of(), Map.of(), Map.of("Rano", "06:30-08:00"), Map.of()));
        store(list);

        assertThat(items(entry("patients", "Ida Dąb"))).isEqualTo("mon thu 06:30-08:00");
    }

    @Test
    void rowsOfOnePatientMakeOneEntryWhereverTheyStand() {
        store(
                "Surname;Forename;Street;No;Service;Minutes;Day;Notes / Oak;Ida;Elm Row;7;Wash;20;Mon; / ;;;;Wash;20;Thu; / Oak;Ida;Mill Lane;2;Wash;20;Fri;"
                        + " / OAK;Ida;Elm Row;7;Wound;15;Sun; / Total: 2 patients;;;;;99;;");

        assertThat(stored.get("patients")).map(RegisterSheetsTest::items).containsExactly("mon thu, sun", "fri");
    }

    @Test
    void patientsAndTheirVisitsMayLieInTwoFiles() {
        store("Name;Address;Phone / Ida Oak;Elm Row 7;0123", "Name;Service;Minutes;Days / Oak, Ida;Wash;20;Tue");

        assertThat(stored.get("patients")).singleElement().satisfies(ida -> {
            assertThat(items(ida)).isEqualTo("tue");
            assertThat(ida.path("phone").asText()).isEqualTo("0123");
        });
    }

    @Test
    void aVisitNeverLosesASkillThatItsRowOrItsServiceNames() {
        choices = new SheetChoices(Map.of("Stoma", "has_skill"), Map.of(), Map.of(), Map.of("F", "06:00-14:00"));
        decisions = new Decisions(null, List.of(), Map.of("injection", List.of("Stoma")));

        Proposal proposal = store(
                "Name;Skills;Stoma;Mon;Tue;Wed;Break;Transport / Ann;Wound Care;x;F;off;12:00-15:00 + 17:00-20:00;30;bike",
                "Name;Address;Service;Skills;Minutes;Days / A;Elm 1;wound care;;20;Mon / B;Elm 2;Wash;;20;Mon / C;Elm 3;Wash;stoma;20;Mon"
                        + " / D;Elm 4;Wash + Wound care;;;Mon / E;Elm 5;Injection;;5;Mon");

        assertThat(stored.get("services"))
                .map(service ->
                        service.path("id").asText() + " " + service.path("minutes") + " " + service.path("skills"))
                .containsExactly(
                        "wound-care 20.0 [\"wound-care\"]",
                        "wash 20.0 []",
                        "wash-stoma 20.0 [\"stoma\"]",
                        "wash-plus-wound-care 40.0 [\"wound-care\"]",
                        "injection 5.0 [\"stoma\"]");
        assertThat(proposal.notices())
                .filteredOn(notice -> notice.code().equals("unskilled-service"))
                .map(Remark::row)
                .containsExactly(3);
        ObjectNode ann = entry("caregivers", "Ann");
        assertThat(ann.path("skills")).hasToString("[\"wound-care\",\"stoma\"]");
        assertThat(ann.path("shifts")
                        .valueStream()
                        .map(shift -> shift.get("start").asText()))
                .containsExactly("06:00", "12:00");
        assertThat(ann.at("/shifts/0/break"))
                .hasToString(
                        "{\"earliestStart\":\"09:00\",\"latestStart\":\"11:00\",\"minutes\":30.0,\"onlyIfStillOut\":true}");
        assertThat(ann.at("/shifts/1/timeOff")
                        .valueStream()
                        .map(off -> off.get("start").asText() + off.get("end").asText()))
                .containsExactly("15:0017:00");
        assertThat(entry("vehicles", "bike").path("mode").asText()).isEqualTo("bicycle");
    }

    @Test
    void aSecondImportKeepsWhatTheSheetDoesNotSpeakOfAndDoublesNobody() {
        store(PATIENTS);
        ObjectNode ida = entry("patients", "Ida Oak").put("access", "1234");
        ObjectNode bo = entry("patients", "Bo Ash");
        Stream.of(ida, bo)
                .forEach(patient ->
                        patient.putObject("location").put("lat", 49.0).put("lon", 8.0));
        ((ObjectNode) ida.at("/standingVisits/0")).put("priority", "critical").put("id", "k7");
        List<JsonNode> ids = stored.get("patients").stream()
                .map(patient -> patient.get("id"))
                .toList();

        store(
                "Nr;Name;Address;Service;Minutes;Days;Time / 1;Cyril Burch;Mill Lane 2;Wash;30;Sat; / 2;Ash, Bo;Quay 1;Wash;30;Tue;09:00-11:00"
                        + " / 3;Ida Oak;Elm Row 7;Wash;30;Sun; / 4;Ida Oak;Elm Row 7;Insulin;10;Mon-Sat;07:00-08:00");

        assertThat(stored.get("patients")).map(patient -> patient.get("id")).containsExactlyInAnyOrderElementsOf(ids);
        assertThat(entry("patients", "Ash, Bo").has("location")).isFalse();
        ObjectNode after = entry("patients", "Ida Oak");
        assertThat(List.of(after.path("access"), after.path("location")))
                .containsExactly(ida.path("access"), ida.path("location"));
        assertThat(items(after)).isEqualTo("mon tue wed thu fri sat 07:00-08:00, sun");
        assertThat(after.at("/standingVisits/0").toString()).contains("critical", "k7");
    }

    @Test
    void thoseWhomAListLacksAreRetiredUnlessItLacksMost() {
        store(PATIENTS);
        String onlyIda = PATIENTS.substring(0, PATIENTS.indexOf(" / Bo"));

        assertThat(propose(PATIENTS.substring(0, PATIENTS.indexOf(" / Cy"))).entries())
                .filteredOn(entry -> entry.document().path("retired").asBoolean())
                .map(entry -> entry.document().path("name").asText())
                .containsExactly("Cyril Birch");
        assertThat(propose(onlyIda))
                .extracting(Proposal::unlisted, Proposal::retiring)
                .containsExactly(2, false);
        decisions = new Decisions(true, List.of(), Map.of());
        assertThat(propose(onlyIda).entries()).hasSize(3);
    }

    @Test
    void anIdThatHasPassedToAnotherPersonIsRefusedUntilItIsMended() {
        store("Id;Name;Address / 1;Ida Oak;Elm Row 7");
        String list = "Id;Name;Address / 1;Bo Ash;Quay 1 / 2;Nobody;";

        assertThat(propose(list).faults())
                .extracting(Remark::code, Remark::column)
                .containsExactly(tuple("conflict", "id"));
        decisions = new Decisions(
                false,
                List.of(
                        new Decisions.Mend("list0.csv", 2, "id", "K 9"),
                        new Decisions.Mend("list0.csv", 3, null, null)),
                Map.of());
        store(list);
        assertThat(stored.get("patients"))
                .map(patient -> patient.path("id").asText())
                .containsExactly("1", "K-9");
    }

    @Test
    void savedFormsGiveTheSameRegisters() {
        List<ObjectNode> clean = documents(propose(PATIENTS));
        List<String> rows = List.of(PATIENTS.split(" / "));
        Book book = new Book();
        book.tab("Doctors").add(List.of("Name", "Address", "Phone"));
        Book.Tab tab = book.tab("Sheet2");
        tab.title("Our clients, January");
        tab.skip();
        rows.forEach(row -> tab.add(Stream.of(row.split(";"))
                .<Object>map(cell -> cell.matches("\\d+") ? Integer.valueOf(cell) : " " + cell + "\u00A0")
                .toList()));
        tab.add(List.of("Sum", "", "", 70));
        Book.Tab former = book.tab("Former clients");
        Stream.of(rows.get(0), "Di Gone;Quay 3;Wash;30;Mon").forEach(row -> former.add(List.of(row.split(";"))));

        for (byte[] form : List.of(
                book.finish(),
                String.join("\r\n", rows).replace(';', '\t').getBytes(StandardCharsets.UTF_16),
                ("\uFEFF\"" + String.join("\"\n\n\"", rows).replace(";", "\",\"") + "\"")
                        .getBytes(StandardCharsets.UTF_8),
                String.join(";;\r", rows)
                        .replace("07:00-08:00", "7.00 – 8.00")
                        .replace(";30;", ";0:30;")
                        .getBytes(Charset.forName("windows-1252")))) {
            RegisterDraft read = RegisterSheets.read(List.of(new SheetFile("saved", form)), null, choices);
            assertThat(documents(RegisterSheets.propose(read.draft(), decisions, stored)))
                    .isEqualTo(clean);
        }
    }

    @Test
    void anExportPastOneSheetsRowsComesBack() {
        store(PATIENTS);
        ObjectNode ida = entry("patients", "Ida Oak");
        ArrayNode visits = ida.withArrayProperty("standingVisits");
        IntStream.range(0, 99).forEach(copy -> visits.add(visits.get(0)));
        stored.put(
                "patients",
                IntStream.range(0, 61)
                        .mapToObj(number -> ida.deepCopy().put("id", "p" + number))
                        .toList());

        RegisterDraft read = RegisterSheets.read(
                List.of(new SheetFile("all.xlsx", RegisterSheets.write(stored, Locale.ENGLISH))), null, choices);

        assertThat(documents(RegisterSheets.propose(read.draft(), decisions, Map.of())))
                .containsAll(stored.get("patients"));
    }

    private RegisterDraft read(String... lists) {
        List<SheetFile> files = IntStream.range(0, lists.length)
                .mapToObj(i -> new SheetFile(
                        "list" + i + ".csv", lists[i].replace(" / ", "\n").getBytes(StandardCharsets.UTF_8)))
                .toList();
        return RegisterSheets.read(files, null, choices);
    }

    private Proposal propose(String... lists) {
        RegisterDraft read = read(lists);
        assertThat(read.faults()).isEmpty();
        return RegisterSheets.propose(read.draft(), decisions, stored);
    }

    private Proposal store(String... lists) {
        Proposal proposal = propose(lists);
        assertThat(proposal.faults()).isEmpty();
        for (Proposal.Entry entry : proposal.entries()) {
            List<ObjectNode> register = stored.computeIfAbsent(entry.register(), first -> new ArrayList<>());
            register.removeIf(old -> old.get("id").equals(entry.document().get("id")));
            register.add(entry.document());
        }
        return proposal;
    }

    private ObjectNode entry(String register, String name) {
        return stored.get(register).stream()
                .filter(entry -> entry.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<ObjectNode> documents(Proposal proposal) {
        return proposal.entries().stream().map(Proposal.Entry::document).toList();
    }

    private static String items(ObjectNode patient) {
        return patient.path("standingVisits")
                .valueStream()
                .map(visit -> (visit.has("timesAWeek") ? visit.get("timesAWeek") + " of " : "")
                        + visit.path("days").valueStream().map(JsonNode::asText).collect(Collectors.joining(" "))
                        + (visit.has("earliestStart")
                                ? " " + visit.get("earliestStart").asText() + "-"
                                        + visit.get("latestStart").asText()
                                : ""))
                .collect(Collectors.joining(", "));
    }
}
