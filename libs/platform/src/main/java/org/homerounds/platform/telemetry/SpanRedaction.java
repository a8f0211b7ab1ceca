package org.homerounds.platform.telemetry;

import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.context.Context;
import io.opentelemetry.sdk.trace.ReadWriteSpan;
import io.opentelemetry.sdk.trace.ReadableSpan;
import io.opentelemetry.sdk.trace.SpanProcessor;
import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** Blanks the addresses in spans. A query may hold a name or a map's corner, and a path a patient's id. */
@Unremovable
@Singleton
public class SpanRedaction implements SpanProcessor {
    private static final List<AttributeKey<String>> REVEALING = Stream.of("url.full", "url.path", "url.query")
            .map(AttributeKey::stringKey)
            .toList();

    @Override
    public void onStart(Context parent, ReadWriteSpan span) {
        for (AttributeKey<String> key : REVEALING) {
            if (span.getAttribute(key) != null) {
                span.setAttribute(key, "REDACTED");
            }
        }
    }

    @Override
    public boolean isStartRequired() {
        return true;
    }

    @Override
    public void onEnd(ReadableSpan span) {}

    @Override
    public boolean isEndRequired() {
        return false;
    }
}
