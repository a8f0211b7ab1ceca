package org.homerounds.sheets.registers;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.columns.Columns;
import org.jspecify.annotations.Nullable;

/** The faults and notices of a proposal. Each is told once, though a row may make several visits. */
final class Remarks {
    private final Set<Remark> faults = new LinkedHashSet<>();
    private final Set<Remark> notices = new LinkedHashSet<>();

    void fault(Row row, Cause cause, @Nullable String column, String message) {
        faults.add(row.remark(cause, column, message));
    }

    void notice(Row row, Cause cause, @Nullable String column, String message) {
        notices.add(row.remark(cause, column, message));
    }

    /** Empty, with a fault, if the cell cannot be read. */
    <T> Optional<T> read(Row row, String column, Function<String, T> reader) {
        try {
            return Optional.of(reader.apply(row.get(column)));
        } catch (UnreadableCell e) {
            // In a row that has shifted, any cell may be the door code.
            boolean secret =
                    column.equals("access") || !row.get(Columns.SURPLUS).isEmpty();
            faults.add(
                    secret ? e.unquotedAt(row.sheet(), row.number(), column) : e.at(row.sheet(), row.number(), column));
            return Optional.empty();
        }
    }

    int faultCount() {
        return faults.size();
    }

    List<Remark> faults() {
        return List.copyOf(faults);
    }

    List<Remark> notices() {
        return List.copyOf(notices);
    }
}
