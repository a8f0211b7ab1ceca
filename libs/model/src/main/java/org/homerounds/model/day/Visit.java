package org.homerounds.model.day;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Care that a patient needs on the day.
 *
 * @param patient the visits that share one never overlap, unless they are tied together
 * @param windows when it may start; empty for any time
 * @param allowedCaregivers null for anyone who has the skills
 * @param penalty the cost of leaving it out, in minutes of travel, before its priority counts
 * @param load what it takes up of a vehicle's capacity
 * @param preferredLatestStart a later start is allowed, at a cost
 */
public record Visit(
        String id,
        @Nullable String patient,
        @Nullable String name,
        @Nullable String address,
        @Nullable String area,
        @Nullable Location location,
        double minutes,
        List<String> skills,
        List<Window> windows,
        @Nullable List<String> allowedCaregivers,
        double penalty,
        int load,
        Priority priority,
        @Nullable LocalDateTime preferredLatestStart,
        Ties ties,
        Wishes wishes,
        Care care) {

    public static final double DEFAULT_PENALTY = 1000;

    public Visit {
        skills = List.copyOf(skills);
        windows = List.copyOf(windows);
        allowedCaregivers = allowedCaregivers == null ? null : List.copyOf(allowedCaregivers);
    }

    /** With nothing said of its care. */
    public Visit(
            String id,
            @Nullable String patient,
            @Nullable String name,
            @Nullable String address,
            @Nullable String area,
            @Nullable Location location,
            double minutes,
            List<String> skills,
            List<Window> windows,
            @Nullable List<String> allowedCaregivers,
            double penalty,
            int load,
            Priority priority,
            @Nullable LocalDateTime preferredLatestStart,
            Ties ties,
            Wishes wishes) {
        this(
                id,
                patient,
                name,
                address,
                area,
                location,
                minutes,
                skills,
                windows,
                allowedCaregivers,
                penalty,
                load,
                priority,
                preferredLatestStart,
                ties,
                wishes,
                Care.NONE);
    }

    /** Under the base rules alone. */
    public Visit(
            String id,
            @Nullable String patient,
            @Nullable String name,
            @Nullable String address,
            @Nullable String area,
            @Nullable Location location,
            double minutes,
            List<String> skills,
            List<Window> windows,
            @Nullable List<String> allowedCaregivers,
            double penalty,
            int load) {
        this(
                id,
                patient,
                name,
                address,
                area,
                location,
                minutes,
                skills,
                windows,
                allowedCaregivers,
                penalty,
                load,
                Priority.NORMAL,
                null,
                Ties.NONE,
                Wishes.NONE);
    }

    public Visit withId(String named) {
        return described(named, windows, preferredLatestStart, care);
    }

    public Visit withCare(Care given) {
        return described(id, windows, preferredLatestStart, given);
    }

    public Visit withWindows(List<Window> within) {
        return described(id, within, preferredLatestStart, care);
    }

    public Visit withAllowedCaregivers(@Nullable List<String> allowed) {
        return bound(location, allowed, ties, wishes);
    }

    public Visit withWishes(Wishes wished) {
        return bound(location, allowedCaregivers, ties, wished);
    }

    /** No longer tied to the visits with these ids. */
    public Visit untiedFrom(Set<String> ids) {
        String partner = ties.togetherWith();
        Ties.After after = ties.after();
        Ties rest = new Ties(
                partner == null || ids.contains(partner) ? null : partner,
                after == null || ids.contains(after.visit()) ? null : after);
        return bound(location, allowedCaregivers, rest, wishes);
    }

    /** At the same clock times, so many days later. */
    public Visit movedBy(long days) {
        return described(
                id,
                windows.stream().map(window -> window.movedBy(days)).toList(),
                preferredLatestStart == null ? null : preferredLatestStart.plusDays(days),
                care);
    }

    Visit at(Location found) {
        return bound(found, allowedCaregivers, ties, wishes);
    }

    private Visit described(String named, List<Window> within, @Nullable LocalDateTime preferred, Care given) {
        return new Visit(
                named,
                patient,
                name,
                address,
                area,
                location,
                minutes,
                skills,
                within,
                allowedCaregivers,
                penalty,
                load,
                priority,
                preferred,
                ties,
                wishes,
                given);
    }

    private Visit bound(@Nullable Location place, @Nullable List<String> allowed, Ties tied, Wishes wished) {
        return new Visit(
                id,
                patient,
                name,
                address,
                area,
                place,
                minutes,
                skills,
                windows,
                allowed,
                penalty,
                load,
                priority,
                preferredLatestStart,
                tied,
                wished,
                care);
    }

    public boolean isWithinSkillsOf(Caregiver caregiver) {
        return caregiver.skills().containsAll(skills);
    }

    public boolean allows(Caregiver caregiver) {
        return (allowedCaregivers == null || allowedCaregivers.contains(caregiver.id()))
                && !wishes.refusedCaregivers().contains(caregiver.id());
    }
}
