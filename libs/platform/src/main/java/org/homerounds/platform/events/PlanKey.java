package org.homerounds.platform.events;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Names a plan between services. It is every record's key, so even an unreadable record can fail its plan. */
public record PlanKey(String tenant, UUID id) {
    /**
     * @throws IllegalArgumentException unless the text is a key's {@link #toString}
     */
    public static PlanKey parse(@Nullable String text) {
        int slash = text == null ? -1 : text.indexOf('/');
        if (text == null || slash < 1) {
            throw new IllegalArgumentException("Not a plan's key");
        }
        return new PlanKey(text.substring(0, slash), UUID.fromString(text.substring(slash + 1)));
    }

    @Override
    public String toString() {
        return tenant + "/" + id;
    }
}
