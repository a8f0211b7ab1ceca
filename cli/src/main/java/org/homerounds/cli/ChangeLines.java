package org.homerounds.cli;

import java.io.PrintWriter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.homerounds.model.change.Change;
import org.homerounds.model.change.Changes;
import org.homerounds.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/** The changes between two plans, for a terminal. */
final class ChangeLines {
    private ChangeLines() {}

    static void print(PrintWriter out, Plan earlier, Plan later) {
        List<Change> changes = Changes.between(earlier, later);
        out.println("Changes: " + changes.size());
        for (Change change : changes) {
            String what = change.kind() + (change.visit() == null ? "" : " " + change.visit());
            out.println(
                    "  " + CommandFailure.printable(what + ": " + words(change.from()) + " -> " + words(change.to())));
        }
    }

    private static String words(Change.@Nullable Booking booking) {
        return booking == null
                ? "nobody"
                : booking.caregiver() + " at " + booking.start().toLocalTime().truncatedTo(ChronoUnit.MINUTES);
    }
}
