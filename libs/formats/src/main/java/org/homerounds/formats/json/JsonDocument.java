package org.homerounds.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Parses JSON that someone else wrote, strictly: a repeated key or trailing text would drop data in silence. */
public final class JsonDocument {
    private static final int DEEPEST = 20;
    private static final ObjectMapper STRICT = new ObjectMapper(JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .build());

    private JsonDocument() {}

    /**
     * @throws InvalidInputException unless the bytes are one JSON object
     */
    public static JsonValue parse(byte[] json, Faults faults) {
        try (JsonParser parser = STRICT.createParser(json)) {
            JsonNode root = STRICT.readTree(parser);
            if (root == null || !root.isObject()) {
                throw new InvalidInputException(
                        "", root == null ? "The document is empty" : "The document must be a JSON object, in { }");
            }
            if (parser.nextToken() != null) {
                throw broken(parser.currentTokenLocation(), "more follows the closing }");
            }
            return new JsonValue(root, "", faults);
        } catch (JsonEOFException e) {
            throw broken(e.getLocation(), "it stops before its brackets or quotes are closed");
        } catch (StreamConstraintsException e) {
            // It may well be sound JSON: it is past a limit, not broken.
            throw new InvalidInputException(
                    "document", "nests more than " + DEEPEST + " deep, or holds an overlong value");
        } catch (JsonProcessingException e) {
            String cause = String.valueOf(e.getOriginalMessage());
            throw broken(
                    e.getLocation(),
                    cause.contains("UTF-8") ? "it is not UTF-8 text; save it as UTF-8" : withoutInternals(cause));
        } catch (IOException e) {
            throw broken(null, "it is not Unicode text; save it as UTF-8");
        }
    }

    /** Nor with the word at fault, which may be a door code that lacks its quotes. */
    private static String withoutInternals(String message) {
        return message.replaceFirst("(?s)^(Unrecognized token) '.*?':", "$1:")
                .replaceFirst("(?s)( \\(for \\w+ starting at .*| \\(not recognized as one .*|: enable `.*)", "");
    }

    private static InvalidInputException broken(@Nullable JsonLocation at, String cause) {
        String where =
                at == null || at.getLineNr() < 1 ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        return new InvalidInputException("", "Broken JSON" + where + ": " + cause);
    }
}
