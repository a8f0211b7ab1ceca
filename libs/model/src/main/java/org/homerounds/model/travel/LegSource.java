package org.homerounds.model.travel;

import java.util.Set;
import java.util.function.Function;

/** Measures some of a day's legs, all at once. */
@FunctionalInterface
public interface LegSource {
    /** The answer knows these legs, and perhaps no others. */
    Function<Leg, LegLength> measure(Set<Leg> legs);
}
