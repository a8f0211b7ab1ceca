package org.homerounds.engine.week;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.homerounds.engine.Stop;
import org.homerounds.engine.WeekSolution;
import org.homerounds.engine.core.Carer;
import org.homerounds.engine.schedule.Timetable;

/**
 * Gives the model day's rounds to the caregivers of the other days, so that each round passes through few hands. Days are
 * matched in turn, each against the faces of all the others, until none changes.
 */
final class Casting {
    private static final int MOST_SWEEPS = 8;

    private final Fabric fabric;
    private final WeekSolution week;
    private final int modelDay;
    private final List<List<Stop>> rounds;
    private final Faces faces;
    /** By day and visit. */
    private final int[][] cast;

    private Casting(Fabric fabric, WeekSolution week, Timetable model, int modelDay) {
        this.fabric = fabric;
        this.week = week;
        this.modelDay = modelDay;
        rounds = IntStream.range(0, model.rules.caregivers)
                .mapToObj(c -> model.stops(c).stream()
                        .filter(stop -> stop.kind() == Stop.Kind.VISIT)
                        .toList())
                .filter(stops -> !stops.isEmpty())
                .toList();
        faces = new Faces(fabric, week.days());
        cast = Arrays.stream(fabric.series).map(day -> Fabric.nones(day.length)).toArray(int[][]::new);
    }

    /** By day and visit, who should make it, or {@link Fabric#NONE}. */
    static int[][] after(Fabric fabric, WeekSolution week, Timetable model, int modelDay) {
        Casting casting = new Casting(fabric, week, model, modelDay);
        boolean changed = true;
        for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
            changed = false;
            for (int step = 1; step < fabric.days; step++) {
                changed |= casting.match((modelDay + step) % fabric.days);
            }
        }
        return casting.cast;
    }

    /** The same where visits have usual caregivers: the one who has the lowest surcharge, if only one has. */
    static int[][] asUsual(Fabric fabric) {
        return IntStream.range(0, fabric.days)
                .mapToObj(day -> IntStream.range(0, fabric.series[day].length)
                        .map(visit -> usual(fabric, day, visit))
                        .toArray())
                .toArray(int[][]::new);
    }

    private static int usual(Fabric fabric, int day, int visit) {
        IntUnaryOperator surcharge =
                fabric.problems.get(day).visits().get(visit).surcharge();
        int[] team = fabric.instances.get(day).tasks[visit].team();
        if (surcharge == null) {
            return Fabric.NONE;
        }
        int least = Arrays.stream(team).map(surcharge).min().orElse(0);
        int[] cheapest = Arrays.stream(team)
                .filter(c -> surcharge.applyAsInt(c) == least)
                .toArray();
        return cheapest.length == 1 ? cheapest[0] : Fabric.NONE;
    }

    private boolean match(int day) {
        int[] former = cast[day];
        count(day, false);
        int caregivers = fabric.caregiver[day].length;
        long[][] costs = new long[rounds.size()][Math.max(caregivers, rounds.size())];
        for (int r = 0; r < costs.length; r++) {
            List<Stop> round = rounds.get(r);
            Arrays.setAll(costs[r], c -> cost(day, round, c < caregivers ? c : Fabric.NONE));
        }
        int[] matched = Matching.cheapest(costs);
        cast[day] = Fabric.nones(former.length);
        for (int r = 0; r < costs.length; r++) {
            for (Stop stop : rounds.get(r)) {
                int visit = on(day, stop);
                if (visit != Fabric.NONE && matched[r] < caregivers && suits(day, stop, matched[r])) {
                    cast[day][visit] = matched[r];
                }
            }
        }
        count(day, true);
        return !Arrays.equals(former, cast[day]);
    }

    private void count(int day, boolean in) {
        for (int visit = 0; visit < cast[day].length; visit++) {
            if (cast[day][visit] != Fabric.NONE && in) {
                faces.add(fabric.patient[day][visit], fabric.caregiver[day][cast[day][visit]]);
            } else if (cast[day][visit] != Fabric.NONE) {
                faces.remove(fabric.patient[day][visit], fabric.caregiver[day][cast[day][visit]]);
            }
        }
    }

    /** The same visit on another day, if it is due there. */
    private int on(int day, Stop stop) {
        int visit = fabric.indexOfSeries[day][fabric.series[modelDay][stop.visit()]];
        int movable = visit == Fabric.NONE ? Fabric.NONE : fabric.movable[day][visit];
        return movable == Fabric.NONE || Fabric.holds(week.patterns().get(movable), day) ? visit : Fabric.NONE;
    }

    private boolean suits(int day, Stop stop, int caregiver) {
        WeekSolution.Duty duty = week.days().get(day).duties().get(caregiver);
        int shift = fabric.noon(day) - fabric.noon(modelDay);
        int leeway = fabric.prices.spread() / 2;
        return fabric.instances.get(day).allows(caregiver, on(day, stop))
                && duty.from() <= stop.start() + shift + leeway
                && stop.end() + shift - leeway <= duty.to();
    }

    /** A visit that the caregiver cannot make as it is will need another face, and perhaps another time. */
    private long cost(int day, List<Stop> round, int caregiver) {
        long cost = 0;
        int first = Fabric.NONE;
        int last = Fabric.NONE;
        for (Stop stop : round) {
            int visit = on(day, stop);
            if (visit != Fabric.NONE && (caregiver == Fabric.NONE || !suits(day, stop, caregiver))) {
                cost += fabric.prices.face() + fabric.prices.offTime();
            } else if (visit != Fabric.NONE) {
                IntUnaryOperator surcharge =
                        fabric.problems.get(day).visits().get(visit).surcharge();
                cost += faces.costOfAnother(fabric.patient[day][visit], fabric.caregiver[day][caregiver]);
                cost += surcharge == null ? 0 : surcharge.applyAsInt(caregiver);
                first = first == Fabric.NONE ? visit : first;
                last = visit;
            }
        }
        if (first != Fabric.NONE) {
            Carer carer = fabric.instances.get(day).carers[caregiver];
            int[][] legs = fabric.instances.get(day).legs[carer.legs()].from();
            cost += legs[carer.origin()][first] + legs[last][carer.destination()];
        }
        return cost;
    }
}
