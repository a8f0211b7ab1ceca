package org.homerounds.intake.differences;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.http.Codes;
import org.homerounds.intake.registers.Cause;
import org.jspecify.annotations.Nullable;

/**
 * One way in which the registers have moved on from a day.
 *
 * @param key names it for as long as the registers say the same
 * @param id the visit's or the caregiver's
 * @param fields those that have changed, or the main ones of what is added
 */
public record Difference(
        String key,
        Kind kind,
        String id,
        @Nullable String name,
        @Nullable Cause cause,
        @Nullable List<Field> fields) {

    /** Caregivers come first, since visits name them. */
    public enum Kind {
        CAREGIVER_REMOVED,
        CAREGIVER_ADDED,
        CAREGIVER_CHANGED,
        VISIT_REMOVED,
        VISIT_ADDED,
        VISIT_CHANGED;

        public boolean isOfAVisit() {
            return compareTo(VISIT_REMOVED) >= 0;
        }

        @Override
        public String toString() {
            return Codes.of(this);
        }
    }

    /**
     * A field of the day document.
     *
     * @param edited whether the day has its own edit of it, which applying would replace
     */
    public record Field(
            String field, @Nullable JsonNode from, @Nullable JsonNode to, boolean edited) {}

    /** @param source what the registers say of it */
    static Difference of(Kind kind, JsonNode item, Object source, @Nullable Cause cause, @Nullable List<Field> fields) {
        String id = item.path("id").asText();
        String key = Codes.digest(Json.write(List.of(kind, id, source)));
        return new Difference(key, kind, id, item.path("name").textValue(), cause, fields);
    }
}
