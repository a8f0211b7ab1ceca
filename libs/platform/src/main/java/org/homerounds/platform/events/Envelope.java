package org.homerounds.platform.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.homerounds.formats.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * An event as it is sent: JSON, with the version of its form beside its own fields.
 *
 * @param trace the W3C traceparent of the work that it continues
 */
public record Envelope(
        String topic,
        PlanKey key,
        int lane,
        byte[] payload,
        @Nullable String trace) {
    /** Added fields keep the version. A form that older readers would misread takes a new one. */
    private static final int VERSION = 1;

    public static Envelope of(PlanKey key, Event event, @Nullable String trace) {
        byte[] payload = Json.write(Json.tree(event, ObjectNode.class).put("version", VERSION));
        return new Envelope(event.topic(), key, event.lane(key), payload, trace);
    }

    /**
     * @throws IllegalArgumentException if the payload is unreadable or of another version
     */
    public static <E extends Event> E open(byte @Nullable [] payload, Class<E> type) {
        if (payload == null || Json.read(payload, Versioned.class).version() != VERSION) {
            throw new IllegalArgumentException("Not a " + type.getSimpleName() + " of version " + VERSION);
        }
        return Json.read(payload, type);
    }

    private record Versioned(int version) {}
}
