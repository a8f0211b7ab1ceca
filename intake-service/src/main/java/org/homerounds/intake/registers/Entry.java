package org.homerounds.intake.registers;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something in a register. Short of an erasure it is only retired, so that whatever names it keeps its meaning. */
public interface Entry {
    String id();

    @Nullable
    String name();

    boolean retired();

    /** What a search finds it by, beside its id and name. */
    default List<String> otherWords() {
        return List.of();
    }
}
