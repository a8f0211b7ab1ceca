package org.homerounds.planning.compile;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.work.Schedule.Slot;
import org.homerounds.model.work.ShiftPart;
import org.homerounds.model.work.Workload;
import org.homerounds.model.work.Workload.Caps;
import org.homerounds.model.work.Workload.OwedRest;
import org.homerounds.model.work.Workload.Period;
import org.homerounds.model.work.Workload.Rest;
import org.homerounds.model.work.Workload.Worker;
import org.jspecify.annotations.Nullable;

/**
 * What a caregiver's kept slots leave of their breaks, time off and caps.
 *
 * @param free when they could go on, were there no time off
 * @param isOff whether they are in their time off, or have not left since, and so may set out when it suits
 */
record WorkSoFar(Worker worker, List<Slot> kept, int waited, int free, boolean isOff) {
    /** @param elsewhere when they can set out, if that is not from their last kept slot as soon as it is over */
    static WorkSoFar of(Worker worker, List<Slot> kept, int waited, int now, @Nullable Integer elsewhere) {
        Slot last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
        int free = Math.max(Math.max(now, last == null ? 0 : last.end()), requireNonNullElse(elsewhere, 0));
        if (last == null || elsewhere != null || (last.kind() != StopKind.OFF && last.kind() != StopKind.END)) {
            return new WorkSoFar(worker, kept, waited, free, false);
        }
        Optional<Period> off = worker.timeOff().stream()
                .filter(period -> period.to() > last.start())
                .findFirst();
        boolean isOff = last.kind() == StopKind.OFF
                || off.filter(period -> period.from() <= now).isPresent();
        return new WorkSoFar(
                worker,
                kept,
                waited,
                isOff
                        ? Math.max(
                                Math.max(now, last.start()), off.map(Period::to).orElse(0))
                        : free,
                isOff);
    }

    int start() {
        return Math.max(free, worker.start());
    }

    List<Period> timeOff() {
        return worker.timeOff().stream()
                .filter(off -> off.to() > start())
                .map(off -> new Period(Math.max(start(), off.from()), off.to()))
                .toList();
    }

    /** The breaks at set times that were not had, and are not past their last moment. */
    List<Rest> rests() {
        List<Rest> rests = new ArrayList<>(worker.rests());
        for (Slot slot : kept) {
            if (slot.kind() == StopKind.BREAK && !rests.isEmpty() && !isAnOwedOne(slot, rests)) {
                rests.remove(rests.stream()
                        .filter(rest -> slot.start() <= rest.start().latest())
                        .findFirst()
                        .orElse(rests.get(0)));
            }
        }
        rests.removeIf(rest -> rest.start().latest() < free
                || worker.timeOff().stream().anyMatch(off -> ShiftPart.fits(rest, off.from(), off.to())));
        return rests;
    }

    private boolean isAnOwedOne(Slot slot, List<Rest> rests) {
        int length = slot.end() - slot.start();
        return worker.owedRest() != null
                && worker.owedRest().seconds() == length
                && rests.stream()
                        .noneMatch(rest -> rest.seconds() == length
                                && rest.start().earliest() <= slot.start()
                                && slot.start() <= rest.start().latest());
    }

    /** One that is overdue is due at once. */
    @Nullable
    OwedRest owedRest() {
        OwedRest owed = worker.owedRest();
        if (owed == null || kept.isEmpty() || isOff) {
            return owed;
        }
        int since = kept.get(0).start();
        for (Slot slot : kept) {
            boolean isRest = slot.kind() == StopKind.OFF
                    || (slot.kind() == StopKind.BREAK && slot.end() - slot.start() >= owed.seconds());
            since = isRest ? slot.end() : since;
        }
        return new OwedRest(owed.after(), owed.seconds(), Math.max(0, Math.min(owed.after(), start() - since)));
    }

    Caps caps() {
        int past = kept.size() - (isOff ? 1 : 0);
        int worked = kept.isEmpty()
                ? 0
                : (isOff ? kept.get(past).start() : start()) - kept.get(0).start();
        for (Slot slot : kept.subList(0, past)) {
            worked -= slot.kind() == StopKind.VISIT ? 0 : slot.end() - slot.start();
        }
        return new Caps(less(worker.caps().work(), worked), less(worker.caps().waiting(), waited));
    }

    private static int less(int cap, int used) {
        return cap == Workload.UNLIMITED ? cap : Math.max(0, cap - used);
    }
}
