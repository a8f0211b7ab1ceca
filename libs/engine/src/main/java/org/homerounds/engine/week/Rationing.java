package org.homerounds.engine.week;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.engine.WeekRules;
import org.homerounds.engine.WeekSolution;

/**
 * Shares each caregiver's hours and rest out among their days, as a cap on work and a narrower shift for each. Days that
 * keep to their shares keep the contract together, whatever else they do, so the day's timer needs no notion of a week.
 * Every share holds the route that is there now; what is spare is dealt anew for each round of the search.
 */
final class Rationing {
    /** One caregiver's day, in that day's time. */
    private static final class Share {
        final Terms.Shift shift;
        final WeekSolution.Duty taken;
        final boolean used;
        int from;
        int to;
        int mostWork;

        Share(Terms.Shift shift, WeekSolution.Day day) {
            this.shift = shift;
            taken = day.duties().get(shift.index());
            used = !day.plan().routes().get(shift.index()).isEmpty();
            from = shift.from();
            to = shift.to();
            mostWork = shift.mostWork();
        }

        int room() {
            return Math.max(0, Math.min(mostWork, to - from) - taken.work());
        }
    }

    private final int favouredDay;

    private Rationing(int favouredDay) {
        this.favouredDay = favouredDay;
    }

    /** @param favouredDay gets all that is spare; {@link Fabric#NONE} for even shares */
    static WeekSolution deal(Fabric fabric, WeekSolution week, int favouredDay) {
        Rationing rationing = new Rationing(favouredDay);
        WeekSolution.Duty[][] dealt = week.days().stream()
                .map(day -> new WeekSolution.Duty[day.duties().size()])
                .toArray(WeekSolution.Duty[][]::new);
        for (int c = 0; c < fabric.caregivers; c++) {
            List<Share> own = fabric.terms.shiftsOf(c).stream()
                    .map(shift -> new Share(shift, week.days().get(shift.day())))
                    .toList();
            rationing.rest(own, fabric.terms.rest(c));
            fabric.terms.allowances(c).forEach(allowance -> rationing.hours(own, allowance));
            for (Share share : own) {
                dealt[share.shift.day()][share.shift.index()] = new WeekSolution.Duty(
                        share.from,
                        share.to,
                        share.mostWork,
                        share.taken.start(),
                        share.taken.end(),
                        share.taken.work());
            }
        }
        List<WeekSolution.Day> days = IntStream.range(0, dealt.length)
                .mapToObj(d -> {
                    WeekSolution.Day day = week.days().get(d);
                    return new WeekSolution.Day(day.plan(), day.missed(), day.strays(), List.of(dealt[d]), day.cost());
                })
                .toList();
        return new WeekSolution(days, week.patterns(), week.anchors(), week.cost());
    }

    private void rest(List<Share> own, int rest) {
        for (int i = 0; i < own.size(); i++) {
            for (Share later : own.subList(i + 1, own.size())) {
                keepApart(own.get(i), later, rest + own.get(i).shift.offset() - later.shift.offset());
            }
        }
    }

    /** @param gap from the end of the first, in its day's time, to the soonest start of the second in its own */
    private void keepApart(Share first, Share second, int gap) {
        if (first.to + gap <= second.from || first.to < first.from || second.to < second.from) {
            return;
        }
        int soonest = Math.max(second.from - gap, first.used ? first.taken.end() : Integer.MIN_VALUE);
        int latest = Math.min(first.to, second.used ? second.taken.start() - gap : Integer.MAX_VALUE);
        int middle = soonest + (latest - soonest) / 2;
        first.to = first.shift.day() == favouredDay ? latest : second.shift.day() == favouredDay ? soonest : middle;
        second.from = first.to + gap;
    }

    private void hours(List<Share> all, WeekRules.Allowance allowance) {
        List<Share> own = all.stream()
                .filter(share -> Fabric.holds(allowance.days(), share.shift.day()))
                .sorted(Comparator.comparing(share -> share.shift.day() != favouredDay))
                .toList();
        long worked = own.stream().mapToLong(share -> share.taken.work()).sum();
        long spare = Math.max(0, allowance.work() - worked);
        long room = own.stream().mapToLong(Share::room).sum();
        for (Share share : own) {
            int wanted = share.room();
            long given =
                    share.shift.day() == favouredDay || spare >= room ? Math.min(spare, wanted) : spare * wanted / room;
            share.mostWork = share.taken.work() + (int) given;
            spare -= given;
            room -= wanted;
        }
    }
}
