package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.support.DefaultProfileValidationSupport;
import ca.uhn.fhir.rest.client.api.IGenericClient;
import ca.uhn.fhir.rest.client.interceptor.BearerTokenAuthInterceptor;
import ca.uhn.fhir.validation.FhirValidator;
import ca.uhn.fhir.validation.ResultSeverityEnum;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hl7.fhir.common.hapi.validation.support.CommonCodeSystemsTerminologyService;
import org.hl7.fhir.common.hapi.validation.support.InMemoryTerminologyServerValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.ValidationSupportChain;
import org.hl7.fhir.common.hapi.validation.validator.FhirInstanceValidator;
import org.hl7.fhir.r4.model.Appointment;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.CapabilityStatement;
import org.hl7.fhir.r4.model.Patient;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Reply;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A records system, as HAPI's client plays it. HAPI's validator reads every answer. */
class FhirTest {

    private static final FhirContext R4 = FhirContext.forR4();
    private static final FhirValidator VALIDATOR = R4.newValidator()
            .registerValidatorModule(new FhirInstanceValidator(new ValidationSupportChain(
                    new DefaultProfileValidationSupport(R4),
                    new InMemoryTerminologyServerValidationSupport(R4),
                    new CommonCodeSystemsTerminologyService(R4))));
    private static final String ADA = "urn:uuid:6f1c0a54-3f0e-4d5e-8d0a-5b7f3c1e9a01";

    private static Realm.Tenant tenant;
    private static Api records;

    private final String centre = Days.newCentre();
    private final String base = "/centres/" + centre + "/fhir";
    private final Day town = Days.of(centre, Days.MONDAY, 10);

    @BeforeAll
    static void addATenant() {
        tenant = Realm.newTenant();
        records = Realm.newAccount("records", List.of("/" + tenant.id()));
        tenant.admin()
                .put("/services/insulin", Map.of("id", "insulin", "name", "Insulin", "minutes", 15))
                .expect(201);
    }

    @BeforeEach
    void addACentre() {
        tenant.admin()
                .put(
                        "/centres/" + centre,
                        Map.of("id", centre, "location", town.centre().location(), "timeZone", town.timeZone()))
                .expect(201);
    }

    @Test
    void hapisClientGoesFromABundleToAWeeksAppointments() {
        IGenericClient client = R4.newRestfulGenericClient(Stack.get().address() + "/api/v1" + base);
        client.registerInterceptor(new BearerTokenAuthInterceptor(records.token()));
        String ada = client.transaction()
                .withBundle(R4.newJsonParser().parseResource(Bundle.class, bundle("active")))
                .execute()
                .getEntry()
                .get(1)
                .getResponse()
                .getLocation();
        Days.MONDAY.datesUntil(Days.MONDAY.plusDays(8)).forEach(this::publish);

        Bundle page = client.search()
                .forResource(Appointment.class)
                .where(Appointment.DATE.afterOrEquals().day("2027-01-11"))
                .and(Appointment.DATE.beforeOrEquals().day("2027-01-17"))
                .and(Appointment.PATIENT.hasId(ada))
                .count(4)
                .returnBundle(Bundle.class)
                .execute();
        List<Bundle.BundleEntryComponent> week = new ArrayList<>(page.getEntry());
        while (page.getLink("next") != null) {
            assertThat(page.getLink("next").getUrl()).startsWith(client.getServerBase());
            page = client.loadPage().next(page).execute();
            week.addAll(page.getEntry());
        }

        assertThat(week)
                .extracting(Bundle.BundleEntryComponent::getFullUrl)
                .hasSize(14)
                .doesNotHaveDuplicates();
        assertThat(week)
                .extracting(entry ->
                        ((Appointment) entry.getResource()).getStartElement().getValueAsString())
                .allMatch(start -> start.matches("2027-01-1[1-7]T(07|08|17|18):.*"));
        assertThat(client.read()
                        .resource(Patient.class)
                        .withUrl(ada)
                        .execute()
                        .getIdentifierFirstRep()
                        .getValue())
                .isEqualTo("4711");
        assertThat(client.capabilities()
                        .ofType(CapabilityStatement.class)
                        .execute()
                        .getImplementation()
                        .getUrl())
                .isEqualTo(client.getServerBase());
        valid(records.get(base + "/metadata"), 200);
        valid(records.get(base + "/" + ada), 200);
        JsonNode first = search("Appointment?_count=2&patient.identifier=urn:oid:2.999.1%7C4711")
                .at("/entry/0/resource");
        valid(
                records.get(
                        base + "/" + first.at("/participant/1/actor/reference").asText()),
                200);
        valid(records.get(base + "/Appointment/" + first.get("id").asText()), 200);
        assertThat(search("Appointment?patient=Patient/other").has("entry")).isFalse();
    }

