package org.homerounds.planning.compile;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.work.NumberedBasis;
import org.homerounds.model.work.PatientTurns;
import org.homerounds.model.work.Schedule.Slot;
import org.homerounds.model.work.Workload;
import org.homerounds.model.work.Workload.Worker;

/**
 * What is left to plan of a workload, as a workload with no basis and the same numbering. Caregivers set out from
 * their last kept stop or their whereabouts, with the breaks that they still owe, and nobody may make a kept visit.
 */
public final class RestOfDay {
    public static final int NONE = -1;

    private final NumberedBasis basis;
    private final List<Worker> workers;
    private final List<List<Slot>> kept;
    private final List<List<Slot>> ahead;
    private final Map<Integer, NumberedBasis.Resume> resumes = new HashMap<>();
    private final Map<Integer, Integer> waited = new HashMap<>();
    private final int[] formerCaregiver;
    private final int[] formerStart;
    private final OpenVisits open;
    private final Workload left;

    public RestOfDay(Workload whole) {
        basis = requireNonNullElse(whole.outset(), NumberedBasis.NONE);
        workers = whole.caregivers();
        int caregivers = workers.size();
        kept = new ArrayList<>(Collections.nCopies(caregivers, List.of()));
        ahead = new ArrayList<>(kept);
        formerCaregiver = new int[whole.visits().size()];
        formerStart = new int[formerCaregiver.length];
        Arrays.fill(formerCaregiver, NONE);
        for (NumberedBasis.Former round : basis.former()) {
            List<Slot> rest = round.slots().subList(round.kept(), round.slots().size());
            kept.set(round.caregiver(), round.slots().subList(0, round.kept()));
            ahead.set(round.caregiver(), rest);
            waited.put(round.caregiver(), round.waited());
            if (round.resume() != null) {
                resumes.put(round.caregiver(), round.resume());
            }
            for (Slot slot : visits(rest)) {
                formerCaregiver[slot.place() - 1] = round.caregiver();
                formerStart[slot.place() - 1] = slot.start();
            }
        }
        open = new OpenVisits(
                whole, basis, kept.stream().flatMap(own -> visits(own).stream()).toList());
        left = whole.outset() == null
                ? whole
                : open.workload(IntStream.range(0, caregivers)
                        .mapToObj(c -> resumed(whole, c))
                        .toList());
    }

    public Workload left() {
        return left;
    }

    /** Whether the former rounds should change as little as they can. */
    public boolean isSteady() {
        return basis.now() != null && !basis.former().isEmpty();
    }

    public boolean isKept(int visit) {
        return open.isKept(visit);
    }

    /** Why a visit is left out, where the basis is the cause. */
    public Optional<Reason> reason(int visit) {
        return open.reason(visit);
    }

    /** Who was to make a visit that is not kept, or {@link #NONE}. */
    public int formerCaregiver(int visit) {
        return formerCaregiver[visit];
    }

    /** Who is back from an absence that took the visit from them, or {@link #NONE}. */
    int reclaimer(int visit) {
        return basis.reclaimable().stream()
                .filter(own -> own.visit() == visit)
                .mapToInt(NumberedBasis.Booking::caregiver)
                .findFirst()
                .orElse(NONE);
    }

    /** When, if anybody was. */
    public int formerStart(int visit) {
        return formerStart[visit];
    }

    /** The ties that keep each patient's remaining visits apart, in the order of the pins and the former rounds. */
    public List<Workload.Tie> turns() {
        Map<Integer, Integer> expected = new LinkedHashMap<>();
        IntStream.range(0, formerStart.length)
                .filter(visit -> formerCaregiver[visit] != NONE)
                .forEach(visit -> expected.put(visit, formerStart[visit]));
        for (NumberedBasis.Booking pin : basis.pins()) {
            if (pin.start() != null) {
                expected.put(pin.visit(), pin.start());
            }
        }
        return PatientTurns.of(left, expected);
    }

    /** For each caregiver, the visits that were ahead of them, in order. */
    public List<List<Integer>> formerOrders() {
        return ahead.stream()
                .map(own -> visits(own).stream().map(slot -> slot.place() - 1).toList())
                .toList();
    }

    /** A stop states its leg from here, even if its caregiver sets out from elsewhere. */
    public int lastKeptPlace(int caregiver) {
        Worker worker = workers.get(caregiver);
        List<Slot> own = kept.get(caregiver);
        int place = own.isEmpty() ? 0 : own.get(own.size() - 1).place();
        return place != 0
                ? place
                : visits(own).isEmpty() && own.stream().noneMatch(slot -> slot.kind() == StopKind.OFF)
                        ? worker.origin()
                        : worker.destination();
    }

    public List<Slot> kept(int caregiver) {
        return kept.get(caregiver);
    }

    public List<Slot> formerlyAhead(int caregiver) {
        return ahead.get(caregiver);
    }

    /** Where they set out from, as a slot names it. */
    public int originSlot(int caregiver) {
        int origin = left.caregivers().get(caregiver).origin();
        return origin <= left.visits().size() ? origin : 0;
    }

    /** Whether their last kept slot is time off, or an end that has become that. */
    public boolean isOff(int caregiver) {
        return soFar(caregiver).isOff();
    }

    private WorkSoFar soFar(int caregiver) {
        NumberedBasis.Resume resume = resumes.get(caregiver);
        return WorkSoFar.of(
                workers.get(caregiver),
                kept.get(caregiver),
                waited.getOrDefault(caregiver, 0),
                requireNonNullElse(basis.now(), 0),
                resume == null ? null : resume.from());
    }

    public boolean isAbsent(int caregiver) {
        return basis.absent().contains(caregiver);
    }

    public static List<Slot> visits(List<Slot> slots) {
        return slots.stream().filter(slot -> slot.kind() == StopKind.VISIT).toList();
    }

    private Worker resumed(Workload whole, int caregiver) {
        Worker worker = whole.caregivers().get(caregiver);
        List<Slot> made = visits(kept.get(caregiver));
        WorkSoFar soFar = soFar(caregiver);
        NumberedBasis.Resume resume = resumes.get(caregiver);
        int origin = resume == null ? lastKeptPlace(caregiver) : resume.place();
        int start = soFar.start();
        int end = Math.max(start, worker.end());
        int limit = worker.end() + worker.overtime();
        int room = worker.capacity()
                - made.stream()
                        .mapToInt(slot -> whole.visits().get(slot.place() - 1).load())
                        .sum();
        return new Worker(
                start,
                end,
                null,
                worker.mode(),
                Math.max(0, room),
                room < 0 || start > limit ? 0 : Math.max(0, worker.maxVisits() - made.size()),
                isAbsent(caregiver) ? List.of() : soFar.rests(),
                isAbsent(caregiver) ? null : soFar.owedRest(),
                Math.max(0, limit - end),
                origin,
                worker.destination(),
                soFar.caps(),
                soFar.timeOff());
    }
}
