package org.homerounds.engine.week;

import java.util.List;
import org.homerounds.engine.WeekSolution;

/**
 * How often each caregiver comes to each patient, and what that costs. A bare count of faces would give a search no
 * slope, since a face goes only with its last visit. So each further visit costs a little too, and ever less.
 */
final class Faces {
    private static final double CONCAVITY = 0.6;
    private static final int MOST_COUNTED = 20;

    final int price;

    private final int caregivers;
    private final short[] counts;
    /** By the number of visits so far, what the next one costs. */
    private final int[] steps = new int[MOST_COUNTED + 1];

    private long cost;

    /** As they are in a solution. */
    Faces(Fabric fabric, List<WeekSolution.Day> days) {
        this(fabric, days, fabric.prices.face());
    }

    Faces(Fabric fabric, List<WeekSolution.Day> days, int price) {
        this.price = price;
        caregivers = fabric.caregivers;
        counts = new short[price == 0 ? 0 : fabric.patients * caregivers];
        for (int n = 0; n < MOST_COUNTED; n++) {
            steps[n] = (int) (price * (rise(n) - rise(MOST_COUNTED)) / (1 - rise(MOST_COUNTED)));
        }
        for (int day = 0; day < fabric.days; day++) {
            List<List<Integer>> routes = days.get(day).plan().routes();
            for (int c = 0; c < routes.size(); c++) {
                for (int visit : routes.get(c)) {
                    add(fabric.patient[day][visit], fabric.caregiver[day][c]);
                }
            }
        }
    }

    private static double rise(int visits) {
        return StrictMath.pow(visits + 1, CONCAVITY) - StrictMath.pow(visits, CONCAVITY);
    }

    boolean count() {
        return counts.length > 0;
    }

    long cost() {
        return cost;
    }

    int visits(int patient, int caregiver) {
        return count() ? counts[patient * caregivers + caregiver] : 0;
    }

    int costOfAnother(int patient, int caregiver) {
        return steps[Math.min(MOST_COUNTED, visits(patient, caregiver))];
    }

    void add(int patient, int caregiver) {
        if (count()) {
            cost += costOfAnother(patient, caregiver);
            counts[patient * caregivers + caregiver]++;
        }
    }

    void remove(int patient, int caregiver) {
        if (count()) {
            counts[patient * caregivers + caregiver]--;
            cost -= costOfAnother(patient, caregiver);
        }
    }
}
