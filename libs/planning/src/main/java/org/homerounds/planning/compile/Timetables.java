package org.homerounds.planning.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.engine.FormerTimes;
import org.homerounds.engine.Stop;
import org.homerounds.model.day.Weight;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.work.Schedule.Round;
import org.homerounds.model.work.Schedule.Slot;

/** Translates between the engine's timetables, which begin where the past ends, and whole rounds. */
public final class Timetables {
    private Timetables() {}

    /** Each round is the kept slots and then the timetable. A caregiver with no visit in either has none. */
    public static List<Round> rounds(RestOfDay restOfDay, List<List<Stop>> timetables) {
        return IntStream.range(0, timetables.size())
                .mapToObj(c -> new Round(c, slots(restOfDay, c, timetables.get(c))))
                .filter(round -> !RestOfDay.visits(round.slots()).isEmpty())
                .toList();
    }

    /** The times of the former rounds. They hold changed rounds back only once the day is under way. */
    public static FormerTimes former(RestOfDay restOfDay) {
        return new FormerTimes(
                IntStream.range(0, restOfDay.left().caregivers().size())
                        .mapToObj(c -> restOfDay.formerlyAhead(c).stream()
                                .filter(slot -> slot.kind() == StopKind.VISIT || slot.kind() == StopKind.BREAK)
                                .map(slot -> new Stop(
                                        Stop.Kind.valueOf(slot.kind().name()),
                                        slot.place() - 1,
                                        slot.start(),
                                        slot.end()))
                                .toList())
                        .toList(),
                restOfDay.isSteady() ? restOfDay.left().weights().of(Weight.MOVED_MINUTE) : 0);
    }

    private static List<Slot> slots(RestOfDay restOfDay, int caregiver, List<Stop> timetable) {
        List<Slot> slots = new ArrayList<>(restOfDay.kept(caregiver));
        boolean underWay = !slots.isEmpty();
        if (restOfDay.isOff(caregiver)) {
            // Time off lasts until they set out again. If they do not, their day ended as it began.
            Slot off = slots.remove(slots.size() - 1);
            slots.add(
                    timetable.isEmpty()
                            ? new Slot(StopKind.END, 0, off.start(), off.start())
                            : new Slot(
                                    StopKind.OFF,
                                    0,
                                    off.start(),
                                    timetable.get(0).start()));
        } else if (underWay && slots.get(slots.size() - 1).kind() == StopKind.END) {
            if (timetable.stream().noneMatch(stop -> stop.kind() == Stop.Kind.VISIT)) {
                return slots;
            }
            Slot end = slots.remove(slots.size() - 1);
            slots.add(new Slot(StopKind.RETURN, end.place(), end.start(), end.end()));
        }
        for (Stop stop : timetable) {
            boolean atOrigin = stop.kind() == Stop.Kind.BREAK && stop.visit() == Stop.AT_ORIGIN;
            int place = atOrigin ? restOfDay.originSlot(caregiver) : Math.max(0, stop.visit() + 1);
            if (stop.kind() != Stop.Kind.START || !underWay) {
                slots.add(new Slot(StopKind.valueOf(stop.kind().name()), place, stop.start(), stop.end()));
            }
        }
        return slots;
    }
}