    @Test
    void whoeverAsksForWhatHasChangedLearnsOfEachReportUndoingAndRevocation() {
        send(bundle("active"), 200);
        publish(Days.MONDAY);
        List<String> visits = records.get(day(Days.MONDAY) + "/progress").json().findValuesAsText("visit");
        String since = "?_lastUpdated=gt"
                + search("Appointment").at("/meta/lastUpdated").asText();
        since = "?_lastUpdated=gt"
                + search("Appointment" + since).at("/meta/lastUpdated").asText();

        report(visits.get(0), Map.of("kind", "started", "at", "08:01"));
        assertThat(statuses("Encounter" + since)).containsExactly("in-progress");
        report(visits.get(0), Map.of("kind", "done", "at", "08:20"));
        assertThat(statuses("Appointment" + since)).containsExactly("fulfilled");
        assertThat(search("Encounter?date=2027-01-11")
                        .at("/entry/0/resource/class/code")
                        .asText())
                .isEqualTo("HH");
        report(visits.get(1), Map.of("kind", "not-made", "reason", "no-answer"));
        assertThat(statuses("Appointment")).containsExactlyInAnyOrder("fulfilled", "noshow");
        assertThat(statuses("Encounter")).containsExactlyInAnyOrder("finished", "cancelled");
        visits.forEach(visit -> report(visit, Map.of("kind", "undo")));
        assertThat(statuses("Encounter")).containsExactly("entered-in-error", "entered-in-error");

        send(bundle("revoked"), 200);
        String list = records.get(day(Days.MONDAY)).header("ETag");
        records.post(day(Days.MONDAY) + "/fill", null, "If-Match", list).expect(200);
        assertThat(statuses("Appointment" + since)).containsExactly("cancelled", "cancelled");
    }

    @Test
    void sendingTwiceChangesNothingAndAnErasureTakesTheIdentifiers() {
        String id = send(bundle("active"), 200)
                .at("/entry/1/response/location")
                .asText()
                .substring("Patient/".length());
        String patient = "/centres/" + centre + "/patients/" + id;
        ObjectNode entry = (ObjectNode) records.get(patient).json();
        String tag = records.put(patient, entry.put("access", "Key safe"))
                .expect(200)
                .header("ETag");

        assertThat(send(bundle("active"), 200).findValuesAsText("status")).containsOnly("200 OK");
        assertThat(records.get(patient).header("ETag")).isEqualTo(tag);

        assertThat(tenant.admin().get(patient + "/data").text()).contains("4711", "order-1");
        tenant.admin().call("DELETE", patient + "/data", null).expect(200);
        assertThat(links("and register = 'patients'")).isZero();
    }

    @Test
    void whatCannotBeHonouredIsNamedAndNothingIsStored() {
        JsonNode everyOtherDay = send(bundle("active").replace("\"period\": 1", "\"period\": 2"), 422);
        JsonNode tooLong = send(
                bundle("active").replace("\"period\": 1", "\"duration\": 99, \"durationUnit\": \"h\", \"period\": 1"),
                422);

        assertThat(everyOtherDay.at("/issue/0/expression/0").asText())
                .isEqualTo("Bundle.entry[0].resource.occurrence.repeat.period");
        assertThat(tooLong.at("/issue/0/diagnostics").asText()).contains("Entry 1", "minutes");
        assertThat(links("")).isZero();
        assertThat(records.get("/centres/" + centre + "/caregivers").each("id")).isEmpty();
        valid(records.get(base + "/Appointment?practitioner=x"), 400);
        valid(records.get(base + "/Encounter?date=2027-13"), 400);
        valid(records.get(base + "/Observation"), 404);
        valid(Api.withToken(null).get(base + "/Appointment"), 401);
    }

    @Test
    void syntheasPatientsAndPractitionersAreAllTaken() throws IOException {
        for (String file : List.of("Practitioner", "PractitionerRole", "Patient", "Patient")) {
            byte[] lines = Files.readAllBytes(shared("synthea/" + file + ".ndjson"));
            assertThat(ndjson(lines).expect(200).json().get("entry")).hasSize((int)
                    new String(lines, StandardCharsets.UTF_8).lines().count());
        }

        assertThat(entries("caregivers")).isEqualTo(271);
        assertThat(entries("patients")).isEqualTo(120);
    }

    @Test
    void hl7sExamplesAreEachTakenOrRefusedWithTheirCause() throws IOException {
        valid(example("Patient-example", ""), 200);
        valid(example("Practitioner-example", ""), 200);
        assertThat(valid(example("PractitionerRole-example", ""), 200).toString())
                .contains("The role is over");
        assertThat(valid(example("ServiceRequest-physiotherapy", ""), 200).toString())
                .contains("is completed");
        assertThat(valid(example("ServiceRequest-physiotherapy", "active"), 422).toString())
                .contains("frequencyMax");
        assertThat(valid(example("ServiceRequest-benchpress", ""), 422).toString())
                .contains("count, countMax");
        assertThat(valid(example("CarePlan-example", ""), 422).toString()).contains("CarePlan is not taken");
    }

