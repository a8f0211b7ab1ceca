package org.homerounds.platform.telemetry;

import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Carries a trace where no library does: through the database and the outbox, as a W3C traceparent. */
public final class Traces {
    public static final String HEADER = "traceparent";

    private static final TextMapGetter<String> READER = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String trace) {
            return List.of(HEADER);
        }

        @Override
        public @Nullable String get(@Nullable String trace, String key) {
            return key.equals(HEADER) ? trace : null;
        }
    };

    private Traces() {}

    /** Null where nothing is traced. */
    public static @Nullable String current() {
        Map<String, String> headers = new HashMap<>();
        W3CTraceContextPropagator.getInstance()
                .inject(Context.current(), headers, (carrier, key, value) -> headers.put(key, value));
        return headers.get(HEADER);
    }

    public static Context parent(@Nullable String trace) {
        return W3CTraceContextPropagator.getInstance().extract(Context.root(), trace, READER);
    }
}
