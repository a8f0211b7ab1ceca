package org.homerounds.sheets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import org.homerounds.model.validation.Fault;

/**
 * The entries that files make of the registers, in an order in which each names only those before it. The registers' own
 * rules have yet to check them.
 *
 * @param unlisted how many patients and caregivers in use the files lack
 * @param retiring whether those are among the entries, as retired
 */
public record Proposal(List<Entry> entries, int unlisted, boolean retiring, List<Remark> faults, List<Remark> notices) {
    /**
     * @param sound false if one of its cells has a fault
     * @param locator puts a fault of the document at the cell that it came from
     */
    public record Entry(String register, ObjectNode document, boolean sound, Function<Fault, Remark> locator) {}
}
