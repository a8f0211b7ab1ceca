package org.homerounds.intake.registers;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something in a register. Short of an erasure it is only retired, so that whatever names it keeps its meaning. */
public interface Entry {
    String id();

    @Nullable
    String name();

    boolean retired();

    /** As it is to be stored over another, or over none. */
    default Entry inPlaceOf(@Nullable Entry stored) {
        return this;
    }

    /** What a search finds it by, beside its id and name. */
    default List<String> otherWords() {
        return List.of();
    }
}
