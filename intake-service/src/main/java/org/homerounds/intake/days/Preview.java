package org.homerounds.intake.days;

import com.fasterxml.jackson.annotation.JsonRawValue;
import java.util.List;
import org.homerounds.sheets.Draft;
import org.homerounds.sheets.Remark;
import org.jspecify.annotations.Nullable;

/**
 * What a list would come to, with nothing stored.
 *
 * @param draft null where the caller sent it
 * @param day its document, ready to store; null while there are faults
 */
public record Preview(
        @Nullable Draft draft, @JsonRawValue @Nullable String day, List<Remark> faults, List<Remark> notices) {}
