package org.homerounds.intake.fhir;

import org.hl7.fhir.r4.model.CapabilityStatement;
import org.hl7.fhir.r4.model.CapabilityStatement.CapabilityStatementRestComponent;
import org.hl7.fhir.r4.model.CapabilityStatement.CapabilityStatementRestResourceComponent;
import org.hl7.fhir.r4.model.CapabilityStatement.TypeRestfulInteraction;
import org.hl7.fhir.r4.model.DateTimeType;
import org.hl7.fhir.r4.model.Enumerations;
import org.hl7.fhir.r4.model.Enumerations.SearchParamType;

/** What a centre's FHIR base can do. */
final class Capabilities {

    /** When the statement last changed. */
    private static final String DATE = "2026-12-20";

    private Capabilities() {}

    static CapabilityStatement at(String base) {
        CapabilityStatement statement = new CapabilityStatement()
                .setName("Homerounds")
                .setStatus(Enumerations.PublicationStatus.ACTIVE)
                .setDateElement(new DateTimeType(DATE))
                .setKind(CapabilityStatement.CapabilityStatementKind.INSTANCE)
                .setFhirVersion(Enumerations.FHIRVersion._4_0_1)
                .addFormat("json");
        statement
                .getImplementation()
                .setDescription("The visits of one home-care centre")
                .setUrl(base);
        CapabilityStatementRestComponent rest =
                statement.addRest().setMode(CapabilityStatement.RestfulCapabilityMode.SERVER);
        rest.getSecurity().setDescription("An OAuth 2.0 bearer token with the role records or admin.");
        rest.addInteraction()
                .setCode(CapabilityStatement.SystemRestfulInteraction.TRANSACTION)
                .setDocumentation("Takes " + String.join(", ", Delivery.TYPES)
                        + ", matched by identifier. The same address takes application/fhir+ndjson.");
        readable(rest, "Patient");
        readable(rest, "Practitioner");
        for (Visits.Kind kind : Visits.Kind.values()) {
            CapabilityStatementRestResourceComponent resource = readable(rest, kind.type);
            resource.addInteraction().setCode(TypeRestfulInteraction.SEARCHTYPE);
            resource.addSearchParam()
                    .setName("date")
                    .setType(SearchParamType.DATE)
                    .setDocumentation("Its start.");
            resource.addSearchParam()
                    .setName("patient")
                    .setType(SearchParamType.REFERENCE)
                    .setDocumentation("Also as patient.identifier.");
            resource.addSearchParam().setName("_lastUpdated").setType(SearchParamType.DATE);
        }
        return statement;
    }

    private static CapabilityStatementRestResourceComponent readable(
            CapabilityStatementRestComponent rest, String type) {
        CapabilityStatementRestResourceComponent resource = rest.addResource().setType(type);
        resource.addInteraction().setCode(TypeRestfulInteraction.READ);
        return resource;
    }
}
