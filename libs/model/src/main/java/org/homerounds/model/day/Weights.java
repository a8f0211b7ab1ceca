package org.homerounds.model.day;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a plan weighs besides travel. A {@link Weight} that is not named has its standard value. */
public record Weights(Map<String, Double> byName) {
    public static final Weights NONE = new Weights(Map.of());

    /** Puts them in the order of {@link Weight}, and passes over a name that is none. */
    public Weights {
        Map<String, Double> given = requireNonNullElse(byName, Map.of());
        Map<String, Double> known = new LinkedHashMap<>();
        for (Weight weight : Weight.values()) {
            Double value = given.get(weight.toString());
            if (value != null) {
                known.put(weight.toString(), value);
            }
        }
        byName = Collections.unmodifiableMap(known);
    }

    /** With every name. */
    static Weights standard() {
        return new Weights(Stream.of(Weight.values()).collect(Collectors.toMap(Weight::toString, Weight::standard)));
    }

    public double of(Weight weight) {
        return byName.getOrDefault(weight.toString(), weight.standard());
    }

    /** For a weight that is a number of minutes. */
    public int seconds(Weight weight) {
        return Timeline.seconds(of(weight));
    }

    public Weights with(Weight weight, double value) {
        return with(new Weights(Map.of(weight.toString(), value)));
    }

    /** Those that the others name take the place of these. */
    public Weights with(Weights others) {
        Map<String, Double> all = new HashMap<>(byName);
        all.putAll(others.byName);
        return new Weights(all);
    }
}
