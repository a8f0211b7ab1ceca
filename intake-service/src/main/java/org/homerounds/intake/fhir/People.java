package org.homerounds.intake.fhir;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.Address;
import org.hl7.fhir.r4.model.BooleanType;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.Coding;
import org.hl7.fhir.r4.model.ContactPoint;
import org.hl7.fhir.r4.model.DecimalType;
import org.hl7.fhir.r4.model.Enumerations;
import org.hl7.fhir.r4.model.Extension;
import org.hl7.fhir.r4.model.HumanName;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Period;
import org.hl7.fhir.r4.model.Practitioner;
import org.homerounds.formats.json.Json;
import org.jspecify.annotations.Nullable;

/** What a Patient or Practitioner gives to its entry. What a round does not need, such as a date of birth, is not taken. */
final class People {

    private static final String GEOLOCATION = "http://hl7.org/fhir/StructureDefinition/geolocation";

    private People() {}

    static ObjectNode fields(Patient patient) {
        if (patient.getLink().stream().anyMatch(link -> link.getType() == Patient.LinkType.REPLACEDBY)) {
            throw new Refusal("link", "patients cannot be merged here; send this one as not active, without the link");
        }
        ObjectNode fields = Json.object();
        name(patient.getName(), fields);
        patient.getAddress().stream()
                .filter(address -> address.getUse() != Address.AddressUse.OLD
                        && address.getUse() != Address.AddressUse.BILLING
                        && address.getType() != Address.AddressType.POSTAL
                        && holds(address.getPeriod()))
                .min(Comparator.comparing(address -> address.getUse() != Address.AddressUse.HOME))
                .ifPresent(address -> home(address, fields));
        patient.getTelecom().stream()
                .filter(point -> point.getSystem() == ContactPoint.ContactPointSystem.PHONE
                        && point.getValue() != null
                        && point.getUse() != ContactPoint.ContactPointUse.OLD
                        && holds(point.getPeriod()))
                .min(Comparator.comparing(point -> point.hasRank() ? point.getRank() : Integer.MAX_VALUE))
                .ifPresent(point -> fields.put("phone", point.getValue()));
        languages(
                patient.getCommunication().stream()
                        .filter(Patient.PatientCommunicationComponent::getPreferred)
                        .map(Patient.PatientCommunicationComponent::getLanguage),
                "preferredLanguages",
                fields);
        boolean dead = patient.getDeceased() instanceof BooleanType deceased
                ? Boolean.TRUE.equals(deceased.getValue())
                : patient.hasDeceased();
        return dead || isFalse(patient.getActiveElement()) ? fields.put("retired", true) : fields;
    }

    static ObjectNode fields(Practitioner practitioner) {
        ObjectNode fields = Json.object();
        name(practitioner.getName(), fields);
        Enumerations.AdministrativeGender gender = practitioner.getGender();
        if (gender == Enumerations.AdministrativeGender.FEMALE || gender == Enumerations.AdministrativeGender.MALE) {
            fields.put("gender", gender.toCode());
        }
        languages(practitioner.getCommunication().stream(), "languages", fields);
        return isFalse(practitioner.getActiveElement()) ? fields.put("retired", true) : fields;
    }

    static boolean isFalse(BooleanType flag) {
        return Boolean.FALSE.equals(flag.getValue());
    }

    private static void name(List<HumanName> names, ObjectNode fields) {
        names.stream()
                .filter(name -> name.getUse() != HumanName.NameUse.OLD
                        && name.getUse() != HumanName.NameUse.MAIDEN
                        && holds(name.getPeriod()))
                .min(Comparator.comparing(name -> !name.hasFamily() && !name.hasText()))
                .map(name -> name.getText() != null
                        ? name.getText()
                        : joined(" ", name.getGivenAsSingleString(), name.getFamily()))
                .ifPresent(name -> fields.put("name", name));
    }

    private static void home(Address address, ObjectNode fields) {
        String street = joined(
                ", ", address.getLine().stream().map(line -> line.getValue()).toArray(String[]::new));
        String text = street.isEmpty() && address.getText() != null
                ? address.getText()
                : joined(", ", street, joined(" ", address.getPostalCode(), address.getCity()));
        if (!text.isEmpty()) {
            fields.put("address", text.replaceAll("\\s*\\R\\s*", ", "));
        }
        if (address.getDistrict() != null) {
            fields.put("area", address.getDistrict());
        }
        for (Extension position : address.getExtensionsByUrl(GEOLOCATION)) {
            fields.putObject("location")
                    .put("lat", degrees(position, "latitude"))
                    .put("lon", degrees(position, "longitude"));
        }
    }

    private static double degrees(Extension position, String part) {
        List<Extension> given = position.getExtensionsByUrl(part);
        if (given.size() == 1 && given.get(0).getValue() instanceof DecimalType number && number.getValue() != null) {
            return number.getValue().doubleValue();
        }
        throw new Refusal("address", "has a geolocation with no " + part + " as a decimal");
    }

    private static void languages(Stream<CodeableConcept> spoken, String field, ObjectNode fields) {
        spoken.flatMap(language -> language.getCoding().stream())
                .map(Coding::getCode)
                .filter(Objects::nonNull)
                .map(tag -> tag.replaceAll("-.*", "").toLowerCase(Locale.ROOT))
                .distinct()
                .forEach(language -> fields.withArrayProperty(field).add(language));
    }

    /** Whether it holds now. A last date is included. */
    static boolean holds(Period period) {
        ZonedDateTime now = ZonedDateTime.now(ZoneOffset.UTC);
        String start = period.getStartElement().getValueAsString();
        String end = period.getEndElement().getValueAsString();
        return (start == null
                        || !Moments.of(start, ZoneOffset.UTC, "period").from().isAfter(now))
                && (end == null
                        || Moments.of(end, ZoneOffset.UTC, "period").before().isAfter(now));
    }

    private static String joined(String separator, @Nullable String... parts) {
        return Stream.of(parts).filter(part -> part != null && !part.isBlank()).collect(Collectors.joining(separator));
    }
}
