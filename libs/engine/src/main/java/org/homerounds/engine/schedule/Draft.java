package org.homerounds.engine.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.homerounds.engine.Breach;

/** A timetable that may break limits. */
public record Draft(Timetable timetable, List<Breach> breaches) {
    /** With these caregivers' routes and breaches as another has them. */
    Draft with(int[] caregivers, Draft other) {
        return new Draft(
                timetable.with(other.routes(caregivers)),
                Stream.concat(breaches.stream().filter(breach -> !isOf(breach, caregivers)), other.breaches.stream())
                        .toList());
    }

    List<TimedRoute> routes(int[] caregivers) {
        return Arrays.stream(caregivers).mapToObj(timetable::route).toList();
    }

    int breachesOf(int... caregivers) {
        return (int)
                breaches.stream().filter(breach -> isOf(breach, caregivers)).count();
    }

    private static boolean isOf(Breach breach, int[] caregivers) {
        return Arrays.stream(caregivers).anyMatch(own -> own == breach.caregiver());
    }
}
