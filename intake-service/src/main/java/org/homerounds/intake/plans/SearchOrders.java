package org.homerounds.intake.plans;

import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.intake.http.Bodies;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.ValueRules;
import org.homerounds.platform.events.SearchOrder;
import org.jspecify.annotations.Nullable;

/** Reads the body of a request to plan. */
@Singleton
class SearchOrders {
    static final List<String> FIELDS =
            List.of("seconds", "iterations", "stopEarly", "searches", "seed", "algorithm", "preset");

    private static final double USUAL_SECONDS = 5;
    private static final double USUAL_SECONDS_AT_MOST = 30;
    private static final List<String> ALGORITHMS = List.of("default", "a0", "a1", "a2", "a3");

    private static final int MOST_SECONDS = 600;
    private static final int MOST_ITERATIONS = 10_000_000;
    private static final int MOST_SEARCHES = 8;

    private final int usualSearches;

    SearchOrders(@ConfigProperty(name = "homerounds.searches") int usualSearches) {
        this.usualSearches = usualSearches;
    }

    /** For a request that holds nothing but the {@link #FIELDS}. */
    void check(byte @Nullable [] body) {
        Faults faults = new Faults();
        read(Bodies.parse(body, faults).object(FIELDS.toArray(String[]::new)), faults);
    }

    /** Reads the {@link #FIELDS} of a request that may have more. */
    SearchOrder read(JsonValue request, Faults faults) {
        return read(request, stopsEarly(request) ? USUAL_SECONDS_AT_MOST : USUAL_SECONDS, faults);
    }

    SearchOrder read(JsonValue request, double usualSeconds, Faults faults) {
        Long iterations = request.get("iterations")
                .optional(value -> (long) value.integer())
                .orElse(null);
        Double seconds =
                request.get("seconds").optional(JsonValue::number).orElse(iterations == null ? usualSeconds : null);
        SearchOrder order = new SearchOrder(
                request.get("algorithm")
                        .optional(value -> value.oneOf(ALGORITHMS))
                        .orElse("default"),
                request.get("searches").optional(JsonValue::integer).orElse(usualSearches),
                request.get("seed").optional(JsonValue::integer).orElse(1),
                seconds,
                iterations,
                request.get("preset").optional(CommonValues::preset).orElse(null),
                stopsEarly(request));
        ValueRules rules = new ValueRules(faults);
        rules.range("seconds", seconds, 0.05, MOST_SECONDS);
        rules.range("iterations", iterations, 1, MOST_ITERATIONS);
        rules.range("searches", order.searches(), 1, MOST_SEARCHES);
        if (seconds != null && iterations != null) {
            faults.add("iterations", "cannot go with seconds; give one of the two");
        }
        faults.throwIfAny();
        return order;
    }

    private static boolean stopsEarly(JsonValue request) {
        return request.get("stopEarly").optional(JsonValue::bool).orElse(false);
    }
}
