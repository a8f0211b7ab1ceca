package org.homerounds.model.week;

import java.time.LocalDate;
import java.util.List;
import org.homerounds.model.day.Visit;
import org.jspecify.annotations.Nullable;

/**
 * A week's plans in figures.
 *
 * @param unvisited fixed visits that are left out, and the times that movable ones fall short
 * @param lateSeconds past preferred latest starts
 * @param facesPerPatient the mean number of caregivers that a visited patient sees
 * @param shareWithin30 from 0 to 1: of the visits made more than once, those whose starts lie within 30 minutes
 * @param hours a line for each limit of each caregiver, or one for the whole week where they have none
 */
public record WeekTotals(
        int visited,
        int unvisited,
        long travelSeconds,
        long waitingSeconds,
        long lateSeconds,
        double facesPerPatient,
        double shareWithin30,
        List<Hours> hours) {
    /** How far apart, by the clock, the starts of a visit may lie that keeps its time. */
    public static final int STEADY_SECONDS = 30 * 60;

    /**
     * A caregiver's work from one date to another, both included.
     *
     * @param otherWorkSeconds outside these plans, which counts against the limit too
     */
    public record Hours(
            String caregiver,
            LocalDate from,
            LocalDate to,
            long workSeconds,
            long otherWorkSeconds,
            @Nullable Long maxWorkSeconds) {}

    /** @param days a plan for any of the week's dates, however it was made */
    public static WeekTotals of(Week week, List<WeekPlan.DayPlan> days) {
        return new WeekMeasures(week, days).totals(0);
    }

    /** A visit that names no patient is a patient of its own. */
    static String patientOf(Visit visit) {
        String patient = visit.patient();
        return patient == null || patient.isBlank() ? "visit " + visit.id() : "patient " + patient;
    }
}
