package org.homerounds.engine.week;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Problem;
import org.homerounds.engine.WeekRules;
import org.homerounds.engine.Window;

/** Each caregiver's shifts through the week, and the rest and hours that bind them together. */
final class Terms {
    static final Comparator<Shift> ORDER = Comparator.<Shift>comparingInt(shift -> shift.offset() + shift.from())
            .thenComparingInt(Shift::day);

    /**
     * What a caregiver may work on a day if they work no other, in that day's time: their shift, less the rest about work
     * outside the week.
     *
     * @param index theirs on that day
     * @param offset from the day's time to the week's
     */
    record Shift(int caregiver, int day, int index, int offset, int from, int to, int mostWork) {}

    private final Shift[][] byDay;
    private final List<List<Shift>> byCaregiver = new ArrayList<>();
    private final Map<Integer, WeekRules.Rest> rests = new HashMap<>();
    private final Map<Integer, List<WeekRules.Allowance>> allowances;

    Terms(List<Problem> problems, WeekRules rules, int caregivers) {
        rules.rests().forEach(rest -> rests.put(rest.caregiver(), rest));
        allowances = rules.allowances().stream().collect(Collectors.groupingBy(WeekRules.Allowance::caregiver));
        IntStream.range(0, caregivers).forEach(any -> byCaregiver.add(new ArrayList<>()));
        byDay = new Shift[problems.size()][];
        for (int day = 0; day < byDay.length; day++) {
            List<Caregiver> working = problems.get(day).caregivers();
            byDay[day] = new Shift[working.size()];
            for (int c = 0; c < working.size(); c++) {
                byDay[day][c] = clearOfOtherWork(rules.days().get(day), day, c, working.get(c));
                byCaregiver.get(byDay[day][c].caregiver()).add(byDay[day][c]);
            }
        }
        byCaregiver.forEach(own -> own.sort(ORDER));
    }

    /** Where other work cuts a shift in two, the longer part is kept. */
    private Shift clearOfOtherWork(WeekRules.Day lay, int day, int index, Caregiver caregiver) {
        int number = lay.caregivers().get(index);
        WeekRules.Rest rest = rests.get(number);
        int from = caregiver.start();
        int to = caregiver.end();
        for (Window other : rest == null ? List.<Window>of() : rest.otherWork()) {
            int opens = other.latest() + rest(number) - lay.offset();
            int closes = other.earliest() - rest(number) - lay.offset();
            if (to - opens >= closes - from) {
                from = Math.max(from, opens);
            } else {
                to = Math.min(to, closes);
            }
        }
        return new Shift(number, day, index, lay.offset(), from, to, caregiver.maxWork());
    }

    Shift shift(int day, int index) {
        return byDay[day][index];
    }

    /** In {@link #ORDER}. */
    List<Shift> shiftsOf(int caregiver) {
        return byCaregiver.get(caregiver);
    }

    int rest(int caregiver) {
        WeekRules.Rest rest = rests.get(caregiver);
        return rest == null ? 0 : rest.least();
    }

    List<WeekRules.Allowance> allowances(int caregiver) {
        return allowances.getOrDefault(caregiver, List.of());
    }

    /** Whether anyone has hours or rest to share among days. */
    boolean bindDays() {
        return !rests.isEmpty() || !allowances.isEmpty();
    }

    /** Whether hours that one day gives up are free for another, as they are not across two calendar weeks. */
    boolean mayPassHours(int caregiver, int from, int to) {
        return !allowances(caregiver).isEmpty()
                && allowances(caregiver).stream()
                        .allMatch(hours -> Fabric.holds(hours.days(), from) || !Fabric.holds(hours.days(), to));
    }
}
