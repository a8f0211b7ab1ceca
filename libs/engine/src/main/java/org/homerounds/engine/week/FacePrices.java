package org.homerounds.engine.week;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Visit;
import org.homerounds.engine.schedule.Rounds;

/**
 * Ties one day to the week's faces. While a place is looked for, and only then, a visit's surcharge includes what each
 * caregiver's face would cost, so the day's inserter weighs that with no knowledge of it.
 */
final class FacePrices {
    /** What it costs to go against an order. */
    static final int BARRED = 1 << 28;

    private static final int MOST_KNOWN = 8;

    private final Faces faces;
    /** One of each length. */
    private final int[][] teams =
            IntStream.rangeClosed(0, MOST_KNOWN).mapToObj(int[]::new).toArray(int[][]::new);

    private final int[] patients;
    private final int[] caregivers;
    /** By visit: whom the faces take to make it. */
    private final int[] counted;

    private int[] orders = {};
    private boolean on;

    FacePrices(Fabric fabric, int day, Faces faces, Solution plan) {
        this.faces = faces;
        patients = fabric.patient[day];
        caregivers = fabric.caregiver[day];
        counted = Fabric.owners(plan, patients.length);
    }

    Visit steered(Visit visit, int index) {
        IntUnaryOperator own = visit.surcharge();
        return faces.count()
                ? visit.withSurcharge(c -> (own == null ? 0 : own.applyAsInt(c)) + (on ? cost(index, c) : 0))
                : visit;
    }

    int ofAStranger() {
        return faces.price;
    }

    void turn(boolean state) {
        on = state;
    }

    /** @param caregiverByVisit who alone is to make each, or {@link Fabric#NONE}; empty to lift the orders */
    void order(int[] caregiverByVisit) {
        orders = caregiverByVisit;
    }

    int cost(int visit, int caregiver) {
        return orders.length > 0 && orders[visit] != Fabric.NONE && orders[visit] != caregiver
                ? BARRED
                : faces.costOfAnother(patients[visit], caregivers[caregiver]);
    }

    /** Those of the visit's team whom its patient knows, or some of them; the array is good until the next call. */
    int[] known(int visit, int[] team) {
        int[] all = teams[MOST_KNOWN];
        int count = 0;
        for (int i = 0; i < team.length && count < MOST_KNOWN; i++) {
            if (faces.visits(patients[visit], caregivers[team[i]]) > 0) {
                all[count++] = team[i];
            }
        }
        System.arraycopy(all, 0, teams[count], 0, count);
        return teams[count];
    }

    /** Brings the faces up to date with who makes a visit. */
    void count(int visit, int owner) {
        if (owner != counted[visit]) {
            if (counted[visit] != Rounds.NOBODY) {
                faces.remove(patients[visit], caregivers[counted[visit]]);
            }
            if (owner != Rounds.NOBODY) {
                faces.add(patients[visit], caregivers[owner]);
            }
            counted[visit] = owner;
        }
    }
}
