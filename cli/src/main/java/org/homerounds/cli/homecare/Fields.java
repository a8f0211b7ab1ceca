package org.homerounds.cli.homecare;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import org.homerounds.cli.UserFiles;

/** Reads the fields of a benchmark's JSON. A fault is an {@link IllegalArgumentException} that names its field. */
final class Fields {
    private Fields() {}

    static JsonNode parse(Path file) {
        try {
            return new ObjectMapper().readTree(UserFiles.text(file));
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new IllegalArgumentException(
                    "broken JSON" + (at == null ? "" : " at line " + at.getLineNr()) + ": " + e.getOriginalMessage(),
                    e);
        }
    }

    /** @param at the parent's path with its dot, or nothing for the top */
    static List<JsonNode> list(JsonNode parent, String field, String at) {
        if (!parent.path(field).isArray()) {
            throw new IllegalArgumentException(at + field + " must be a list");
        }
        return parent.path(field).valueStream().toList();
    }

    static String text(JsonNode parent, String field, String at) {
        if (!parent.path(field).isTextual()) {
            throw new IllegalArgumentException(at + "." + field + " must be text");
        }
        return parent.path(field).asText();
    }

    static int whole(JsonNode value, String at, int most) {
        if (!value.canConvertToExactIntegral() || value.asDouble() < 0 || value.asDouble() > most) {
            throw new IllegalArgumentException(at + " must be a whole number from 0 to " + most);
        }
        return value.asInt();
    }
}
