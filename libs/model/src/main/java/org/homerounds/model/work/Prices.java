package org.homerounds.model.work;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Weight;
import org.homerounds.model.day.Weights;
import org.homerounds.model.day.Window;
import org.homerounds.model.day.Wishes;
import org.jspecify.annotations.Nullable;

/** What a day's priorities, soft windows and wishes come to by its weights, in seconds. */
public final class Prices {
    private final Weights weights;
    private final Timeline timeline;
    private final long lesserPenalties;

    public Prices(Day day) {
        weights = day.weights();
        timeline = day.timeline();
        lesserPenalties = day.visits().stream()
                .filter(visit -> visit.priority() != Priority.CRITICAL)
                .mapToLong(this::ownPenalty)
                .sum();
    }

    public int penalty(Visit visit) {
        return Math.toIntExact(ownPenalty(visit) + (visit.priority() == Priority.CRITICAL ? lesserPenalties : 0));
    }

    private long ownPenalty(Visit visit) {
        double share = visit.priority() == Priority.CAN_WAIT ? weights.of(Weight.CAN_WAIT_SHARE) : 1;
        // Rounded down, but not for the error in a share such as 0.1.
        return (long) (Timeline.seconds(visit.penalty()) * share + 1e-6);
    }

    /** The second from which its start costs; null if there is none. */
    public @Nullable Integer due(Visit visit) {
        int slack = weights.seconds(Weight.MARGIN_MINUTES);
        if (visit.preferredLatestStart() != null) {
            return timeline.second(visit.preferredLatestStart()) - slack;
        }
        if (slack == 0) {
            return null;
        }
        return visit.windows().stream()
                .map(window -> window.close(timeline, visit.minutes()) - slack)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** The same for a start in a window with a soft close of its own; null for any other. */
    public @Nullable Integer due(Window window) {
        LocalDateTime preferred = window.preferredLatestStart();
        return preferred == null ? null : timeline.second(preferred) - weights.seconds(Weight.MARGIN_MINUTES);
    }

    /** Costs its weight unless the visit's caregiver meets it. */
    public record Preference(Weight weight, Predicate<Caregiver> isMetBy) {}

    /** Those that cost anything. */
    public List<Preference> preferences(Visit visit) {
        Wishes wishes = visit.wishes();
        List<Preference> all = new ArrayList<>();
        named(Weight.UNMET_WISH, wishes.preferredCaregivers()).ifPresent(all::add);
        if (!wishes.preferredLanguages().isEmpty()) {
            all.add(new Preference(
                    Weight.UNMET_WISH,
                    caregiver -> caregiver.traits().languages().stream()
                            .anyMatch(spoken ->
                                    wishes.preferredLanguages().stream().anyMatch(spoken::equalsIgnoreCase))));
        }
        if (wishes.preferredGender() != null) {
            all.add(new Preference(
                    Weight.UNMET_WISH, caregiver -> caregiver.traits().gender() == wishes.preferredGender()));
        }
        named(Weight.UNFAMILIAR_CAREGIVER, wishes.familiarCaregivers()).ifPresent(all::add);
        named(Weight.UNUSUAL_CAREGIVER, wishes.usual().caregivers()).ifPresent(all::add);
        all.removeIf(preference -> weights.seconds(preference.weight()) == 0);
        return all;
    }

    private static Optional<Preference> named(Weight weight, List<String> ids) {
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of(new Preference(weight, caregiver -> ids.contains(caregiver.id())));
    }
}
