package org.homerounds.intake.fhir;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.OperationOutcome;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.registers.CentreEntry;
import org.homerounds.intake.registers.Register;
import org.homerounds.intake.registers.RegisterBatch;
import org.homerounds.intake.registers.Registers;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.Faults;
import org.homerounds.storage.Database;

/** Takes a delivery into a centre's registers, all of it or none. It blocks. */
@Singleton
class Importer {

    private final Database database;
    private final Registers registers;

    Importer(Database database, Registers registers) {
        this.database = database;
        this.registers = registers;
    }

    Response take(String tenant, CentreEntry centre, byte[] body, boolean ndjson) {
        Issues issues = new Issues();
        List<Delivery.Item> items = Delivery.read(body, ndjson, issues);
        List<LinkRow> rows = database.await(tenant, session -> LinkRow.of(session, tenant, centre.id()));
        List<Link> links = rows.stream().map(LinkRow::link).toList();
        RegisterBatch batch = registers.batch(tenant, centre.id());
        Import taken = new Import(
                new Import.Setting(
                        target -> batch.stored(target.register(), target.id()),
                        new Catalogue(batch.stored(Register.SERVICES)),
                        new Catalogue(batch.stored(Register.SKILLS)),
                        ZonedDateTime.now(centre.timeZone())),
                links);
        taken.take(items, issues);
        put(taken, batch, issues);
        if (issues.any()) {
            return FhirJson.answer(422, issues.outcome());
        }
        Set<Link> unchanged = Set.copyOf(links);
        List<Link> changed = taken.receipts().stream()
                .map(Import.Receipt::link)
                .filter(link -> !unchanged.contains(link))
                .toList();
        database.await(
                tenant,
                session -> LinkRow.store(session, tenant, centre.id(), rows, changed)
                        .chain(() -> batch.store(session)));
        return FhirJson.answer(200, answer(items, taken.receipts()));
    }

    /** The registers' own rules apply. A fault is told against the last resource that could have caused it. */
    private static void put(Import taken, RegisterBatch batch, Issues issues) {
        Map<Import.Target, List<Import.Receipt>> sources = taken.receipts().stream()
                .collect(Collectors.groupingBy(receipt -> new Import.Target(
                        receipt.link().register(), receipt.link().entry())));
        taken.entries().forEach((target, entry) -> {
            List<Import.Receipt> own = sources.get(target);
            if (own != null) {
                Faults faults = new Faults();
                batch.put(target.register(), entry, faults);
                for (Fault fault : faults.all()) {
                    issues.add(source(own, entry, fault).item().place(), "", "in the register, " + fault);
                }
            }
        });
    }

    private static Import.Receipt source(List<Import.Receipt> receipts, JsonNode entry, Fault fault) {
        List<String> path = List.of(fault.field().split("[.\\[\\]]+"));
        JsonNode id = path.size() > 1 ? entry.at("/" + path.get(0) + "/" + path.get(1) + "/id") : Json.object();
        List<Import.Receipt> giving = receipts.stream()
                .filter(receipt -> receipt.link().given().has(path.get(0)))
                .toList();
        return Stream.of(
                        giving.stream()
                                .filter(receipt ->
                                        receipt.link().given().findValues("id").contains(id)),
                        giving.stream(),
                        receipts.stream())
                .flatMap(likely -> likely)
                .findFirst()
                .orElseThrow();
    }

    private static Bundle answer(List<Delivery.Item> items, Collection<Import.Receipt> receipts) {
        Map<Issues.Place, Import.Receipt> byPlace = receipts.stream()
                .collect(Collectors.toMap(receipt -> receipt.item().place(), receipt -> receipt));
        Bundle bundle = new Bundle().setType(Bundle.BundleType.TRANSACTIONRESPONSE);
        for (Delivery.Item item : items) {
            Import.Receipt receipt = requireNonNull(byPlace.get(item.place()));
            Bundle.BundleEntryResponseComponent response =
                    bundle.addEntry().getResponse().setStatus(receipt.created() ? "201 Created" : "200 OK");
            if (receipt.link().type().matches("Patient|Practitioner")) {
                response.setLocation(receipt.link().type() + "/"
                        + Persons.idOf(receipt.link().entry()));
            }
            if (!receipt.warnings().isEmpty()) {
                OperationOutcome outcome = new OperationOutcome();
                receipt.warnings()
                        .forEach(warning -> outcome.addIssue()
                                .setSeverity(OperationOutcome.IssueSeverity.WARNING)
                                .setCode(OperationOutcome.IssueType.INFORMATIONAL)
                                .setDiagnostics(warning));
                response.setOutcome(outcome);
            }
        }
        return bundle;
    }
}
