package org.homerounds.intake.imports;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.homerounds.intake.registers.Entry;
import org.homerounds.sheets.Matching;
import org.homerounds.sheets.Remark;
import org.jspecify.annotations.Nullable;

/**
 * What an import does to the registers.
 *
 * @param key what storing it must name; null while there are faults
 * @param unlisted how many patients and caregivers in use the files lack
 * @param doubtful the addresses that are stored with no location, unless one is chosen
 */
public record RegistersPreview(
        @Nullable String key,
        Matching matching,
        List<Change> changes,
        int unchanged,
        int unlisted,
        boolean retiring,
        List<Doubt> doubtful,
        List<Remark> faults,
        List<Remark> notices) {

    /** @param outcome added, changed, retired or restored */
    public record Change(
            String register, String outcome, @Nullable Entry before, Entry after) {
        static Change of(String register, @Nullable Entry before, Entry after) {
            if (before == null) {
                return new Change(register, "added", null, after);
            }
            String turn = after.retired() ? "retired" : "restored";
            return new Change(register, before.retired() == after.retired() ? "changed" : turn, before, after);
        }
    }

    /** @param patients the names of those who live there */
    public record Doubt(String address, List<String> patients, JsonNode candidates) {}
}
