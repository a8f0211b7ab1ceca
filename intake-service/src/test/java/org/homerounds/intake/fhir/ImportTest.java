package org.homerounds.intake.fhir;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;

class ImportTest {

    private static final String TWICE = "'timeOfDay': ['08:00:00', '18:00:00']";
    private static final String INES = """
            {'resourceType': 'Practitioner', 'id': 'ines', 'identifier': [{'system': 'urn:x:staff', 'value': '1'}]}""";

    private final Desk desk = new Desk();

    @Test
    void whatAPlannerAddedOrMendedOutlastsEverySending() {
        ObjectNode entry = desk.after(Desk.ADA, Desk.repeating(TWICE));
        entry.put("access", "Key safe").put("name", "Ada Berg (Addie)");
        entry.withObject("/standingVisits/0").put("latestStart", "08:10");
        entry.withObject("/standingVisits/1").put("notes", "Knock twice");
        String evening = entry.at("/standingVisits/1/id").asText();

        ObjectNode again = desk.after(Desk.ADA, Desk.repeating(TWICE.replace("18:", "19:")));

        assertThat(again.get("access").asText()).isEqualTo("Key safe");
        assertThat(again.get("name").asText()).isEqualTo("Ada Berg (Addie)");
        assertThat(again.get("standingVisits").findValuesAsText("latestStart")).containsExactly("08:10", "19:30");
        assertThat(again.at("/standingVisits/1/notes").asText()).isEqualTo("Knock twice");
        assertThat(again.at("/standingVisits/1/id").asText()).isEqualTo(evening);
    }

    @Test
    void aMoveTakesAwayThePlaceThatWasMarkedForTheOldAddress() {
        desk.after(Desk.ADA).set("location", Desk.json("{'lat': 52.4, 'lon': 0.26}"));

        assertThat(desk.after(Desk.ADA).has("location")).isTrue();
        assertThat(desk.after(Desk.ADA.replace("1 Mill", "9 Fen")).has("location"))
                .isFalse();
    }

    @Test
    void aRequestOnHoldEndsItsOwnVisitsAndComesBackAsThePlannerLeftIt() {
        ObjectNode entry = desk.after(Desk.ADA, Desk.repeating(TWICE));
        entry.withObject("/standingVisits/0").put("notes", "Knock twice");
        entry.withArrayProperty("standingVisits").add(Desk.json("{'id': '1', 'days': ['mon'], 'service': 'ins'}"));
        String held = Desk.repeating(TWICE).replace("active", "on-hold");

        desk.after(held);
        desk.now = desk.now.plusDays(3);
        assertThat(desk.after(held).findValuesAsText("until")).containsExactly("2027-01-10", "2027-01-10");

        ObjectNode back = desk.after(Desk.repeating(TWICE));
        assertThat(back.findValuesAsText("until")).isEmpty();
        assertThat(back.findValuesAsText("notes")).containsExactly("Knock twice");
    }

    @Test
    void aRequestThatIsRevokedBeforeItBeginsLeavesNothing() {
        String later = Desk.repeating("'when': ['EVE'], 'boundsPeriod': {'start': '2027-02-01'}");
        desk.after(Desk.ADA, later);

        assertThat(desk.after(later.replace("active", "revoked")).get("standingVisits"))
                .isEmpty();
        assertThat(desk.after(later).get("standingVisits")).hasSize(1);
    }

    @Test
    void twoPeopleWhoShareANumberAreNotTakenForOne() {
        String insured =
                Desk.ADA.replace("'identifier': [", "'identifier': [{'system': 'urn:x:policy', 'value': '5'}, ");
        desk.after(insured);

        assertThat(desk.send(insured.replace("'ada'", "'ben'").replace("'1'", "'2'")))
                .singleElement()
                .asString()
                .contains("urn:x:mrn");
        assertThat(desk.send(insured, insured)).singleElement().asString().contains("also that of Line 1");
        assertThat(desk.send(insured.replace("'1'", "'11'")))
                .as("a mended number")
                .isEmpty();
        assertThat(desk.entries).hasSize(1);
    }

    @Test
    void anEntryThatAPlannerMadeIsMatchedOnlyByOurOwnIdentifier() {
        desk.entries.put("p7", (ObjectNode) Desk.json("{'id': 'p7', 'access': 'Key safe', 'standingVisits': []}"));

        ObjectNode entry = desk.after(
                Desk.ADA.replace("'identifier': [", "'identifier': [{'system': 'urn:homerounds:id', 'value': 'p7'}, "));

        assertThat(entry.get("access").asText()).isEqualTo("Key safe");
        assertThat(desk.send(Desk.repeating(TWICE).replace("Patient/ada", "Patient/p7")))
                .singleElement()
                .asString()
                .contains("subject");
        assertThat(desk.after(Desk.ADA, Desk.repeating(TWICE)).get("standingVisits"))
                .hasSize(2);
    }

    @Test
    void aRoleChangesItsShiftAroundThePlannersBreakAndLeavesAnotherRolesSkill() {
        String role = """
                {'resourceType': 'PractitionerRole', 'id': 'day', 'practitioner': {'reference': 'Practitioner/ines'}, \
                'code': [{'coding': [{'code': 'rn'}]}], 'availableTime': [{'daysOfWeek': ['mon'], \
                'availableStartTime': '08:00:00', 'availableEndTime': '16:00:00'}]}""";
        desk.after(role, INES, role.replace("'day'", "'weekend'").replace("'mon'", "'sat'"))
                .withObject("/shifts/0")
                .set("break", Desk.json("{'earliestStart': '11:00', 'latestStart': '12:00', 'minutes': 30}"));

        ObjectNode entry = desk.after(role.replace("16:00", "15:00").replace("'rn'", "'aide'"));

        assertThat(entry.at("/shifts/0/end").asText()).isEqualTo("15:00");
        assertThat(entry.at("/shifts/0").has("break")).isTrue();
        assertThat(entry.get("skills")).isEqualTo(Desk.json("['rn']"));
    }

    @Test
    void everyFaultyLineIsNamed() {
        assertThat(desk.send(
                        "{'resourceType': 'Patient'",
                        "[]",
                        "{'resourceType': 'Observation'}",
                        "{'resourceType': 'Patient', 'name': 7}",
                        Desk.ADA.replace("'id'", "'modifierExtension': [{'url': 'urn:x', 'valueBoolean': true}], 'id'"),
                        "{'resourceType': 'Patient', 'identifier': [{'value': '1'}]}"))
                .extracting(issue -> issue.substring(0, 6))
                .containsExactly("Line 1", "Line 2", "Line 3", "Line 4", "Line 5", "Line 6");
    }
}
