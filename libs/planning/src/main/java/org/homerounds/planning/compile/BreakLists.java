package org.homerounds.planning.compile;

import java.util.ArrayList;
import java.util.List;
import org.homerounds.engine.Break;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Stretch;
import org.homerounds.engine.Window;
import org.homerounds.model.work.ShiftPart;
import org.homerounds.model.work.Workload.OwedRest;
import org.homerounds.model.work.Workload.Rest;
import org.homerounds.model.work.Workload.Worker;
import org.jspecify.annotations.Nullable;

/** Lines up a caregiver's breaks, owed breaks and time off for the engine, in the order in which they come. */
final class BreakLists {
    private final List<Break> breaks = new ArrayList<>();
    private final @Nullable OwedRest owed;

    /** How many more owed breaks the engine has room for. */
    private int room;

    private BreakLists(Worker worker, boolean underWay) {
        // One who is out already may get home late for their time off, so its start does not bound their work.
        boolean mayOverrun = underWay && !worker.timeOff().isEmpty();
        owed = mayOverrun || ShiftPart.mayWorkTooLong(worker) ? worker.owedRest() : null;
        room = Caregiver.MOST_BREAKS - worker.rests().size() - worker.timeOff().size();
        List<ShiftPart> parts = ShiftPart.of(worker);
        add(parts.get(0));
        int beforeTimeOff = breaks.size();
        for (int p = 1; p < parts.size(); p++) {
            breaks.add(Break.timeOff(parts.get(p - 1).to(), parts.get(p).from()));
            add(parts.get(p));
        }
        if (mayOverrun
                && owed != null
                && room > 0
                && (beforeTimeOff == 0 || breaks.get(beforeTimeOff - 1).kind() != Break.Kind.IF_NEEDED)) {
            breaks.add(beforeTimeOff, Break.ifNeeded(owed.seconds()));
        }
    }

    static Caregiver givenTo(Caregiver caregiver, Worker worker) {
        BreakLists lists = new BreakLists(worker, caregiver.underWay());
        OwedRest owed = lists.owed;
        return caregiver
                .withStretch(owed == null ? null : new Stretch(owed.after(), owed.seconds(), owed.worked()))
                .withBreaks(lists.breaks);
    }

    /** With as many owed breaks as it takes to work the whole part, if every break comes as late as it may. */
    private void add(ShiftPart part) {
        int since = part.from() - part.worked();
        for (Rest rest : part.rests()) {
            if (owed != null) {
                since = addOwedUpTo(rest.start().earliest(), since);
                since = rest.seconds() < owed.seconds()
                        ? since
                        : Math.min(rest.start().latest(), since + owed.after()) + rest.seconds();
            }
            breaks.add(new Break(
                    new Window(rest.start().earliest(), rest.start().latest()), rest.seconds(), rest.onlyIfStillOut()));
        }
        addOwedUpTo(part.to(), since);
    }

    /** Gives when the last of them ends. */
    private int addOwedUpTo(int moment, int rested) {
        int since = rested;
        while (owed != null && moment - since > owed.after() && room-- > 0) {
            breaks.add(Break.ifNeeded(owed.seconds()));
            since += owed.after() + owed.seconds();
        }
        return since;
    }
}
