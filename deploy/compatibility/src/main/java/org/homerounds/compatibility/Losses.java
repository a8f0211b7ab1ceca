package org.homerounds.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a release said and today's answer does not. An object may gain fields; a list keeps its items, in order. */
public final class Losses {
    private Losses() {}

    public static List<String> between(JsonNode released, JsonNode today) {
        return at("", released, today).toList();
    }

    private static Stream<String> at(String pointer, JsonNode released, JsonNode today) {
        if (released.isObject() && today.isObject()) {
            return released.propertyStream()
                    .flatMap(field -> at(pointer + "/" + field.getKey(), field.getValue(), today.path(field.getKey())));
        }
        if (released.isArray() && today.isArray() && released.size() == today.size()) {
            return IntStream.range(0, released.size())
                    .boxed()
                    .flatMap(item -> at(pointer + "/" + item, released.get(item), today.get(item)));
        }
        return released.equals(today)
                ? Stream.empty()
                : Stream.of(pointer + " was " + released + ", and is " + (today.isMissingNode() ? "gone" : today));
    }
}
