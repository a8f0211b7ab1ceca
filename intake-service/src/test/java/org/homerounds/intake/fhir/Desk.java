package org.homerounds.intake.fhir;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.hl7.fhir.r4.model.OperationOutcome;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.Monday;
import org.homerounds.intake.registers.Service;
import org.homerounds.intake.registers.Skill;

/** A centre's registers as a records system and a planner change them, with no database. Texts quote with apostrophes. */
final class Desk {

    static final String ADA = """
            {'resourceType': 'Patient', 'id': 'ada', 'identifier': [{'system': 'urn:x:mrn', 'value': '1'}], \
            'name': [{'given': ['Ada'], 'family': 'Berg'}], 'address': [{'line': ['1 Mill Lane'], 'city': 'Ely'}]}""";

    final Map<String, ObjectNode> entries = new HashMap<>();
    final Map<UUID, Link> links = new HashMap<>();
    ZonedDateTime now = Monday.at("10:00").atZoneSameInstant(Monday.ZONE);

    static String request(String status, String more) {
        return """
                {'resourceType': 'ServiceRequest', 'identifier': [{'system': 'urn:x:order', 'value': '7'}], \
                'status': '%s', 'intent': 'order', 'subject': {'reference': 'Patient/ada'}, \
                'code': {'text': 'insulin'}, %s}""".formatted(status, more);
    }

    static String repeating(String repeat) {
        return request("active", "'occurrenceTiming': {'repeat': {" + repeat + "}}");
    }

    static JsonNode json(String text) {
        return Json.read(bytes(text), JsonNode.class);
    }

    private static byte[] bytes(String text) {
        return text.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }

    /** Gives the issues. With any, nothing is stored. */
    List<String> send(String... resources) {
        Issues issues = new Issues();
        Import taken = new Import(
                new Import.Setting(
                        target -> Optional.ofNullable(entries.get(target.id()))
                                .map(entry -> Json.read(
                                        Json.write(entry), target.register().type())),
                        new Catalogue(List.of(new Service("ins", "Insulin", 15, List.of(), false))),
                        new Catalogue(List.of(new Skill("rn", "Nurse", null, null, false))),
                        now),
                List.copyOf(links.values()));
        taken.take(Delivery.read(bytes(String.join("\n", resources)), true, issues), issues);
        if (!issues.any()) {
            taken.entries().forEach((target, entry) -> entries.put(target.id(), entry));
            taken.receipts().forEach(receipt -> links.put(receipt.link().id(), receipt.link()));
        }
        return issues.outcome().getIssue().stream()
                .map(OperationOutcome.OperationOutcomeIssueComponent::getDiagnostics)
                .toList();
    }

    /** The only entry, after resources that must be taken. */
    ObjectNode after(String... resources) {
        assertThat(send(resources)).isEmpty();
        assertThat(entries).hasSize(1);
        return entries.values().iterator().next();
    }
}
