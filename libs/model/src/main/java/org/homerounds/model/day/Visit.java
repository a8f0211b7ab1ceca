package org.homerounds.model.day;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Care that a patient needs on the day.
 *
 * @param patient the visits that share one never overlap, unless they are tied together or from start to start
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
        return with(copy -> copy.id = named);
    }

    public Visit withCare(Care given) {
        return with(copy -> copy.care = given);
    }

    public Visit withWindows(List<Window> within) {
        return with(copy -> copy.windows = within);
    }

    public Visit withPreferredLatestStart(@Nullable LocalDateTime preferred) {
        return with(copy -> copy.preferred = preferred);
    }

    public Visit withAllowedCaregivers(@Nullable List<String> allowed) {
        return with(copy -> copy.allowed = allowed);
    }

    public Visit withWishes(Wishes wished) {
        return with(copy -> copy.wishes = wished);
    }

    public Visit withUsual(Usual usual) {
        return withWishes(wishes.withUsual(usual));
    }

    public Visit withTies(Ties tied) {
        return with(copy -> copy.ties = tied);
    }

    /** No longer tied to the visits with these ids. */
    public Visit untiedFrom(Set<String> ids) {
        return withTies(ties.without(ids));
    }

    /** At the same clock times, so many days later. */
    public Visit movedBy(long days) {
        return with(copy -> {
            copy.windows = windows.stream().map(window -> window.movedBy(days)).toList();
            copy.preferred = preferredLatestStart == null ? null : preferredLatestStart.plusDays(days);
            copy.wishes = wishes.withUsual(wishes.usual().movedBy(days));
        });
    }

    Visit at(Location found) {
        return with(copy -> copy.location = found);
    }

    /** The parts that a with-method may change. */
    private final class Copy {
        String id = id();

        @Nullable
        Location location = location();

        List<Window> windows = windows();

        @Nullable
        List<String> allowed = allowedCaregivers();

        @Nullable
        LocalDateTime preferred = preferredLatestStart();

        Ties ties = ties();
        Wishes wishes = wishes();
        Care care = care();
    }

    private Visit with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Visit(
                copy.id,
                patient,
                name,
                address,
                area,
                copy.location,
                minutes,
                skills,
                copy.windows,
                copy.allowed,
                penalty,
                load,
                priority,
                copy.preferred,
                copy.ties,
                copy.wishes,
                copy.care);
    }

    public boolean isWithinSkillsOf(Caregiver caregiver) {
        return caregiver.skills().containsAll(skills);
    }

    public boolean allows(Caregiver caregiver) {
        return (allowedCaregivers == null || allowedCaregivers.contains(caregiver.id()))
                && !wishes.refusedCaregivers().contains(caregiver.id());
    }
}
