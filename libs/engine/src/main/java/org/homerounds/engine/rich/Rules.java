package org.homerounds.engine.rich;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Due;
import org.homerounds.engine.Problem;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.Legs;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.core.Times;

/**
 * A problem with rules beyond the base ones, as the search reads it. Stops are the visits, from 0, and then each
 * caregiver's origin and destination.
 */
public final class Rules {
    private static final Due NEVER_DUE = new Due(Times.LIMIT, 0);

    final Instance instance;
    final int visits;
    final Task[] tasks;
    final Due[] due;

    /** Each stop's node in the travel times. */
    final int[] site;

    final Link[][] links;

    /** For each visit, the others that must be made if it is, directly or not. */
    final int[][] needs;

    /** For each visit, the others that need it directly. */
    final int[][] dependants;

    final Breaks[] breaks;
    final double worstLatenessRate;
    final boolean hasBreaks;
    final boolean hasSurcharges;

    /** As in replanning, where it matters more who makes a visit than how far they travel. */
    final boolean isLedBySurcharges;

    /** Whether a start can leap, over a gap between windows or when a break moves. */
    final boolean hasLeaps;

    final Problem problem;
    private final double[] evenness;

    public Rules(Problem problem, Instance instance) {
        this.problem = problem;
        this.instance = instance;
        visits = instance.tasks.length;
        int stops = visits + 2 * instance.carers.length;
        tasks = Arrays.copyOf(instance.tasks, stops);
        due = new Due[stops];
        Arrays.setAll(
                due,
                s -> s < visits ? requireNonNullElse(problem.visits().get(s).due(), NEVER_DUE) : NEVER_DUE);
        site = IntStream.range(0, stops).toArray();
        breaks = new Breaks[instance.carers.length];
        evenness = new double[breaks.length];
        for (int c = 0; c < breaks.length; c++) {
            Caregiver caregiver = problem.caregivers().get(c);
            tasks[origin(c)] = Task.activity(caregiver.start(), caregiver.end(), 0);
            tasks[destination(c)] = tasks[origin(c)];
            due[destination(c)] = requireNonNullElse(caregiver.overtime(), NEVER_DUE);
            site[origin(c)] = instance.carers[c].origin();
            site[destination(c)] = instance.carers[c].destination();
            breaks[c] = new Breaks(caregiver.breaks());
            evenness[c] = Math.max(1, caregiver.end() - caregiver.start());
        }
        worstLatenessRate = problem.worstLatenessRate();
        hasBreaks = Arrays.stream(breaks).anyMatch(own -> own.count() > 0);
        hasSurcharges = IntStream.range(0, visits).anyMatch(this::hasSurcharge);
        isLedBySurcharges =
                2 * Arrays.stream(instance.possible).filter(this::hasSurcharge).count() > instance.possible.length;
        hasLeaps = hasBreaks || Arrays.stream(instance.tasks).anyMatch(task -> task.gaps().length > 0);
        Ties ties = new Ties(problem.ties(), stops);
        links = ties.links();
        needs = ties.needs();
        dependants = ties.dependants();
    }

    int origin(int caregiver) {
        return visits + 2 * caregiver;
    }

    int destination(int caregiver) {
        return visits + 2 * caregiver + 1;
    }

    Legs legs(int caregiver) {
        return instance.legs[instance.carers[caregiver].legs()];
    }

    int surcharge(int visit, int caregiver) {
        IntUnaryOperator surcharge = problem.visits().get(visit).surcharge();
        return surcharge == null ? 0 : surcharge.applyAsInt(caregiver);
    }

    boolean hasSurcharge(int visit) {
        return problem.visits().get(visit).surcharge() != null;
    }

    /** A leg that cannot be travelled may be part of {@code busy} for a while, so it is capped to keep the sums exact. */
    long loadCost(int caregiver, long busy) {
        double capped = Math.min((double) busy, evenness[caregiver]);
        return problem.evenness() == 0 ? 0 : Math.round(problem.evenness() * capped * capped / evenness[caregiver]);
    }

    long worstCost(long lateness) {
        return Math.round(worstLatenessRate * (double) lateness);
    }

    /** Whether the visit is of use only with others. */
    public boolean needsOthers(int visit) {
        return needs[visit].length > 0;
    }
}
