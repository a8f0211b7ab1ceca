package org.homerounds.engine.week;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.WeekRules;
import org.homerounds.engine.WeekSolution;
import org.homerounds.engine.Window;

/**
 * Shares each caregiver's hours and rest out among their days, as a cap on work and a narrower shift for each. Days that
 * keep to their shares keep the contract together, whatever else they do, so the day's timer needs no notion of a week.
 * Every share holds the route that is there now; what is spare is dealt anew for each round of the search.
 */
final class Rationing {
    /** One caregiver's day, in the week's time. */
    private static final class Share {
        int day;
        int index;
        int offset;
        int from;
        int to;
        int mostWork;
        boolean used;
        int start;
        int end;
        int work;

        int room() {
            return Math.max(0, Math.min(mostWork, to - from) - work);
        }
    }

    private final Fabric fabric;
    private final int favouredDay;
    private final List<List<Share>> shares = new ArrayList<>();

    private Rationing(Fabric fabric, List<WeekSolution.Day> days, int favouredDay) {
        this.fabric = fabric;
        this.favouredDay = favouredDay;
        IntStream.range(0, fabric.caregivers).forEach(any -> shares.add(new ArrayList<>()));
        for (int day = 0; day < fabric.days; day++) {
            for (int c = 0; c < fabric.caregiver[day].length; c++) {
                shares.get(fabric.caregiver[day][c]).add(share(day, c, days.get(day)));
            }
        }
        shares.forEach(own -> own.sort(Comparator.comparingInt(share -> share.from)));
    }

    /** @param favouredDay gets all that is spare; {@link Fabric#NONE} for even shares */
    static WeekSolution deal(Fabric fabric, WeekSolution week, int favouredDay) {
        Rationing rationing = new Rationing(fabric, week.days(), favouredDay);
        Map<Integer, WeekRules.Rest> rests = new HashMap<>();
        fabric.rules.rests().forEach(rest -> rests.put(rest.caregiver(), rest));
        for (int c = 0; c < fabric.caregivers; c++) {
            rationing.rest(rests.getOrDefault(c, new WeekRules.Rest(c, 0, List.of())));
        }
        fabric.rules.allowances().forEach(rationing::hours);
        return new WeekSolution(rationing.dealt(week.days()), week.patterns(), week.anchors(), week.cost());
    }

    private Share share(int day, int index, WeekSolution.Day planned) {
        Caregiver caregiver = fabric.problems.get(day).caregivers().get(index);
        WeekSolution.Duty duty = planned.duties().get(index);
        Share share = new Share();
        share.day = day;
        share.index = index;
        share.offset = fabric.rules.days().get(day).offset();
        share.from = share.offset + caregiver.start();
        share.to = share.offset + caregiver.end();
        share.mostWork = caregiver.maxWork();
        share.used = !planned.plan().routes().get(index).isEmpty();
        share.start = share.offset + duty.start();
        share.end = share.offset + duty.end();
        share.work = duty.work();
        return share;
    }

    private void rest(WeekRules.Rest rest) {
        List<Share> own = shares.get(rest.caregiver());
        for (Share share : own) {
            for (Window other : rest.otherWork()) {
                int opens = other.latest() + rest.least();
                int closes = other.earliest() - rest.least();
                if (share.to - opens >= closes - share.from) {
                    share.from = Math.max(share.from, opens);
                } else {
                    share.to = Math.min(share.to, closes);
                }
            }
        }
        for (int i = 0; i < own.size(); i++) {
            for (Share later : own.subList(i + 1, own.size())) {
                keepApart(own.get(i), later, rest.least());
            }
        }
    }

    private void keepApart(Share first, Share second, int rest) {
        if (first.to + rest <= second.from || first.to < first.from || second.to < second.from) {
            return;
        }
        int soonest = Math.max(second.from - rest, first.used ? first.end : Integer.MIN_VALUE);
        int latest = Math.min(first.to, second.used ? second.start - rest : Integer.MAX_VALUE);
        int middle = soonest + (latest - soonest) / 2;
        first.to = first.day == favouredDay ? latest : second.day == favouredDay ? soonest : middle;
        second.from = first.to + rest;
    }

    private void hours(WeekRules.Allowance allowance) {
        List<Share> own = shares.get(allowance.caregiver()).stream()
                .filter(share -> Fabric.holds(allowance.days(), share.day))
                .sorted(Comparator.comparing(share -> share.day != favouredDay))
                .toList();
        long spare = Math.max(
                0,
                allowance.work() - own.stream().mapToLong(share -> share.work).sum());
        long room = own.stream().mapToLong(Share::room).sum();
        for (Share share : own) {
            int wanted = share.room();
            long given = share.day == favouredDay || spare >= room ? Math.min(spare, wanted) : spare * wanted / room;
            if (given < wanted) {
                share.mostWork = share.work + (int) given;
            }
            spare -= given;
            room -= wanted;
        }
    }

    private List<WeekSolution.Day> dealt(List<WeekSolution.Day> days) {
        List<List<WeekSolution.Duty>> duties = days.stream()
                .<List<WeekSolution.Duty>>map(day -> new ArrayList<>(day.duties()))
                .toList();
        shares.stream()
                .flatMap(List::stream)
                .forEach(share -> duties.get(share.day)
                        .set(
                                share.index,
                                new WeekSolution.Duty(
                                        share.from - share.offset,
                                        share.to - share.offset,
                                        share.mostWork,
                                        share.start - share.offset,
                                        share.end - share.offset,
                                        share.work)));
        return IntStream.range(0, days.size())
                .mapToObj(d -> {
                    WeekSolution.Day day = days.get(d);
                    return new WeekSolution.Day(day.plan(), day.missed(), day.strays(), duties.get(d), day.cost());
                })
                .toList();
    }
}