    private Reply example(String name, String status) throws IOException {
        ObjectNode resource = Json.read(Files.readAllBytes(shared("hl7-r4/" + name + ".json")), ObjectNode.class);
        return ndjson(Json.write(status.isEmpty() ? resource : resource.put("status", status)));
    }

    private static Path shared(String name) {
        Path file = Stack.HOME.resolve("../shared/fhir/" + name);
        assumeTrue(Files.exists(file), "Skipped: there is no " + file);
        return file;
    }

    /** The request comes before the patient whom it names. */
    private String bundle(String status) {
        Location home = town.visits().get(0).location();
        return """
                {"resourceType": "Bundle", "type": "transaction", "entry": [
                 {"request": {"method": "POST", "url": "ServiceRequest"}, "resource": {"resourceType": "ServiceRequest",
                   "identifier": [{"system": "urn:oid:2.999.2", "value": "order-1"}], "status": "%s", "intent": "order",
                   "code": {"coding": [{"code": "insulin"}]}, "subject": {"reference": "%s"}, "occurrenceTiming": {"repeat":
                     {"frequency": 2, "period": 1, "periodUnit": "d", "timeOfDay": ["08:00:00", "18:00:00"],
                      "boundsPeriod": {"start": "2027-01-01"}}}}},
                 {"fullUrl": "%2$s", "request": {"method": "POST", "url": "Patient"}, "resource": {"resourceType": "Patient",
                   "identifier": [{"system": "urn:oid:2.999.1", "value": "4711"}], "name": [{"text": "Ada Işık"}],
                   "address": [{"line": ["1 Mill Lane"], "extension": [{"url": "http://hl7.org/fhir/StructureDefinition/geolocation",
                     "extension": [{"url": "latitude", "valueDecimal": %s}, {"url": "longitude", "valueDecimal": %s}]}]}]}},
                 {"request": {"method": "PUT", "url": "Practitioner/ines"}, "resource": {"resourceType": "Practitioner", "id": "ines",
                   "identifier": [{"system": "urn:oid:2.999.3", "value": "12"}], "name": [{"given": ["Ines"], "family": "Roth"}]}},
                 {"request": {"method": "POST", "url": "PractitionerRole"}, "resource": {"resourceType": "PractitionerRole",
                   "practitioner": {"reference": "Practitioner/ines"},
                   "availableTime": [{"availableStartTime": "07:00:00", "availableEndTime": "20:00:00"}]}}]}""".formatted(status, ADA, home.lat(), home.lon());
    }

    private String day(LocalDate date) {
        return "/centres/" + centre + "/days/" + date;
    }

    private void publish(LocalDate date) {
        records.post(day(date) + "/fill", null).expect(201);
        JsonNode asked = records.post(day(date) + "/plans", Map.of("iterations", 50, "searches", 1))
                .expect(202)
                .json();
        String plan = "/plans/" + asked.get("id").asText();
        records.ended(plan);
        records.post(plan + "/publish?anyway=true", null).expect(200);
    }

    private void report(String visit, Map<String, String> what) {
        Map<String, Object> report = new HashMap<>(what);
        report.putAll(Map.of("id", UUID.randomUUID(), "visit", visit));
        records.post(day(Days.MONDAY) + "/reports", report).expect(200);
    }

    private JsonNode send(String bundle, int status) {
        return valid(
                records.post(base, bundle.getBytes(StandardCharsets.UTF_8), "Content-Type", "application/fhir+json"),
                status);
    }

    private Reply ndjson(byte[] lines) {
        return records.post(base, lines, "Content-Type", "application/fhir+ndjson");
    }

    private JsonNode search(String query) {
        return valid(records.get(base + "/" + query), 200);
    }

    private List<String> statuses(String query) {
        return search(query)
                .path("entry")
                .valueStream()
                .map(entry -> entry.at("/resource/status").asText())
                .toList();
    }

    private static JsonNode valid(Reply reply, int status) {
        assertThat(VALIDATOR.validateWithResult(reply.expect(status).text()).getMessages())
                .as(reply.text())
                .filteredOn(message -> message.getSeverity().compareTo(ResultSeverityEnum.ERROR) >= 0)
                .isEmpty();
        return reply.json();
    }

    private long links(String more) {
        return Stack.get()
                .sql("intake", tenant.id(), "select count(*) from fhir_link where centre = '" + centre + "' " + more);
    }

    private long entries(String register) {
        return Stack.get()
                .sql(
                        "intake",
                        tenant.id(),
                        "select count(*) from register_entry where centre = '%s' and register = '%s'"
                                .formatted(centre, register));
    }
}
