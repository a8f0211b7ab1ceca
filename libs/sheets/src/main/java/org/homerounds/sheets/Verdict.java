package org.homerounds.sheets;

import java.util.List;
import org.homerounds.model.day.Day;
import org.jspecify.annotations.Nullable;

/**
 * The day that a draft makes, or all that keeps it from making one.
 *
 * @param day null exactly when there are faults
 */
public record Verdict(@Nullable Day day, List<Remark> faults, List<Remark> notices) {
    public Verdict {
        faults = List.copyOf(faults);
        notices = List.copyOf(notices);
    }
}
