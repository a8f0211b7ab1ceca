package org.homerounds.intake.fhir;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.UUID;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.registers.Register;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of a resource that was taken.
 *
 * @param entry the id of the patient or caregiver that it went into
 * @param sourceId its id in the records system, by which other resources may name it
 * @param given the fields that it last gave to that entry
 * @param ended whether it is a request that is no longer in force
 */
public record Link(
        UUID id,
        String type,
        String entry,
        @Nullable String sourceId,
        List<Key> identifiers,
        ObjectNode given,
        boolean ended) {

    /** The system of identifiers whose value is an id in a register. */
    static final String OWN_SYSTEM = "urn:homerounds:id";

    /** An identifier. */
    public record Key(String system, String value) {

        /** From {@code system|value}. */
        static Key parse(String token) {
            int bar = token.indexOf('|');
            return new Key(token.substring(0, Math.max(0, bar)), token.substring(bar + 1));
        }
    }

    Register<?> register() {
        return type.startsWith("Practitioner") ? Register.CAREGIVERS : Register.PATIENTS;
    }

    Link giving(ObjectNode fields, boolean hasEnded) {
        // As it will be read back, so that the two compare equal.
        return new Link(
                id, type, entry, sourceId, identifiers, Json.read(Json.write(fields), ObjectNode.class), hasEnded);
    }

    /** The rest is medical. */
    @Override
    public String toString() {
        return type + " " + id;
    }
}
